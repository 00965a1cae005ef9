import { join } from 'node:path';
import { cacheFolder } from '../../../scripts/paths';
import { Workbench, type WorkbenchOptions } from './workbench';

export { eventually } from './eventually';
export { Workbench, type Theme, type WorkbenchOptions } from './workbench';

/** One VS Code for the enclosing `describe`. Each test starts with no editor open, and leaves a screenshot if it fails. */
export function useWorkbench(options?: WorkbenchOptions): Workbench {
  const workbench = new Workbench(options);
  before(() => workbench.start());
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
  after(() => workbench.stop());
  return workbench;
}
