import assert from 'node:assert/strict';
import { SAMPLES } from '../../formats/dependencies/samples';
import { eventually } from '../harness';
import { Panel } from './preview/panel';

/** The README's jobs beyond writing a `.digraph` file, for each kind of host in which they could break. */
export function itDoesTheOtherJobs(workbench): void {
  const panel = new Panel(workbench);

  it('shows the order, leads to the text, and edits it', async () => {
    await workbench.open('steps.digraph', 'design -> build\nship\n');
    await panel.ask('Show Topological Order');
    await panel.expectVertices(['design', 'build', 'ship']);
    await panel.vertex('ship').click();
    await panel.expectSelection(2, 'ship');
    await panel.drag('ship', 'design');
    await panel.expectRows([
      ['1', 'ship', '1'],
      ['2', 'design', '2'],
      ['3', 'build', '3'],
    ]);
  });

  it('answers for a lock file and a task table', async () => {
    await workbench.open('pnpm-lock.yaml', SAMPLES.pnpm.text);
    await workbench.execute('edgewise.showDuplicates');
    await panel.row('2.0.0').first().waitFor();

    await workbench.open('plan.csv', 'Task,Duration,Depends On\ndig,2,\npour,3,dig\n');
    await workbench.execute('edgewise.showCriticalPath');
    await panel.expectText('.preview', /Critical path from "dig" to "pour": length 5/);
  });

  it('marks a broken rule, and renames in DOT', async () => {
    const rules = [{ forbid: { from: 'ui/**', to: 'db/**' } }];
    await workbench.open('edgewise.json', JSON.stringify({ graphs: [{ files: ['layers.dot'], rules }] }));
    await workbench.open('layers.dot', 'digraph { "ui/a" -> api -> "db/b"; "ui/a" -> "db/b" }');
    await workbench.expectCount('.squiggly-warning', 1);

    await workbench.evaluate(async ({ commands, Position, window, workspace }) => {
      const place = [window.activeTextEditor.document.uri, new Position(0, 21)];
      await workspace.applyEdit(
        await commands.executeCommand('vscode.executeDocumentRenameProvider', ...place, 'my-api'),
      );
    });
    await eventually(async () => assert.match(await workbench.text(), /"ui\/a" -> "my-api" -> "db\/b"/));
  });

  it('warns of an import cycle', async () => {
    await workbench.write('cart.ts', "import { price } from './price';\nexport const cart = price;\n");
    await workbench.write('price.ts', 'export const price = 1;\n');
    await workbench.open('edgewise.json', JSON.stringify({ graphs: [{ imports: ['.'] }] }));
    await workbench.open('price.ts');
    await workbench.lens('imported by 1 file').waitFor();
    await workbench.moveCursor(1, 1);
    await workbench.execute('type', { text: "import './cart';\n" });
    await workbench.expectCount('.squiggly-warning', 1);
    await workbench.write('edgewise.json', '{}');
    await workbench.expectCount('.squiggly-warning', 0);
  });

  it('opens an example of several files, which can be edited and fixed', async () => {
    await workbench.execute('edgewise.openExample', 'teams-map/map.digraph');
    await workbench.lens('13 vertices, 17 edges in 7 files, acyclic').waitFor();
    await workbench.moveCursor();
    await workbench.type('web -> web');
    await workbench.expectCount('.squiggly-warning', 1);
    await workbench.openActions(/^Remove/);
    await workbench.press('Enter');
    await workbench.expectCount('.squiggly-warning', 0);
  });
}
