import assert from 'node:assert/strict';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import type { BrowserContextOptions, FrameLocator, Locator, Page, Request, Worker } from 'playwright-core';
import type * as VSCode from 'vscode';
import type { CodeServer } from '../../../scripts/code-server/server';
import { projectRoot, vsixPath } from '../../../scripts/paths';
import { eventually } from './eventually';
import { QUIET_SETTINGS, Session, VIEWPORT } from './session';

export interface WorkbenchOptions {
  /** User settings to start with. */
  settings?: Record<string, unknown>;
  /** Opens the folder in Restricted Mode. */
  restricted?: boolean;
  /** Runs the extension's `browser` entry in the browser's extension host, on a virtual workspace. */
  web?: boolean;
  /** The folders of other extensions to install. */
  extensions?: string[];
  /** Playwright's options for the page, such as `viewport`, `deviceScaleFactor` or `reducedMotion`. */
  page?: BrowserContextOptions;
}

const DECLARED: { command: string; title: string }[] = JSON.parse(
  readFileSync(join(projectRoot, 'package.json'), 'utf8'),
).contributes.commands;

/** The extension's commands. A `title` lacks the algorithms' names that end its `label` in the palette. */
export const COMMANDS = DECLARED.map(({ command, title }) => ({
  command,
  title: title.replace(/ \(.*/, ''),
  label: `Edgewise: ${title}`,
}));

const START_PATIENCE = 180_000;

const THEMES = {
  light: { name: 'Default Light Modern', className: 'vs' },
  dark: { name: 'Default Dark Modern', className: 'vs-dark' },
  'high-contrast': { name: 'Default High Contrast', className: 'hc-black' },
  'high-contrast-light': { name: 'Default High Contrast Light', className: 'hc-light' },
};
export type Theme = keyof typeof THEMES;

/** A real VS Code with edgewise.vsix installed, driven through its window as a user would. */
export class Workbench {
  page!: Page;
  private session?: Session;
  private driver!: Worker;
  /** The user settings that tests have changed. */
  private readonly changedSettings = new Set<string>();
  /** The files of the extension that a webview has asked for and not yet got. */
  private readonly loading = new Set<Request>();

  constructor(private readonly options: WorkbenchOptions = {}) {}

  /** The workspace on disk. A web workbench does not use it. */
  get folder(): string {
    return this.session!.folder;
  }

  /** Holds every process of this VS Code, the language server included. */
  get processGroup(): number {
    return this.session!.server.processGroup!;
  }

  async start(): Promise<this> {
    const { settings, restricted, web, extensions = [], page } = this.options;
    const session = (this.session = new Session());
    const { server } = session;
    server.writeSettings({ ...QUIET_SETTINGS, ...settings });
    for (const folder of [join(__dirname, 'driver'), ...extensions]) {
      cpSync(folder, join(server.extensionsFolder, basename(folder)), { recursive: true });
    }
    install(server);
    if (web) removeNodeEntry(server.extensionsFolder);
    await server.serve({ trusted: !restricted });
    this.page = await session.newPage(page);
    this.page.on('request', (request) => request.url().includes('.vscode-resource.') && this.loading.add(request));
    this.page.on('requestfinished', (request) => this.loading.delete(request));
    this.page.on('requestfailed', (request) => this.loading.delete(request));
    await this.page.goto(server.addressOf(web ? 'memory:/' : session.folder), { timeout: START_PATIENCE });
    await this.findDriver();
    return this;
  }

  async stop(): Promise<void> {
    await this.session?.end();
  }

  /** Takes back what a suite has done to the workspace, the settings and the window. */
  async reset(): Promise<void> {
    const settings: Record<string, unknown> = { ...QUIET_SETTINGS, ...this.options.settings };
    for (const key of [...this.changedSettings]) await this.setSetting(key, settings[key]);
    this.changedSettings.clear();
    await this.evaluate(async ({ workspace, Uri }) => {
      const { uri } = workspace.workspaceFolders![0];
      const entries = await workspace.fs.readDirectory(uri);
      await Promise.all(entries.map(([name]) => workspace.fs.delete(Uri.joinPath(uri, name), { recursive: true })));
    });
    await this.page.setViewportSize(VIEWPORT);
    if (await this.page.locator('.monaco-workbench.nosidebar').count()) {
      await this.execute('workbench.action.toggleSidebarVisibility');
    }
  }

  /** Calls a function with the real API, to arrange or inspect. It runs in another extension and sees no closure. */
  evaluate<R, A = undefined>(action: (vscode: typeof VSCode, argument: A) => R | PromiseLike<R>, argument?: A) {
    const call = `(${action.toString()})(globalThis.drivenVscode, ${JSON.stringify(argument)})`;
    return this.driver.evaluate<R>(`{ const __name = (value) => value; ${call} }`);
  }

  /** Writes a file in the workspace. */
  async write(name: string, text: string): Promise<void> {
    await this.evaluate(
      (vscode, { name, text }) => {
        const uri = vscode.Uri.joinPath(vscode.workspace.workspaceFolders![0].uri, name);
        return vscode.workspace.fs.writeFile(uri, new TextEncoder().encode(text));
      },
      { name, text },
    );
  }

  /** Opens a file of the workspace in the first editor group, after writing it if there is a text. */
  async open(name: string, text?: string): Promise<void> {
    if (text !== undefined) await this.write(name, text);
    await this.evaluate(async (vscode, name) => {
      const uri = vscode.Uri.joinPath(vscode.workspace.workspaceFolders![0].uri, name);
      await vscode.window.showTextDocument(uri, { viewColumn: vscode.ViewColumn.One, preview: false });
    }, name);
    if (text === undefined) return;
    // VS Code may still hold an earlier file of this name.
    await this.execute('workbench.action.files.revert');
  }

  /** Focuses the first group's editor and puts the cursor there. Both numbers count from 1; too large is the end. */
  async moveCursor(line = Number.MAX_SAFE_INTEGER, column = Number.MAX_SAFE_INTEGER): Promise<void> {
    await this.evaluate(
      async (vscode, [line, column]) => {
        const { document } = vscode.window.visibleTextEditors.find(({ viewColumn }) => viewColumn === 1)!;
        const cursor = document.validatePosition(new vscode.Position(line - 1, column - 1));
        await vscode.window.showTextDocument(document, { viewColumn: 1, selection: new vscode.Range(cursor, cursor) });
      },
      [line, column],
    );
  }

  /** Types key by key. A line break never accepts a suggestion. */
  async type(text: string): Promise<void> {
    for (const [index, line] of text.split('\n').entries()) {
      if (index > 0) await this.execute('type', { text: '\n' });
      await this.page.keyboard.type(line);
    }
  }

  /** Presses keys in turn: `press('Control+k', 'v')`. */
  async press(...keys: string[]): Promise<void> {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  /** Runs a command from the palette, such as "File: Save". One of ours needs no algorithm names in its title. */
  async runCommand(given: string): Promise<void> {
    const title = COMMANDS.find((each) => each.title === given.replace(/^Edgewise: /, ''))?.label ?? given;
    // The palette does not refresh, so it is opened again until the command is there.
    let patience = 500;
    await eventually(async () => {
      await this.execute('workbench.action.closeQuickOpen');
      await this.execute('workbench.action.quickOpen', `>${title}`);
      await this.quickPickRow(title).waitFor({ timeout: (patience += 500) });
    });
    await this.quickPickRow(title).click();
  }

  /** Chooses the row with this label in the list that is open. */
  async pick(label: string): Promise<void> {
    await this.quickInput.fill(label);
    await this.quickPickRow(label).click();
  }

  /** Opens the menu of quick fixes at the cursor, or the one of `command`, and waits until it has this row. */
  async openActions(title: string | RegExp, command = 'editor.action.quickFix'): Promise<void> {
    const row = this.page.locator('.action-widget .monaco-list-row').getByText(title, { exact: true }).first();
    // 250 ms after the cursor or the diagnostics change, VS Code asks for its light bulb and drops any open request.
    await eventually(async () => {
      await this.press('Escape');
      await this.execute(command);
      await row.waitFor({ timeout: 5000 });
    });
  }

  /** The text field of the palette, a quick pick, an input box or a file dialog. */
  get quickInput(): Locator {
    return this.page.locator('.quick-input-widget .quick-input-box input');
  }

  quickPickRow(label: string): Locator {
    const name = this.page.locator('.label-name').getByText(label, { exact: true });
    return this.page.locator('.quick-input-list .monaco-list-row').filter({ has: name }).first();
  }

  /** Runs a command by its id and waits for its end. */
  async execute(command: string, ...args: unknown[]): Promise<void> {
    await this.evaluate(
      async (vscode, { command, args }) => void (await vscode.commands.executeCommand(command, ...args)),
      { command, args },
    );
  }

  /** Sets a user setting; undefined removes it. */
  async setSetting(key: string, value: unknown): Promise<void> {
    this.changedSettings.add(key);
    await this.evaluate((vscode, { key, value }) => vscode.workspace.getConfiguration().update(key, value, true), {
      key,
      value,
    });
  }

  async setTheme(theme: Theme): Promise<void> {
    await this.setSetting('workbench.colorTheme', THEMES[theme].name);
    await this.page.locator(`.monaco-workbench.${THEMES[theme].className}`).waitFor();
  }

  /** VS Code's own frame around the newest visible webview, which swaps its pages. */
  get webviewHost(): FrameLocator {
    return this.page.locator('iframe.webview:visible').last().contentFrame();
  }

  /** The page inside the newest visible webview: the graph's panel, or the Markdown preview. */
  get webview(): FrameLocator {
    return this.webviewHost.frameLocator('#active-frame');
  }

  /** The text of the active editor, or else of the first visible one. */
  text(): Promise<string> {
    return this.evaluate(({ window }) => (window.activeTextEditor ?? window.visibleTextEditors[0]).document.getText());
  }

  /** Waits until the window holds this many of an element, such as `.squiggly-warning`. */
  async expectCount(selector: string, count: number): Promise<void> {
    await eventually(async () => assert.equal(await this.page.locator(selector).count(), count, selector));
  }

  /** The code lens with this title. */
  lens(title: string): Locator {
    return this.page.locator('.codelens-decoration a').getByText(title, { exact: true });
  }

  /** A notification that holds this text. */
  notification(text: string | RegExp): Locator {
    return this.page.locator('.notification-toast').filter({ hasText: text });
  }

  /** Closes every editor, unsaved or not, and whatever else is open. */
  async closeAll(): Promise<void> {
    await this.endLoading();
    await this.evaluate(async ({ commands, window, workspace }) => {
      await commands.executeCommand('workbench.action.closeQuickOpen');
      // A webview may take the focus back at any moment, and is then closed in the text's place.
      for (let document; (document = workspace.textDocuments.find(({ isDirty }) => isDirty));) {
        await window.showTextDocument(document, { viewColumn: 1 });
        await commands.executeCommand('workbench.action.revertAndCloseActiveEditor');
      }
      await commands.executeCommand('workbench.action.closeAllGroups');
      await commands.executeCommand('workbench.action.closePanel');
      await commands.executeCommand('notifications.clearAll');
    });
  }

  /** Reloads the window, as Developer: Reload Window does. */
  async reload(): Promise<void> {
    await Promise.all([this.page.waitForEvent('load'), this.runCommand('Developer: Reload Window')]);
    await this.findDriver();
  }

  async screenshot(path: string): Promise<void> {
    await this.page.screenshot({ path });
  }

  /** VS Code's service worker waits 30 s for the file of a webview that has closed, and the next webview waits for it. */
  private async endLoading(): Promise<void> {
    const pages = this.page.frames().filter((frame) => frame.parentFrame()?.parentFrame());
    // A page may be gone by now.
    await Promise.allSettled(pages.map((page) => page.evaluate('void (fetch = () => new Promise(() => {}))')));
    await eventually(() => {
      const awaited = [...this.loading].filter((request) => !request.frame().isDetached());
      assert.equal(awaited.at(0)?.url(), undefined);
    });
  }

  private async findDriver(): Promise<void> {
    this.driver = await eventually(async () => {
      for (const worker of this.page.workers()) {
        if (await worker.evaluate('"drivenVscode" in globalThis')) return worker;
      }
      assert.fail('VS Code did not start the driver extension.');
    }, START_PATIENCE);
  }
}

let installed: string | undefined;

/** VS Code's installer takes seconds, so it runs once, and later profiles get a copy of what it unpacked. */
function install(server: CodeServer): void {
  if (installed) return cpSync(installed, server.extensionsFolder, { recursive: true });
  server.install(vsixPath);
  const copy = (installed = mkdtempSync(join(tmpdir(), 'edgewise-installed-')));
  process.once('exit', () => rmSync(copy, { recursive: true, force: true }));
  const name = installedName(server.extensionsFolder);
  cpSync(join(server.extensionsFolder, name), join(copy, name), { recursive: true });
}

function installedName(extensionsFolder: string): string {
  return readdirSync(extensionsFolder).find((name) => name.startsWith('edgewise.'))!;
}

/** An extension without `main` can only run in the browser's extension host, as on vscode.dev. */
function removeNodeEntry(extensionsFolder: string): void {
  const path = join(extensionsFolder, installedName(extensionsFolder), 'package.json');
  writeFileSync(path, JSON.stringify({ ...JSON.parse(readFileSync(path, 'utf8')), main: undefined }));
}
