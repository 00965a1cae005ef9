import { DidChangeConfigurationNotification, type Connection, type InitializeParams } from 'vscode-languageserver';
import { member, readSettings, type EditorSettings } from './settings';

const SECTION = 'edgewise';

/** The settings of each open document: asked of a client that answers, and else as the client last sent them. */
export class SettingsStore {
  /** The initialization options, which hold wherever later settings are silent. */
  private initial: unknown;
  private sent: unknown;
  private canAsk = false;
  private canRegister = false;
  private readonly known = new Map<string, EditorSettings>();
  /** The latest question for each open document, so that an older answer cannot win. */
  private readonly asked = new Map<string, Promise<unknown>>();
  private readonly listeners: (() => void)[] = [];

  constructor(private readonly connection: Connection) {
    connection.onDidChangeConfiguration(({ settings }) => {
      this.sent = member(settings, SECTION) ?? this.sent;
      void Promise.all([...this.asked.keys()].map((uri) => this.load(uri))).then(() => this.announce());
    });
  }

  initialize({ capabilities: { workspace }, initializationOptions }: InitializeParams): void {
    this.initial = member(initializationOptions, SECTION) ?? initializationOptions;
    this.canAsk = workspace?.configuration === true;
    this.canRegister = workspace?.didChangeConfiguration?.dynamicRegistration === true;
  }

  async watch(): Promise<void> {
    if (this.canRegister)
      await this.connection.client.register(DidChangeConfigurationNotification.type, { section: SECTION });
  }

  of(uri: string): EditorSettings {
    return this.known.get(uri) ?? readSettings(this.sent, this.initial);
  }

  isLoaded(uri: string): boolean {
    return this.known.has(uri);
  }

  async load(uri: string): Promise<void> {
    const question: Promise<unknown> = this.canAsk
      ? this.connection.workspace.getConfiguration({ scopeUri: uri, section: SECTION }).catch(() => undefined)
      : Promise.resolve(undefined);
    this.asked.set(uri, question);
    const answer = await question;
    if (this.asked.get(uri) === question) this.known.set(uri, readSettings(answer, this.sent, this.initial));
  }

  forget(uri: string): void {
    this.known.delete(uri);
    this.asked.delete(uri);
  }

  onDidChange(listener: () => void): void {
    this.listeners.push(listener);
  }

  announce(): void {
    for (const listener of this.listeners) listener();
  }
}
