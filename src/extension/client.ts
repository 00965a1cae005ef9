import { EventEmitter, languages, type CancellationToken, type Disposable, type TextDocument } from 'vscode';
import { State, type BaseLanguageClient, type LanguageClientOptions } from 'vscode-languageclient';
import { withoutIcons } from '../text/editor-markup';
import { DEPENDENCY_FILES } from './dependency-files';
import { offerProjectFiles } from './guard/offer-files';
import { offerSavedFiles } from './saved-files';
import { ShownDiagnostics } from './shown-diagnostics';

/** How the rest of the extension talks to the language server, which starts when it is first needed. */
export interface ServerLink {
  request<Result>(method: string, params: object, token?: CancellationToken): Promise<Result>;
  notify(method: string, params: object): void;
  /** One listener for each method. */
  onNotification<Params>(method: string, listener: (params: Params) => void): Disposable;
  /** Also called after a restart, once the server has been sent the open documents again. */
  onDidStart(listener: () => void): Disposable;
  /** Whether the server follows this document's text by itself. */
  isSynced(document: TextDocument): boolean;
}

export type ClientFactory = (id: string, name: string, options: LanguageClientOptions) => BaseLanguageClient;

/** Other Graphviz extensions may give DOT files a language of their own. */
export const DOT_FILES = [{ language: 'dot' }, { language: 'graphviz' }, { pattern: '**/*.{dot,gv}' }];
const FILES_WITH_LENSES = [{ language: 'digraph' }, ...DOT_FILES];
const SYNCED_FILES = [...FILES_WITH_LENSES, ...DEPENDENCY_FILES];

/** Every other feature is for `.digraph` files alone, so that a DOT file gets no second formatter or outline. */
const FOR_DOT_FILES_TOO = [
  'textDocument/didOpen',
  'textDocument/didChange',
  'textDocument/didClose',
  'textDocument/codeLens',
] as const;

/** A second registration would not do: a file that matched both would have each edit sent twice. */
function widen(client: BaseLanguageClient, method: (typeof FOR_DOT_FILES_TOO)[number]): void {
  const feature = client.getFeature(method as 'textDocument/didOpen');
  const initialize = feature.initialize.bind(feature);
  const files = method === 'textDocument/codeLens' ? FILES_WITH_LENSES : SYNCED_FILES;
  feature.initialize = (capabilities) => initialize(capabilities, files);
}

export class Client implements ServerLink {
  private readonly client: BaseLanguageClient;
  private readonly started = new EventEmitter<void>();
  private readonly diagnostics: ShownDiagnostics;
  /** The client refuses to start while it stops, so messages wait for this. */
  private stopped: Promise<void> = Promise.resolve();

  constructor(create: ClientFactory) {
    this.client = create('edgewise', 'Edgewise', {
      documentSelector: [{ language: 'digraph' }],
      markdown: { isTrusted: false, supportHtml: false },
      middleware: {
        handleDiagnostics: (uri, diagnostics) => this.diagnostics.set(uri, diagnostics),
        async provideCodeLenses(document, token, next) {
          const lenses = await next(document, token);
          for (const { command } of lenses ?? []) if (command) command.title = withoutIcons(command.title);
          return lenses;
        },
      },
    });
    this.diagnostics = new ShownDiagnostics(this.client);
    offerSavedFiles(this.client);
    offerProjectFiles(this.client);
    for (const method of FOR_DOT_FILES_TOO) widen(this.client, method);
    this.client.onDidChangeState(({ newState }) => {
      if (newState === State.Running) void this.client.start().then(() => this.started.fire());
    });
  }

  get isRunning(): boolean {
    return this.client.isRunning();
  }

  /** A failure is not passed on, because the client shows it itself. */
  start(): Promise<void> {
    return this.running().catch(() => undefined);
  }

  async restart(): Promise<void> {
    // A server that hangs does not answer, and is killed when the wait is over.
    this.stopped = this.stopped.then(() => this.stop()).catch(() => undefined);
    await this.start();
  }

  async stop(): Promise<void> {
    if (this.client.isRunning()) await this.client.stop();
  }

  async request<Result>(method: string, params: object, token?: CancellationToken): Promise<Result> {
    await this.running();
    return token ? this.client.sendRequest(method, params, token) : this.client.sendRequest(method, params);
  }

  notify(method: string, params: object): void {
    this.running()
      .then(() => this.client.sendNotification(method, params))
      .catch((error) => this.client.warn(`${method} was not sent.`, error, false));
  }

  onNotification<Params>(method: string, listener: (params: Params) => void): Disposable {
    return this.client.onNotification(method, listener);
  }

  onDidStart(listener: () => void): Disposable {
    return this.started.event(listener);
  }

  isSynced(document: TextDocument): boolean {
    return languages.match(SYNCED_FILES, document) > 0;
  }

  private async running(): Promise<void> {
    await this.stopped;
    await this.client.start();
  }
}
