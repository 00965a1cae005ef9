import {
  Position,
  Range,
  Uri,
  workspace,
  type CancellationToken,
  type TextDocument,
  type TextDocumentChangeEvent,
} from 'vscode';
import {
  QUERY,
  type Query,
  type QueryKind,
  type QueryParams,
  type QueryResponse,
  type QueryResult,
} from '../../protocol/panel';
import type { SourceAddress } from '../../protocol/webview';
import type { Position as PlainPosition, Range as PlainRange } from '../../text/text-buffer';
import type { ServerLink } from '../client';
import { baseName } from '../files';
import { spanAfter } from './span';

const openings = new WeakMap<TextDocument, number>();
let lastNumber = 0;

/** Asking VS Code to open a document keeps it open for minutes, and its diagnostics with it, so that comes last. */
export async function documentAt(uri: Uri): Promise<TextDocument> {
  const open = workspace.textDocuments.find((document) => document.uri.toString() === uri.toString());
  if (!open && uri.scheme === 'untitled') throw new Error(`${baseName(uri)} was closed without being saved.`);
  return open ?? workspace.openTextDocument(uri);
}

/** The text that a graph is read from: a file, or a selection that is followed through edits. */
export class GraphSource {
  readonly uri: Uri;
  readonly key: string;
  /** The range that the panel selected last, which is no choice of the user's. */
  revealed: Range | undefined;
  private span: SourceAddress['span'];

  constructor(
    private readonly link: ServerLink,
    { uri, span }: SourceAddress,
    private document?: TextDocument,
  ) {
    this.uri = Uri.parse(uri);
    this.span = span;
    this.key = span ? `${uri} ${++lastNumber}` : uri;
  }

  get address(): SourceAddress {
    return { uri: this.uri.toString(), span: this.span };
  }

  get title(): string {
    return this.span ? `selection in ${baseName(this.uri)}` : baseName(this.uri);
  }

  get isEditable(): boolean {
    const isWritable = workspace.fs.isWritableFileSystem(this.uri.scheme) !== false;
    return isWritable && !this.span && this.document?.languageId === 'digraph';
  }

  get start(): Position {
    return this.span && this.document ? this.document.positionAt(this.span.start) : new Position(0, 0);
  }

  isIn(document: TextDocument): boolean {
    return document.uri.toString() === this.uri.toString();
  }

  /** The document, which is opened again if it was closed. */
  async open(): Promise<TextDocument> {
    if (!this.document || this.document.isClosed) this.document = await documentAt(this.uri);
    return this.document;
  }

  follow({ document, contentChanges }: TextDocumentChangeEvent): void {
    this.document = document;
    for (const change of contentChanges) this.span &&= spanAfter(this.span, change);
  }

  /** A position of the file as one of the source, if it lies within. */
  toSource(position: Position): PlainPosition | undefined {
    const { start, span, document } = this;
    if (span && (position.isBefore(start) || !document || document.offsetAt(position) > span.end)) return undefined;
    const line = position.line - start.line;
    return { line, character: position.character - (line === 0 ? start.character : 0) };
  }

  toFile({ start, end }: PlainRange): Range {
    const place = ({ line, character }: PlainPosition): Position =>
      line === 0 ? this.start.translate(0, character) : new Position(this.start.line + line, character);
    return new Range(place(start), place(end));
  }

  /** Rejects with a message for people. Progress is reported under `ticket`. */
  async query<Kind extends QueryKind>(
    query: Query<Kind> & { kind: Kind },
    token?: CancellationToken,
    ticket = 0,
  ): Promise<{ version: number; result: QueryResult<Kind> }> {
    const document = await this.open();
    if (!openings.has(document)) openings.set(document, ++lastNumber);
    const send = (withText: boolean): Promise<QueryResponse<QueryResult<Kind>>> => {
      const { span } = this;
      const range = span && new Range(document.positionAt(span.start), document.positionAt(span.end));
      const params: QueryParams = {
        sourceId: [openings.get(document), span?.start, span?.end].join(),
        version: document.version,
        uri: !span && this.link.isSynced(document) ? document.uri.toString() : undefined,
        source: withText ? { text: document.getText(range), fileName: baseName(document.uri) } : undefined,
        query: query as Query,
        ticket,
      };
      return this.link.request(QUERY, params, token);
    };
    let response = await send(false);
    if (response.kind === 'needsText') response = await send(true);
    if (response.kind === 'answered') return response;
    throw new Error(response.kind === 'failed' ? response.reason : 'The language server did not take the text.');
  }
}
