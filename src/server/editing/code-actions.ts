import {
  CodeActionKind,
  CodeActionTriggerKind,
  LSPErrorCodes,
  ResponseError,
  type CodeAction,
  type CodeActionParams,
  type Diagnostic,
} from 'vscode-languageserver';
import type { Outcome } from '../../features/edits/edit';
import { quickFixes } from '../../features/fixes';
import type { Finding } from '../../features/fixes/fix';
import { SOURCE_ACTIONS } from '../../features/source-actions';
import type { OpenDocument, ServerContext } from '../context';
import { editable, toWorkspaceEdit } from './documents';
import { withoutIcons } from './labels';

/** A selection can hold a thousand diagnostics. */
const MOST_FINDINGS = 8;
/** Up to this many characters, making every edit at once costs next to nothing. */
const SMALL_TEXT = 20_000;

interface Offer {
  readonly action: CodeAction;
  /** Absent for a source action. */
  readonly finding?: Finding;
  run(): Outcome;
}

/** All that it takes to make an offer again when the client asks for its edit. */
interface Deferred {
  readonly uri: string;
  readonly version: number;
  readonly finding?: Finding;
}

export function registerCodeActions(context: ServerContext): void {
  context.connection.onCodeAction((params): CodeAction[] | null => {
    const document = editable(context, params.textDocument.uri);
    if (!document) return null;
    const { uri, version, live } = document;
    const support = context.clientCapabilities().textDocument?.codeAction;
    const isLarge = live.text.length > SMALL_TEXT;
    if (isLarge && support?.resolveSupport?.properties.includes('edit')) {
      return offersFor(context, document, params).map(({ action, finding }) => ({
        ...action,
        data: { uri, version, finding } satisfies Deferred,
      }));
    }
    // A client that cannot ask later gets the edits of a large file only when a person asks.
    if (isLarge && isAutomatic(params)) return [];
    return offersFor(context, document, params).flatMap((offer): CodeAction | [] => {
      const outcome = offer.run();
      if ('edits' in outcome) return { ...offer.action, edit: toWorkspaceEdit(context, document, outcome.edits) };
      return support?.disabledSupport && params.context.only
        ? { ...offer.action, disabled: { reason: outcome.refusal } }
        : [];
    });
  });

  context.connection.onCodeActionResolve((action): CodeAction => {
    const deferred = action.data as Deferred | undefined;
    if (!deferred) return action;
    const document = editable(context, deferred.uri);
    const isCurrent = document?.version === deferred.version;
    const offers = !isCurrent ? [] : deferred.finding ? fixOffers(document, deferred.finding) : sourceOffers(document);
    const outcome = offers.find((offer) => offer.action.title === action.title)?.run();
    if (document && outcome && 'edits' in outcome)
      return { ...action, edit: toWorkspaceEdit(context, document, outcome.edits) };
    const refusal = outcome && 'refusal' in outcome ? outcome.refusal : 'The text has changed. Ask for the fix again.';
    throw new ResponseError(LSPErrorCodes.RequestFailed, refusal);
  });
}

/** The editor asked by itself, for its light bulb. On a save it asks by itself too, but names the kinds. */
function isAutomatic({ context }: CodeActionParams): boolean {
  return context.triggerKind === CodeActionTriggerKind.Automatic && !context.only;
}

function offersFor(context: ServerContext, document: OpenDocument, params: CodeActionParams): Offer[] {
  const { only, diagnostics } = params.context;
  const { text } = document.live;
  const isWanted = (kind = ''): boolean =>
    !only || only.some((each) => `${kind}.`.startsWith(`${each}.`) || each === '');
  const findingOf = ({ range, code, data }: Pick<Diagnostic, 'range' | 'code' | 'data'>): Finding => {
    const suggestion = (data as { suggestion?: string } | undefined)?.suggestion;
    return { code: String(code), start: text.offsetAt(range.start), end: text.offsetAt(range.end), suggestion };
  };

  const offers: Offer[] = [];
  if (isWanted(CodeActionKind.QuickFix)) {
    const ours = diagnostics.filter(({ source }) => source === 'edgewise').slice(0, MOST_FINDINGS);
    for (const diagnostic of ours) offers.push(...fixOffers(document, findingOf(diagnostic), [diagnostic]));
    // The other edges of a cycle have no diagnostic, and may well be the ones to change.
    const isCycleShown = ours.some(({ code }) => code === 'cycle');
    const isOff = context.settingsOf(document.uri).severity.cycle === 'off';
    if (!isCycleShown && !isOff) offers.push(...fixOffers(document, findingOf({ range: params.range, code: 'cycle' })));
  }
  if (!isAutomatic(params)) offers.push(...sourceOffers(document).filter(({ action }) => isWanted(action.kind)));
  return offers.filter(({ action }, index) => offers.findIndex((each) => each.action.title === action.title) === index);
}

function fixOffers({ live }: OpenDocument, finding: Finding, diagnostics?: Diagnostic[]): Offer[] {
  return quickFixes(live, finding).map((fix) => ({
    action: {
      title: withoutIcons(fix.title),
      kind: CodeActionKind.QuickFix,
      isPreferred: fix.isPreferred,
      diagnostics,
    },
    finding,
    run: () => ({ edits: fix.edits() }),
  }));
}

function sourceOffers({ live }: OpenDocument): Offer[] {
  return SOURCE_ACTIONS.map((source) => ({
    action: { title: source.title, kind: source.kind },
    run: () => source.run(live),
  }));
}
