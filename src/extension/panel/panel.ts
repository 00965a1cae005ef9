import {
  Disposable,
  env,
  Uri,
  window,
  workspace,
  type TextDocument,
  type TextDocumentChangeEvent,
  type TextEditor,
  type WebviewPanel,
} from 'vscode';
import { CHANGES, RELEASE, type Question, type Target } from '../../protocol/panel';
import type { PictureEdit, PictureFormat, ToWebview } from '../../protocol/webview';
import type { Range } from '../../text/text-buffer';
import type { ServerLink } from '../client';
import { onDidChangeEarlierVersion } from '../guard/earlier-versions';
import { areInOneGraph, onDidChangeIncludedFiles } from '../included-files';
import { showNotice, showWarning } from '../messages';
import { DOT_SCHEME, type DotSource } from './dot-source';
import { CursorTracker, editorOf, refreshLenses, select, showSource } from './editors';
import { exportPicture } from './export-picture';
import { blockAtCursor, isGraphFile } from './recognize';
import { loadPage, setupMessage } from './page';
import { editFromPicture, rewriteAs, stepHistory, TEXT_CHANGED } from './picture-edits';
import { askAgain, askFor } from './questions';
import { readings } from './reading-choices';
import { GraphSource } from './source';
import { Typing } from './typing';
import { pickVertex } from './vertex-picker';
import { QueryRelay, WebviewLink, type PanelHandlers } from './webview-link';

export interface PanelServices {
  readonly link: ServerLink;
  readonly dotSource: DotSource;
  readonly extensionUri: Uri;
}

/** Ties the webview to a source. What is shown of it is the webview's own business. */
export class Panel {
  private readonly page: WebviewLink;
  readonly queries: QueryRelay;
  readonly workerId: number;
  /** One that was asked before the page had loaded, for a page or a panel that replaces it before it is used. */
  question: Question | undefined;
  private readonly cursor = new CursorTracker((vertex) => this.page.post({ kind: 'cursor', vertex }));
  private readonly typing = new Typing((isMidLine) => this.announce({ isMidLine }));
  /** The files that it has shown, and so follows the editor to, whatever their format. */
  private readonly known = new Set<string>();
  /** The text has changed since the last picture was asked for. */
  private isOutdated = false;
  private mayHaveStaleLenses = false;
  /** Keeps the messages to the webview in order, since describing a source is asynchronous. */
  private posting: Promise<void> = Promise.resolve();
  private editing: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly services: PanelServices,
    readonly view: WebviewPanel,
    public source: GraphSource,
    public locked = false,
    replace?: () => void,
  ) {
    const { link, extensionUri } = services;
    const icon = (theme: string): Uri => Uri.joinPath(extensionUri, 'media', `file-${theme}.svg`);
    this.page = new WebviewLink(view.webview, this.handlers());
    this.queries = new QueryRelay(this.page);
    this.workerId = source.workerId;
    this.known.add(source.key);
    view.iconPath = { light: icon('light'), dark: icon('dark') };
    const loading = loadPage(view, extensionUri, () => this.page.isConnected, replace);
    this.announce();
    // The server reads the graph and loads Graphviz while the webview loads.
    source.query({ kind: 'picture', wantsFigure: true, options: {} }).catch(() => undefined);

    const listeners = Disposable.from(
      loading,
      workspace.onDidChangeTextDocument((event) => this.followText(event)),
      workspace.onDidOpenTextDocument((document) => this.source.isIn(document) && this.reopen()),
      workspace.onDidRenameFiles(({ files }) => files.forEach(({ oldUri, newUri }) => this.followMove(oldUri, newUri))),
      workspace.onDidChangeConfiguration(
        (event) => event.affectsConfiguration('edgewise') && this.page.post(setupMessage()),
      ),
      window.onDidChangeActiveTextEditor((editor) => this.followEditor(editor)),
      window.onDidChangeTextEditorSelection(({ textEditor }) => this.followCursor(textEditor)),
      view.onDidChangeViewState(() => this.isOutdated && this.announce()),
      onDidChangeEarlierVersion((uri) => uri.toString() === this.source.uri.toString() && this.announce()),
      onDidChangeIncludedFiles((affects) => affects(this.source.uri) && this.announce()),
      link.onDidStart(() => this.announce()),
      readings.onDidChange((uri) => (!uri || uri.toString() === this.source.uri.toString()) && this.announce()),
    );
    view.onDidDispose(() => {
      listeners.dispose();
      readings.endSelection(this.source.uri);
      this.page.close();
      this.typing.stop();
      this.queries.cancelAll();
      link.notify(RELEASE, { workerId: this.workerId });
    });
  }

  show(source: GraphSource): void {
    if (source.key === this.source.key) return;
    this.typing.stop();
    this.question = undefined;
    this.source = source;
    source.workerId = this.workerId;
    this.known.add(source.key);
    this.announce({ evenIfHidden: true });
  }

  ask(question: Question | undefined): void {
    this.typing.finish();
    if (!question) return;
    this.question = this.page.isConnected ? undefined : question;
    if (this.page.isReady) this.postInTurn({ kind: 'question', question });
  }

  toggleLock(): void {
    this.locked = !this.locked;
    this.announce();
    this.followEditor(window.activeTextEditor);
  }

  exportPicture(format?: PictureFormat): Promise<void> {
    return exportPicture(this.source.uri, (chosen) => this.page.render(chosen), format);
  }

  private handlers(): PanelHandlers {
    const { dotSource } = this.services;
    return {
      ready: () => {
        this.queries.cancelAll();
        this.page.post(setupMessage());
        this.announce({ evenIfHidden: true });
        if (this.question) this.postInTurn({ kind: 'question', question: this.question });
        return this.posting;
      },
      focused: () => {
        this.question = undefined;
        this.typing.finish();
        if (this.mayHaveStaleLenses) refreshLenses();
        this.mayHaveStaleLenses = false;
      },
      query: async ({ ticket, query }) => {
        if (query.kind === 'picture') {
          this.isOutdated = false;
          const { question } = query;
          this.source.comparedRef = question?.analysis === CHANGES ? String(question.args.ref ?? 'HEAD') : undefined;
        }
        const isAnswered = await this.queries.run(this.source, ticket, query);
        if (isAnswered && query.kind === 'picture') this.markCursor();
      },
      cancel: ({ ticket }) => this.queries.cancel(ticket),
      read: ({ choices }) => readings.choose(this.source.uri, choices),
      saveChoices: () => readings.save(this.source.uri),
      reveal: ({ target }) => this.reveal(target),
      revealPosition: ({ position, file }) => this.select({ start: position, end: position }, file, false),
      ask: async ({ command, args }) => this.ask(await askFor(this.source, command, args)),
      chooseArgument: async ({ question, name }) => this.ask(await askAgain(this.source, question, name)),
      search: ({ focus }) => this.search(focus),
      copy: async ({ question, arrangement }) => {
        await env.clipboard.writeText((await this.source.query({ kind: 'text', question, arrangement })).result);
        this.page.post({ kind: 'copied' });
      },
      edit: ({ edit, source, version }) =>
        source === this.source.key ? this.editInTurn(() => this.edit(edit, version)) : showWarning(TEXT_CHANGED),
      rewrite: ({ title }) => this.editInTurn(() => rewriteAs(this.source, title)),
      history: ({ step }) => this.editInTurn(() => stepHistory(this.source, step)),
      export: ({ format }) => this.exportPicture(format),
      showDot: () => dotSource.show(this.source, editorOf(this.source)?.viewColumn),
      toggleLock: () => this.toggleLock(),
    };
  }

  /** Tells the webview to draw the source as it is now. A hidden webview usually waits until it is shown. */
  announce({ evenIfHidden = false, isMidLine = false } = {}): void {
    const { source, locked, view, page } = this;
    const { key, location, title, uri, isEditable: editable } = source;
    view.title = locked ? `[Preview] ${title}` : `Preview ${title}`;
    this.isOutdated = true;
    source.pinText();
    if (!page.isReady || !(evenIfHidden || view.visible)) return;
    const info = { key, location, title, editable, locked, isMidLine, firstLine: source.start.line };
    const hasOwnChoices = readings.hasOwn(uri);
    // A failure shows in the picture's own query.
    const reading = source.readChoices().catch(() => ({}));
    this.postInTurn(reading.then((choices) => ({ kind: 'source', source: { ...info, choices, hasOwnChoices } })));
  }

  private postInTurn(message: ToWebview | Promise<ToWebview>): void {
    this.posting = this.posting.then(async () => this.page.post(await message));
  }

  /** An undo must wait for the edit before it, however quickly its key follows. */
  private editInTurn(edit: () => Promise<void>): Promise<void> {
    const done = this.editing.then(edit).then(() => this.typing.finish());
    this.editing = done.catch(() => undefined);
    return done;
  }

  private async edit(edit: PictureEdit, version: number): Promise<void> {
    const name = await editFromPicture(this.services.link, this.source, edit, version);
    const isNamed = edit.kind === 'addVertex' || edit.kind === 'renameVertex';
    if (isNamed && name !== undefined) this.page.post({ kind: 'added', vertex: name });
  }

  private followText(event: TextDocumentChangeEvent): void {
    const { document, contentChanges, reason } = event;
    if (!this.source.isIn(document) || contentChanges.length === 0) return;
    this.source.follow(event);
    this.mayHaveStaleLenses = true;
    const wasTyping = this.typing.isUnderWay;
    this.typing.follow(contentChanges);
    // An undo or a redo is a whole edit, however small.
    if (reason !== undefined) this.typing.finish();
    // Held back for a page that is loading, this could arrive after the typing has ended, and nothing would end it.
    const isSeen = this.view.visible && this.page.isReady;
    if (this.typing.isUnderWay && !wasTyping && isSeen) this.postInTurn({ kind: 'typing' });
  }

  private async reopen(): Promise<void> {
    await this.source.open();
    this.announce();
  }

  private followMove(oldUri: Uri, newUri: Uri): void {
    const { uri, span } = this.source.location;
    const old = oldUri.toString();
    if (uri !== old && !uri.startsWith(`${old}/`)) return;
    this.show(new GraphSource(this.services.link, { uri: newUri.toString() + uri.slice(old.length), span }));
  }

  private followEditor(editor: TextEditor | undefined): void {
    if (!editor || this.locked || editor.document.uri.scheme === DOT_SCHEME) return;
    const { document } = editor;
    const uri = document.uri.toString();
    // A selection stays on screen while the rest of its file is worked on.
    if (this.source.isIn(document) || this.showsPartOf(document)) return;
    if (!this.known.has(uri) && !isGraphFile(document)) return;
    this.show(new GraphSource(this.services.link, { uri }, document));
  }

  private showsPartOf({ uri }: TextDocument): boolean {
    return !this.source.location.span && areInOneGraph(this.source.uri, uri);
  }

  private followCursor(editor: TextEditor): void {
    const { source } = this;
    if (!source.isIn(editor.document)) return this.showsPartOf(editor.document) ? this.markCursor(editor) : undefined;
    this.typing.moveCursor(editor.selection.active.line);
    const block = this.locked || source.location.span ? undefined : blockAtCursor(editor, false);
    if (block !== undefined) readings.chooseBlock(source.uri, block);
    this.markCursor();
  }

  /** While the text is ahead of the picture, asking would have the server read every version of it. */
  private markCursor(editor = window.activeTextEditor): void {
    const other =
      editor && !this.source.isIn(editor.document) && this.showsPartOf(editor.document) ? editor : undefined;
    if (this.view.visible && !this.isOutdated && !this.typing.isUnderWay) void this.cursor.update(this.source, other);
  }

  private async search(focus: boolean): Promise<void> {
    const title = focus ? 'Focus on a Vertex' : 'Find a Vertex';
    const vertex = (await pickVertex(this.source, { title, placeholder: 'Part of a name or a label' }))?.vertex;
    if (vertex === undefined) return;
    this.page.post({ kind: 'found', vertex, focus });
    await this.reveal({ vertex });
  }

  private async reveal(target: Target): Promise<void> {
    const { source } = this;
    const { result: range } = await source.query({ kind: 'locate', target });
    if (range) await this.select(range, range.file, true);
    else showNotice(`That ${'vertex' in target ? 'vertex' : 'edge'} is no longer in the text.`);
  }

  /** `file` is the URI of the range, in a graph of several files. */
  private async select(range: Range, file: string | undefined, preserveFocus: boolean): Promise<void> {
    const isOwn = file === undefined || file === this.source.uri.toString();
    const source = isOwn ? this.source : new GraphSource(this.services.link, { uri: file });
    select(await showSource(source, this.view.viewColumn, preserveFocus), source, range);
    this.source.revealed = source.revealed;
  }
}
