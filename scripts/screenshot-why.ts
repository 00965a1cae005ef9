import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Panel } from '../test/vscode/browser/preview/panel';
import type { Workbench } from '../test/vscode/harness/workbench';
import { projectRoot } from './paths';

const PACKAGE = 'd3-selection';

/** Arranges docs/images/why.png: this project's own lock file, a hover on a package, and its chains in the preview. */
export async function arrangeWhy(workbench: Workbench, panel: Panel): Promise<void> {
  const lock = readFileSync(join(projectRoot, 'package-lock.json'), 'utf8');
  const line = lock.slice(0, lock.indexOf(`"node_modules/${PACKAGE}"`)).split('\n').length;
  const hover = workbench.page.locator('.monaco-hover:visible');
  const showHover = async (): Promise<void> => {
    await workbench.execute('workbench.action.focusFirstEditorGroup');
    await workbench.moveCursor(line, 8);
    await workbench.execute('editor.action.showHover');
    await hover.getByText('is needed by').waitFor();
  };
  await workbench.setTheme('light');
  await workbench.open('package-lock.json', lock);
  await showHover();
  await hover.getByText('Show why in the preview').click();
  await panel.locator('.rows .row').first().waitFor();
  await workbench.execute('vscode.setEditorLayout', { orientation: 0, groups: [{ size: 0.52 }, { size: 0.48 }] });
  await workbench.page.mouse.move(0, 0);
  await panel.settled();
  await showHover();
}
