import assert from 'node:assert/strict';
import { useWorkbench } from '../harness';
import { Panel } from './preview/panel';
import { itDoesTheOtherJobs } from './readme-jobs';

describe('Restricted Mode', () => {
  const workbench = useWorkbench({ restricted: true });

  it('has warnings, lenses and the preview', async () => {
    await workbench.open('plan.digraph', 'a -> b\nb -> a');
    assert.equal(await workbench.evaluate(({ workspace }) => workspace.isTrusted), false);
    await workbench.expectCount('.squiggly-warning', 1);
    await workbench.lens('Preview').click();
    await new Panel(workbench).expectVertices(['a', 'b']);
  });

  itDoesTheOtherJobs(workbench);
});
