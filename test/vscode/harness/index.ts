import { join } from 'node:path';
import { cacheFolder } from '../../../scripts/paths';
import { Workbench, type WorkbenchOptions } from './workbench';

export { eventually } from './eventually';
export { COMMANDS, Workbench, type Theme, type WorkbenchOptions } from './workbench';

/** Starting VS Code takes longer than most suites do, so those that ask for nothing special share one. */
const shared = new Workbench();
let sharedStart: Promise<unknown> | undefined;

/**
 * A VS Code for the enclosing `describe`, with an empty workspace and the usual settings. With options, even `{}`, it is
 * newly started. Each test starts with no editor open, and leaves a screenshot if it fails.
 */
export function useWorkbench(options?: WorkbenchOptions): Workbench {
  const workbench = options ? new Workbench(options) : shared;
  before(async function () {
    if (options) return void (await workbench.start());
    if (!sharedStart) rootOf(this.test!.parent!).afterAll(() => shared.stop());
    await (sharedStart ??= shared.start());
  });
  afterEach(async function () {
    if (this.currentTest?.state === 'failed') {
      const path = join(
        cacheFolder,
        'failures',
        `${this.currentTest.fullTitle().replace(/\W+/g, '-').slice(0, 150)}.png`,
      );
      await workbench.screenshot(path);
      console.log(`      The window at the failure: ${path}`);
    }
    await workbench.closeAll();
  });
  after(() => (options ? workbench.stop() : workbench.reset()));
  return workbench;
}

function rootOf(suite: Mocha.Suite): Mocha.Suite {
  return suite.parent ? rootOf(suite.parent) : suite;
}
