import assert from 'node:assert/strict';
import { useWorkbench } from '../harness';
import { Panel } from './preview/panel';

describe('the walkthrough', () => {
  const workbench = useWorkbench({ page: { viewport: { width: 1700, height: 900 } } });
  const panel = new Panel(workbench);
  const step = (id: string) => workbench.page.locator(`.getting-started-step[data-step-id$="#${id}"]`);
  const done = (id: string) => step(id).locator('.codicon.complete').waitFor({ state: 'attached' });

  async function press(id: string, button: string): Promise<void> {
    await step(id).locator('.step-title').click();
    await step(id).getByRole('button', { name: button }).click();
  }

  it('leads from a new file to a fixed cycle and its order, and ticks off each step', async () => {
    await workbench.execute('workbench.action.openWalkthrough', 'edgewise.edgewise#start');
    await press('new-file', 'New Graph File');
    await workbench.lens('4 vertices, 3 edges, acyclic').waitFor();
    await done('new-file');

    await press('preview', 'Open Preview');
    await done('preview');
    await panel.expectVertices(['design', 'build', 'test', 'ship']);

    // The focus returns to the text without a click in it, so the line goes where the new file left the cursor.
    await workbench.page
      .getByRole('tab', { name: /Untitled-1/ })
      .filter({ hasNotText: 'Preview' })
      .click();
    await workbench.type('ship -> build');
    await done('cycle');

    await workbench.openActions(/^Remove/);
    await workbench.press('Enter');
    await done('fix');

    await press('order', 'Show Topological Order');
    await done('order');
    await panel.row('ship').waitFor();
  });

  it('brings its own examples for the other steps, and ticks off a step only for an answer', async () => {
    await workbench.execute('workbench.action.openWalkthrough', 'edgewise.edgewise#start');
    await press('guard', 'Show Rule Violations');
    await workbench.notification('Open a graph first').waitFor();
    assert.equal(await step('guard').locator('.codicon.complete').count(), 0);

    const opened = (name: string) => workbench.page.getByRole('tab', { name }).first().waitFor();
    await press('dependencies', 'Open an Example Lock File');
    await opened('package-lock.json');
    await press('dependencies', 'Show Why a Vertex Is There');
    await panel.pick('@shop/pad@1.3.0');
    await done('dependencies');

    await press('plans', 'Open an Example Plan');
    await opened('house-plan.csv');
    await press('plans', 'Show Critical Path');
    await done('plans');

    await press('guard', 'Open an Example That Breaks a Rule');
    await workbench.expectCount('.squiggly-warning', 1);
    await press('guard', 'Show Rule Violations');
    await done('guard');
    await panel.row('ui/cart → db/products').waitFor();
  });
});
