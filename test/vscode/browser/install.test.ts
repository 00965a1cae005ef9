import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { projectRoot } from '../../../scripts/paths';
import { eventually, useWorkbench } from '../harness';

describe('the installed package', () => {
  const workbench = useWorkbench();

  it('lets a user type a graph, and still has the saved file after a reload', async () => {
    await workbench.open('plan.digraph', 'design -> build\n');
    await workbench.page.locator('.statusbar').getByText('Digraph', { exact: true }).waitFor();
    await workbench.moveCursor();
    await workbench.type('build -> test\ntest -> ship');
    await workbench.runCommand('File: Save');
    await workbench.page.locator('.tab:not(.dirty)').waitFor();
    await workbench.setTheme('dark');
    await workbench.reload();
    await eventually(async () => assert.equal(await workbench.text(), 'design -> build\nbuild -> test\ntest -> ship'));
  });

  it("shows every image of the README on the extension's page", async () => {
    const count = readFileSync(join(projectRoot, 'README.md'), 'utf8').match(/!\[|<img/g).length;
    await workbench.execute('extension.open', 'edgewise.edgewise');
    const areShown = (images: HTMLImageElement[]) => images.map(({ naturalWidth }) => naturalWidth > 0);
    const images = workbench.webview.locator('img');
    await eventually(async () => assert.deepEqual(await images.evaluateAll(areShown), Array(count).fill(true)));
  });
});
