import { useWorkbench } from '../../harness';
import { Panel } from './panel';

for (const [place, options] of [
  ['in Restricted Mode', { restricted: true }],
  ['as a web extension', { web: true }],
] as const) {
  describe(`the preview ${place}`, () => {
    const workbench = useWorkbench(options);
    const panel = new Panel(workbench);

    it('shows the order, leads to the text, and edits it', async () => {
      await workbench.open('plan.digraph', 'design -> build\nship\n');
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
  });
}
