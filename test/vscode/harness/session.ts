import { mkdirSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Browser, BrowserContextOptions, Page } from 'playwright-core';
import { CodeServer } from '../../../scripts/code-server/server';
import { launchBrowser } from './chromium';
import { PATIENCE } from './eventually';

/** Turns off what would interrupt a test or differ from run to run. */
export const QUIET_SETTINGS = {
  'workbench.startupEditor': 'none',
  'workbench.tips.enabled': false,
  'workbench.colorTheme': 'Default Light Modern',
  'workbench.welcomePage.walkthroughs.openOnInstall': false,
  'chat.commandCenter.enabled': false,
  'editor.minimap.enabled': false,
  'workbench.reduceMotion': 'on',
  'editor.cursorBlinking': 'solid',
  'extensions.ignoreRecommendations': true,
  'extensions.autoCheckUpdates': false,
  'files.autoSave': 'off',
  'files.hotExit': 'off',
  'git.enabled': false,
  'security.workspace.trust.startupPrompt': 'never',
  'telemetry.telemetryLevel': 'off',
};

export const VIEWPORT = { width: 1280, height: 800 };

/** A new folder with an empty `workspace` in it. Its name is short, because a socket's path must be. */
export function scratchFolder(): string {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'edgewise-')));
  mkdirSync(join(scratch, 'workspace'));
  return scratch;
}

/** A code-server with a profile and a workspace of its own, and a browser to look at it. */
export class Session {
  private readonly scratch = scratchFolder();
  readonly folder = join(this.scratch, 'workspace');
  readonly server = new CodeServer(this.scratch);
  private browser?: Browser;

  async newPage(options: BrowserContextOptions = {}): Promise<Page> {
    this.browser ??= await launchBrowser();
    const page = await this.browser.newPage({
      viewport: VIEWPORT,
      permissions: ['clipboard-read', 'clipboard-write'],
      ...options,
    });
    page.setDefaultTimeout(PATIENCE);
    // tsx wraps named functions in a call to __name, also in those that are sent to the page.
    await page.addInitScript('globalThis.__name = (value) => value');
    return page;
  }

  async end(): Promise<void> {
    await this.browser?.close();
    await this.server.stop();
    rmSync(this.scratch, { recursive: true, force: true, maxRetries: 5 });
  }
}
