import { commands, Disposable, StatusBarAlignment, window, workspace, type Memento, type TextDocument } from 'vscode';
import { SET_CHECKS, type SetChecksParams } from '../protocol/server';
import type { ServerLink } from './client';
import { hasCheckSwitch } from './graph-files';
import { showNotice } from './messages';

const TOGGLE_COMMAND = 'edgewise.toggleChecks';
const STORAGE_KEY = 'dotChecks';

/** Which DOT, Mermaid and Markdown files get warnings and lenses: as the setting says, unless a click has chosen for the file. */
export class DotChecks {
  private readonly chosen: Map<string, boolean>;
  private readonly status = window.createStatusBarItem('edgewise.dotChecks', StatusBarAlignment.Right, 100);

  constructor(
    private readonly link: ServerLink,
    private readonly storage: Memento,
  ) {
    this.chosen = new Map(storage.get<[string, boolean][]>(STORAGE_KEY, []));
    this.status.name = 'Edgewise cycle checks';
    this.status.command = TOGGLE_COMMAND;
  }

  areOn(document: TextDocument): boolean {
    return hasCheckSwitch(document) && (this.chosen.get(document.uri.toString()) ?? isOnBySetting(document));
  }

  register(): Disposable {
    this.showStatus();
    return Disposable.from(
      this.status,
      commands.registerCommand(TOGGLE_COMMAND, () => this.toggle()),
      window.onDidChangeActiveTextEditor(() => this.showStatus()),
      workspace.onDidOpenTextDocument(() => this.showStatus()),
      workspace.onDidChangeTextDocument(
        ({ document }) =>
          document === window.activeTextEditor?.document && document.languageId === 'markdown' && this.showStatus(),
      ),
      workspace.onDidChangeConfiguration(() => this.showStatus()),
      this.link.onDidStart(() => this.chosen.forEach((_, uri) => this.send(uri))),
    );
  }

  private async toggle(): Promise<void> {
    const document = window.activeTextEditor?.document;
    if (!document || !hasCheckSwitch(document)) {
      return showNotice(
        'Open a DOT or Mermaid graph to turn its checks on or off. A .digraph file or fence always has them.',
      );
    }
    const uri = document.uri.toString();
    const enabled = !this.areOn(document);
    if (enabled === isOnBySetting(document)) this.chosen.delete(uri);
    else this.chosen.set(uri, enabled);
    this.send(uri);
    this.showStatus();
    await this.storage.update(STORAGE_KEY, [...this.chosen]);
  }

  private send(uri: string): void {
    this.link.notify(SET_CHECKS, { uri, enabled: this.chosen.get(uri) } satisfies SetChecksParams);
  }

  private showStatus(): void {
    const document = window.activeTextEditor?.document;
    if (!document || !hasCheckSwitch(document)) return this.status.hide();
    const areOn = this.areOn(document);
    this.status.text = areOn ? '$(check) Cycle checks on' : '$(circle-slash) Cycle checks off';
    this.status.tooltip = `Turn ${areOn ? 'off' : 'on'} cycle warnings and degree lenses in this file`;
    this.status.show();
  }
}

function isOnBySetting(document: TextDocument): boolean {
  return workspace.getConfiguration('edgewise', document.uri).get('dot.checks') === true;
}
