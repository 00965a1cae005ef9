import assert from 'node:assert/strict';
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
});
