// What the extension and the webview say to each other. Both import this, so it must not import vscode.
import type { Analysis } from '../analyses/analysis';
import type { Direction } from '../drawing/layout-plan';
import type { Position } from '../text/text-buffer';
import type { Query, Question, Target } from './panel';
import { isPictureOptions } from './picture-options';
import {
  byKind,
  either,
  isCount,
  isFlag,
  isNumber,
  isText,
  listOf,
  oneOf,
  optional,
  recordOf,
  shape,
} from './validators';

export const PICTURE_FORMATS = ['svg', 'png'] as const;
export type PictureFormat = (typeof PICTURE_FORMATS)[number];

/** A file, or the part of it between two offsets. */
export interface SourceAddress {
  readonly uri: string;
  readonly span?: { readonly start: number; readonly end: number };
}

export interface SourceInfo {
  /** The same for as long as the panel shows the same file or selection. */
  readonly key: string;
  readonly address: SourceAddress;
  readonly title: string;
  /** The line of the file on which the source starts. */
  readonly firstLine: number;
  readonly editable: boolean;
  readonly locked: boolean;
}

export interface PreviewSettings {
  readonly direction?: Direction;
  readonly layoutTimeout: number;
  readonly followCursor: boolean;
}

export type AnalysisInfo = Omit<Analysis, 'run'>;

/** A change to the text. A name that is left out is asked for. */
export type PictureEdit =
  | { readonly kind: 'addEdge'; readonly from: string; readonly to?: string }
  | { readonly kind: 'removeEdge'; readonly from: string; readonly to: string; readonly offset?: number }
  | { readonly kind: 'renameVertex'; readonly from: string };

export type WebviewQuery = Query<'picture'> | Query<'rows'>;

export type ToExtension =
  | { readonly kind: 'ready' }
  | { readonly kind: 'query'; readonly ticket: number; readonly query: WebviewQuery }
  | { readonly kind: 'cancel'; readonly ticket: number }
  | { readonly kind: 'reveal'; readonly target: Target }
  | { readonly kind: 'revealPosition'; readonly position: Position }
  /** Starts the analysis of this palette command. */
  | { readonly kind: 'ask'; readonly command: string }
  | { readonly kind: 'chooseArgument'; readonly question: Question; readonly name: string }
  | { readonly kind: 'search'; readonly focus: boolean }
  | { readonly kind: 'copy'; readonly question: Question }
  /** `source` and `version` are those that the picture was drawn from. */
  | { readonly kind: 'edit'; readonly edit: PictureEdit; readonly source: string; readonly version: number }
  | { readonly kind: 'history'; readonly step: 'undo' | 'redo' }
  | { readonly kind: 'export'; readonly format: PictureFormat }
  | { readonly kind: 'rendered'; readonly ticket: number; readonly bytes?: Uint8Array; readonly problem?: string }
  | { readonly kind: 'showDot' }
  | { readonly kind: 'toggleLock' };

export type ToWebview =
  | { readonly kind: 'setup'; readonly analyses: readonly AnalysisInfo[]; readonly settings: PreviewSettings }
  /** Sent again whenever its text changes. */
  | { readonly kind: 'source'; readonly source: SourceInfo }
  | { readonly kind: 'question'; readonly question: Question }
  | { readonly kind: 'answered'; readonly ticket: number; readonly version: number; readonly result: unknown }
  | { readonly kind: 'failed'; readonly ticket: number; readonly reason: string }
  | { readonly kind: 'progress'; readonly ticket: number; readonly fraction: number }
  | { readonly kind: 'cursor'; readonly vertex: string | null }
  | { readonly kind: 'found'; readonly vertex: string; readonly focus: boolean }
  | { readonly kind: 'renamed'; readonly from: string; readonly to: string }
  | { readonly kind: 'copied' }
  | { readonly kind: 'render'; readonly ticket: number; readonly format: PictureFormat };

/** A function for each kind of message. */
export type Handlers<Message extends { kind: string }> = {
  readonly [Kind in Message['kind']]: (message: Extract<Message, { kind: Kind }>) => unknown;
};

export function dispatch<Message extends { kind: string }>(handlers: Handlers<Message>, message: Message): unknown {
  return handlers[message.kind as Message['kind']](message as never);
}

export const isSourceAddress = shape<SourceAddress>({
  uri: isText,
  span: optional(shape({ start: isCount, end: isCount })),
});

export const isQuestion = shape<Question>({
  analysis: isText,
  args: recordOf(optional(either(either(isText, listOf(isText)), either(isNumber, isFlag)))),
});

const edgeFields = { from: isText, to: isText, offset: optional(isCount) };

export const isToExtension = byKind<ToExtension>({
  ready: {},
  query: {
    ticket: isCount,
    query: byKind<WebviewQuery>({
      picture: { question: optional(isQuestion), options: isPictureOptions },
      rows: { question: isQuestion, page: isCount },
    }),
  },
  cancel: { ticket: isCount },
  reveal: { target: either(shape({ vertex: isText }), shape<Exclude<Target, { vertex: string }>>(edgeFields)) },
  revealPosition: { position: shape<Position>({ line: isCount, character: isCount }) },
  ask: { command: isText },
  chooseArgument: { question: isQuestion, name: isText },
  search: { focus: isFlag },
  copy: { question: isQuestion },
  edit: {
    edit: byKind<PictureEdit>({
      addEdge: { from: isText, to: optional(isText) },
      removeEdge: edgeFields,
      renameVertex: { from: isText },
    }),
    source: isText,
    version: isCount,
  },
  history: { step: oneOf(['undo', 'redo']) },
  export: { format: oneOf(PICTURE_FORMATS) },
  rendered: { ticket: isCount, bytes: optional((value) => value instanceof Uint8Array), problem: optional(isText) },
  showDot: {},
  toggleLock: {},
});
