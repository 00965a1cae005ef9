import assert from 'node:assert/strict';
import { eventually, useWorkbench } from '../harness';
import { Panel } from './preview/panel';

describe('text that is no edge list', () => {
  const workbench = useWorkbench();
  const panel = new Panel(workbench);

  async function quickFix(title: string, expected: string): Promise<void> {
    await workbench.moveCursor(1, 3);
    await workbench.openActions(new RegExp(`^${title}`));
    await workbench.press('Enter');
    await eventually(async () => assert.equal(await workbench.text(), expected));
    await workbench.expectCount('.squiggly-error, .squiggly-info', 0);
  }

  it('asks what a line above the arrows is', async () => {
    await workbench.open('titled.digraph', 'Our release plan\na -> b\nb -> c\n');
    await workbench.expectCount('.squiggly-error', 1);
    await quickFix('Read it as a title', '# Our release plan\na -> b\nb -> c\n');
  });

  it('draws a pasted table, and rewrites it as arrows', async () => {
    await workbench.open('pasted.digraph', ' source | target\n--------+--------\n a      | b\n b      | c\n(2 rows)\n');
    await workbench.expectCount('.squiggly-info', 1);
    await workbench.lens('Preview').click();
    await panel.expectVertices(['a', 'b', 'c']);
    await workbench.open('pasted.digraph');
    await quickFix('Rewrite the table as arrows', 'a -> b\nb -> c\n');
  });
});
