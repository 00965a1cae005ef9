import assert from 'node:assert/strict';
import { eventually, useWorkbench } from '../../harness';
import { chain, Panel } from './panel';

const DIAMOND = 's -> a : 3\ns -> b : 2\na -> t : 1\nb -> t : 5\ns -> t : 9\n';
const LOOP = 'a -> b\nb -> a\nb -> c\n';

/** For each command: the text, the vertices to pick, a row of the table, and a part of the picture. */
const CASES: Record<string, [string, string[], string[], string]> = {
  'Show Statistics': [DIAMOND, [], ['Edges', '5'], '.node[aria-label="s"]'],
  'Show Topological Order': [DIAMOND, [], ['4', 't', '3'], '.node[aria-label="t, Stage 3"]'],
  'Show Cycles': [LOOP, [], ['1', 'a → b → a', '2'], '.edge.cycle[aria-label^="b to a"]'],
  'Show Degrees': [DIAMOND, [], ['t', '3', '0'], '.node.noted[aria-label^="t, 3 in"]'],
  'Show Strong Components': [LOOP, [], ['1', '2', 'a, b'], '.cluster'],
  'Show Connected Components': ['a -> b\nc -> d -> e\n', [], ['1', '3', 'c, d, e'], '.cluster'],
  'Show Shortest Path': [DIAMOND, ['s', 't'], ['2', 't', '1', '4'], '.edge.result[aria-label^="a to t"]'],
  'Show Distances': [DIAMOND, ['s'], ['s', 't', '4'], '.node[aria-label^="t, 4"]'],
  'Show Critical Path': [DIAMOND, [], ['1', 't', '9', '0'], '.edge.result[aria-label^="s to t"]'],
  'Show Traversal': [DIAMOND, ['s'], ['t', 'a', '2', '3', '4'], '.node[aria-label^="t, 3/4"]'],
  'Show Downstream': [DIAMOND, ['a'], ['t', '1'], '.node.result[aria-label^="t,"]'],
  'Show Upstream': [DIAMOND, ['a'], ['s', '1'], '.node.result[aria-label^="s,"]'],
  'Show All Paths Between': [LOOP, ['a', 'c'], ['b', 'c'], '.node.target[aria-label^="c,"]'],
  'Show Minimum Spanning Tree': [DIAMOND, [], ['a', 't', '1'], '.edge.muted[aria-label^="s to t"]'],
  'Show Maximum Flow': [DIAMOND, ['s', 't'], ['s', 'a', '1', '3'], '.edge.cut[aria-label^="a to t, 1/1"]'],
  'Show Redundant Edges': [DIAMOND, [], ['s', 't'], '.edge.removed[aria-label^="s to t"]'],
  'Show Edges That Break All Cycles': [
    'a -> b : 5\nb -> a : 1\n',
    [],
    ['b', 'a'],
    '.edge.removed[aria-label^="b to a"]',
  ],
};

const HEADINGS = { 'Show Downstream': 'What Is Blocked Without This', 'Show Upstream': 'What Must Come Before This' };

describe('analyses in the preview', () => {
  const workbench = useWorkbench();
  const panel = new Panel(workbench);

  const expectRowStarting = (start: string[]) =>
    eventually(async () => {
      const rows = await panel.rows();
      const isThere = rows.some((row) => start.every((cell, column) => row[column] === cell));
      assert.ok(isThere, `${JSON.stringify(start)} is not among ${JSON.stringify(rows)}`);
    });

  it('answers each kind of question in a table and on the picture', async () => {
    for (const [number, [title, [text, picks, row, part]]] of Object.entries(CASES).entries()) {
      await workbench.open(`case-${number}.digraph`, text);
      await panel.ask(title, ...picks);
      await eventually(async () =>
        assert.equal(await panel.locator('h2').textContent(), HEADINGS[title] ?? title.replace('Show ', '')),
      );
      await expectRowStarting(row);
      await panel.locator(part).first().waitFor({ state: 'attached' });
    }
  });

  it('shows the order, leads from a row to the text, copies, and stays live', async () => {
    await workbench.open('plan.digraph', 'design -> build, manual\nbuild -> ship\n');
    await panel.ask('Show Topological Order');
    await panel.expectRows([
      ['1', 'design', '1'],
      ['2', 'build', '2'],
      ['3', 'manual', '2'],
      ['4', 'ship', '3'],
    ]);
    await panel.row('ship').click();
    await panel.expectSelection(2, 'ship');
    await panel.button('Copy the Result').click();
    const clipboard = () => workbench.evaluate(({ env }) => env.clipboard.readText());
    const shown = [['#', 'Vertex', 'Stage'], ...(await panel.rows())].map((cells) => `${cells.join('\t')}\n`).join('');
    await eventually(async () => assert.equal(await clipboard(), shown));

    await workbench.moveCursor();
    await workbench.type('ship -> build');
    await panel.expectText('.result-pane .notes', /Cycle: build → ship → build/);
    assert.equal(await panel.row('ship').getByRole('img', { name: 'On a cycle' }).count(), 1);
    await panel.button('Close the Result').click();
    await panel.locator('.result-pane').waitFor({ state: 'hidden' });
  });

  it('starts the list of vertices on the one under the cursor, wherever it stands in the file', async () => {
    await workbench.open('chain.digraph', chain(500));
    await workbench.moveCursor(499, 3);
    await workbench.runCommand('Edgewise: Show Downstream');
    await workbench.quickPickRow('step499').and(workbench.page.locator('.focused')).waitFor();
    await workbench.press('Enter');
    await panel.expectRows([
      ['step499', '0', ''],
      ['step500', '1', 'step499'],
    ]);
  });

  it('keeps the focus in the list from the first vertex of a path to the second', async () => {
    await panel.open('diamond.digraph', DIAMOND);
    await panel.canvas.click({ position: { x: 5, y: 5 } });
    await panel.ask('Show Shortest Path');
    await workbench.quickPickRow('s').waitFor();
    const first = await workbench.quickInput.getAttribute('placeholder');
    await workbench.quickInput.evaluate((input) => {
      globalThis.blurs = 0;
      input.addEventListener('blur', () => globalThis.blurs++);
    });
    await panel.pick('s');
    await eventually(async () => assert.notEqual(await workbench.quickInput.getAttribute('placeholder'), first));
    assert.equal(await workbench.page.evaluate(() => globalThis.blurs), 0);
    await panel.pick('t');
    await expectRowStarting(['2', 't']);
    await workbench.quickInput.waitFor({ state: 'hidden' });
  });

  it('starts an analysis from the toolbar, and changes its options and vertices', async () => {
    await panel.open('diamond.digraph', DIAMOND);
    await panel.choose('Analysis', 'Distances…');
    await workbench.quickPickRow('All pairs').click();
    await expectRowStarting(['b', 't', '5']);
    await panel.button('From: All pairs').click();
    await workbench.quickPickRow('b').click();
    await panel.expectRows([
      ['b', 'b', '0', ''],
      ['b', 't', '5', 'b'],
    ]);
    await workbench.webview.getByLabel('Hops').check();
    await expectRowStarting(['b', 't', '1']);
  });

  it('says why a question has no answer, and answers again once it has', async () => {
    await workbench.open('diamond.digraph', DIAMOND);
    await panel.ask('Show Shortest Path', 's', 't');
    await expectRowStarting(['2', 't']);
    await panel.setText('s -> a\n');
    await panel.expectText('.summary', /no vertex "t"/i);
    await panel.expectVertices(['s', 'a']);
    await panel.setText('s -> t\n');
    await expectRowStarting(['1', 't']);
  });

  it('steps and plays an algorithm on one layout, and keeps its place through an edit', async () => {
    await workbench.open('walk.digraph', 'a -> b, c\n');
    await panel.ask('Show Traversal', 'a');
    await panel.button('Step Through').click();
    await panel.expectText('.step-text', /^Step 0 of 8/);
    await panel.settled();
    const nodes = panel.locator('.step-node');
    const states = () => nodes.evaluateAll((all) => all.map((each) => `${each.textContent} ${each.dataset.state}`));
    const places = () =>
      nodes.evaluateAll((all) => all.map((each) => each.querySelector('text').getBoundingClientRect().toJSON()));
    const before = await places();
    for (let step = 0; step < 4; step++) await workbench.press('ArrowRight');
    await panel.expectText('.step-text', /^Step 4 of 8 Finish "b"/);
    assert.deepEqual(await states(), ['a1/ open', 'b2/3 done', 'c undefined']);
    assert.deepEqual(await places(), before);
    assert.ok(await panel.locator('.table').isHidden());
    await panel.button('Previous Step').click();
    assert.deepEqual(await panel.locator('.state-list li').allTextContents(), ['a', 'b']);
    await panel.setText('a -> x, b, c\n');
    await panel.expectText('.step-text', /^Step 6 of 11 Discover "b"/);
    await panel.setText('root -> x, b, c\n');
    await panel.expectText('.step-text', /^Step 6 of 11 Discover "b" from "root"/);
    await panel.locator('.player select').selectOption('16');
    await panel.button('Play').click();
    await panel.expectText('.step-text', /^Step 11 of 11/);
    await panel.button('Play').waitFor();
    await panel.button('Show the Answer').click();
    await panel.row('x').waitFor();
    assert.equal(await nodes.count(), 0);

    await panel.setText(`root -> step1\n${chain(1001)}`);
    await panel.row('step1').first().waitFor();
    await panel.button('Step Through').click();
    await panel.expectText('.step-refusal', /more than 2,000/);
    assert.ok(await panel.locator('.table').isVisible());
  });

  it('has elements only for the rows in sight of 400,000, and reaches the last by keyboard', async () => {
    await workbench.open('long.digraph', chain(400_000));
    await panel.ask('Show Topological Order');
    await expectRowStarting(['1', 'step1']);
    const table = panel.locator('.table');
    await table.evaluate((element) => element.scrollTo(0, (element.scrollHeight - element.clientHeight) / 2));
    await expectRowStarting(['200000', 'step200000']);
    assert.ok((await panel.rows()).length < 80);
    await table.press('End');
    await expectRowStarting(['400000', 'step400000']);
    const [row, frame] = [(await panel.row('step400000').boundingBox())!, (await table.boundingBox())!];
    assert.ok(Math.abs(row.y + row.height - frame.y - frame.height) < 20);
    await table.press('Enter');
    await panel.expectSelection(399_999, 'step400000');
  });
});
