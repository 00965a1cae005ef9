import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { eventually, useWorkbench } from '../harness';
import { Panel } from './preview/panel';

describe('editing other formats in VS Code', () => {
  const workbench = useWorkbench();
  const panel = new Panel(workbench);
  const hasText = (expected) => eventually(async () => assert.equal(await workbench.text(), expected));
  const serverRuns = () =>
    execFileSync('ps', ['-ww', '-A', '-o', 'pgid=,args='], { encoding: 'utf8' })
      .split('\n')
      .some((line) => parseInt(line) === workbench.processGroup && /edgewise.*dist.server\.js/.test(line));
  const activation = () =>
    eventually(async () =>
      assert.ok(
        await workbench.evaluate(async ({ commands }) => (await commands.getCommands()).includes('edgewise.showEdges')),
      ),
    );

  it('starts no server for Markdown until it has a graph, and then edits that from its picture', async () => {
    const prose = '# Plan\n\n```mermaid\nsequenceDiagram\n```\n\n';
    await workbench.open('notes.md', prose);
    await activation();
    await workbench.page.waitForTimeout(1500);
    assert.equal(serverRuns(), false);

    const chart = (last) => `${prose}\`\`\`mermaid\nflowchart LR\n  A[Design] --> B --- C\n${last}\`\`\`\n`;
    await panel.setText(chart(''));
    await eventually(() => assert.ok(serverRuns()));
    await workbench.execute('edgewise.openPreviewToSide');
    await panel.settled();
    await panel.drag('Design', 'C');
    await hasText(chart('  A --> C\n'));
    await panel.edge('Design', 'C').waitFor({ state: 'attached' });
    await panel.settled();
    await panel.vertex('Design').click();
    await panel.canvas.press('F2');
    await panel.pick('Sketch it');
    await hasText(chart('  A --> C\n').replace('Design', 'Sketch it'));
  });

  it('edits a CSV edge table from its picture', async () => {
    const table = 'Source,Target,Weight\na,b,2\nb,c,3\n';
    await panel.open('edges.csv', table);
    await panel.drag('a', 'c');
    await hasText(`${table}a,c,1\n`);
  });
});
