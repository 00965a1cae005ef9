import {
  CancellationTokenSource,
  commands,
  Disposable,
  env,
  Uri,
  window,
  workspace,
  type TextDocumentChangeEvent,
  type TextEditor,
  type WebviewPanel,
} from 'vscode';
import { ANALYSES } from '../../analyses';
import { DIRECTIONS } from '../../drawing/layout-plan';
import { QUERY_PROGRESS, RELEASE, type QueryProgress, type Question, type Target } from '../../protocol/panel';
import type { PictureFormat, WebviewQuery } from '../../protocol/webview';
import type { Range } from '../../text/text-buffer';
import type { ServerLink } from '../client';
import { reasonOf, showNotice, showWarning } from '../messages';
import { CursorTracker } from './cursor-tracker';
import { DOT_SCHEME, type DotSource } from './dot-source';
import { editorOf, select, showSource } from './editors';
import { exportPicture } from './export-picture';
import { pageOf } from './page';
import { editFromPicture, TEXT_CHANGED } from './picture-edits';
import { askAgain, askFor } from './questions';
import { GraphSource } from './source';
import { pickVertex } from './vertex-picker';
import { WebviewLink, type PanelHandlers } from './webview-link';

export interface PanelServices {
  readonly link: ServerLink;
  readonly dotSource: DotSource;
  readonly extensionUri: Uri;
}

/** Ties the webview to a source. What is shown of it is the webview's own business. */
export class Panel {
  private readonly page: WebviewLink;
  private readonly queries = new Map<number, CancellationTokenSource>();
  private readonly cursor = new CursorTracker((vertex) => this.page.post({ kind: 'cursor', vertex }));
  /** The text has changed since the last picture was asked for. */
  private isOutdated = false;

  constructor(
    private readonly services: PanelServices,
    readonly view: WebviewPanel,
    public source: GraphSource,
    private locked = false,
  ) {
    const { link, extensionUri } = services;
    const bundles = Uri.joinPath(extensionUri, 'dist');
    const icon = (theme: string): Uri => Uri.joinPath(extensionUri, 'media', `file-${theme}.svg`);
    this.page = new WebviewLink(view.webview, this.handlers());
    view.iconPath = { light: icon('light'), dark: icon('dark') };
    view.webview.options = { enableScripts: true, enableForms: false, localResourceRoots: [bundles] };
    view.webview.html = pageOf(view.webview, bundles);
    this.announce();
    // The server reads and sums up the graph while the webview loads.
    source.query({ kind: 'picture', options: {} }).catch(() => undefined);

    const listeners = Disposable.from(
      workspace.onDidChangeTextDocument((event) => this.followText(event)),
      workspace.onDidOpenTextDocument((document) => this.source.isIn(document) && this.reopen()),
      workspace.onDidRenameFiles(({ files }) => files.forEach(({ oldUri, newUri }) => this.followMove(oldUri, newUri))),
      workspace.onDidChangeConfiguration((event) => event.affectsConfiguration('edgewise.preview') && this.setUp()),
      window.onDidChangeActiveTextEditor((editor) => this.followEditor(editor)),
      window.onDidChangeTextEditorSelection(({ textEditor }) => this.followCursor(textEditor)),
      view.onDidChangeViewState(() => this.isOutdated && this.announce()),
      link.onDidStart(() => this.announce()),
      link.onNotification(QUERY_PROGRESS, ({ ticket, fraction }: QueryProgress) => {
        if (this.queries.has(ticket)) this.page.post({ kind: 'progress', ticket, fraction });
      }),
    );
    view.onDidDispose(() => {
      listeners.dispose();
      this.page.close();
      this.cancelQueries();
      link.notify(RELEASE, {});
    });
  }

  show(source: GraphSource): void {
    if (source.key === this.source.key) return;
    this.source = source;
    this.announce(true);
  }

  ask(question: Question | undefined): void {
    if (question) this.page.post({ kind: 'question', question });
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
    const { link, dotSource } = this.services;
    return {
      ready: () => {
        this.cancelQueries();
        this.setUp();
        this.announce(true);
      },
      query: ({ ticket, query }) => this.relay(ticket, query),
      cancel: ({ ticket }) => this.queries.get(ticket)?.cancel(),
      reveal: ({ target }) => this.reveal(target),
      revealPosition: ({ position }) => this.select(this.source, { start: position, end: position }, false),
      ask: async ({ command }) => this.ask(await askFor(this.source, command)),
      chooseArgument: async ({ question, name }) => this.ask(await askAgain(this.source, question, name)),
      search: ({ focus }) => this.search(focus),
      copy: async ({ question }) => {
        await env.clipboard.writeText((await this.source.query({ kind: 'text', question })).result);
        this.page.post({ kind: 'copied' });
      },
      edit: async ({ edit, source, version }) => {
        if (source !== this.source.key) return showWarning(TEXT_CHANGED);
        const to = await editFromPicture(link, this.source, edit, version);
        if (to !== undefined && edit.kind === 'renameVertex') this.page.post({ kind: 'renamed', from: edit.from, to });
      },
      history: async ({ step }) => {
        await showSource(this.source, this.view.viewColumn, false);
        await commands.executeCommand(step);
        this.view.reveal();
      },
      export: ({ format }) => this.exportPicture(format),
      showDot: () => dotSource.show(this.source, editorOf(this.source)?.viewColumn),
      toggleLock: () => this.toggleLock(),
    };
  }

  private setUp(): void {
    const configuration = workspace.getConfiguration('edgewise.preview');
    const seconds = Number(configuration.get('layoutTimeout'));
    const settings = {
      direction: DIRECTIONS.find((direction) => direction === configuration.get('direction')),
      layoutTimeout: seconds > 0 ? seconds : configuration.inspect<number>('layoutTimeout')!.defaultValue!,
      followCursor: configuration.get('followCursor') === true,
    };
    const analyses = ANALYSES.map(({ id, description, palette, parameters }) => ({
      id,
      description,
      palette,
      parameters,
    }));
    this.page.post({ kind: 'setup', analyses, settings });
  }

  /** Tells the webview to draw the source as it is now. A hidden one is spared that until it shows, unless `now`. */
  private announce(now = false): void {
    const { source, locked, view } = this;
    const { key, address, title, isEditable: editable } = source;
    view.title = locked ? `[Preview] ${title}` : `Preview ${title}`;
    this.isOutdated = true;
    if (!this.page.isReady || !(now || view.visible)) return;
    this.page.post({ kind: 'source', source: { key, address, title, editable, locked, firstLine: source.start.line } });
  }

  private async relay(ticket: number, query: WebviewQuery): Promise<void> {
    const cancellation = new CancellationTokenSource();
    this.queries.set(ticket, cancellation);
    if (query.kind === 'picture') this.isOutdated = false;
    try {
      const { version, result } = await this.source.query<WebviewQuery['kind']>(query, cancellation.token, ticket);
      if (cancellation.token.isCancellationRequested) return;
      this.page.post({ kind: 'answered', ticket, version, result });
      if (query.kind === 'picture' && !this.isOutdated) void this.cursor.update(this.source);
    } catch (error) {
      if (cancellation.token.isCancellationRequested) return;
      this.page.post({ kind: 'failed', ticket, reason: reasonOf(error) });
    } finally {
      if (this.queries.get(ticket) === cancellation) this.queries.delete(ticket);
      cancellation.dispose();
    }
  }

  private cancelQueries(): void {
    for (const cancellation of this.queries.values()) cancellation.cancel();
  }

  private followText(event: TextDocumentChangeEvent): void {
    if (!this.source.isIn(event.document) || event.contentChanges.length === 0) return;
    this.source.follow(event);
    this.announce();
  }

  private async reopen(): Promise<void> {
    await this.source.open();
    this.announce();
  }

  private followMove(oldUri: Uri, newUri: Uri): void {
    const { uri, span } = this.source.address;
    const old = oldUri.toString();
    if (uri !== old && !uri.startsWith(`${old}/`)) return;
    this.show(new GraphSource(this.services.link, { uri: newUri.toString() + uri.slice(old.length), span }));
  }

  private followEditor(editor: TextEditor | undefined): void {
    const { link } = this.services;
    if (!editor || this.locked) return;
    const { document } = editor;
    if (!link.isSynced(document) || document.uri.scheme === DOT_SCHEME) return;
    this.show(new GraphSource(link, { uri: document.uri.toString() }, document));
  }

  /** While the text is ahead of the picture, asking would have the server read every version of it. */
  private followCursor({ document }: TextEditor): void {
    if (this.source.isIn(document) && this.view.visible && !this.isOutdated) void this.cursor.update(this.source);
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
    if (range) await this.select(source, range, true);
    else showNotice(`That ${'vertex' in target ? 'vertex' : 'edge'} is no longer in the text.`);
  }

  private async select(source: GraphSource, range: Range, preserveFocus: boolean): Promise<void> {
    select(await showSource(source, this.view.viewColumn, preserveFocus), source, range);
  }
}
