// `edgewise order` beside GNU tsort, as whole processes. Only on acyclic shapes: tsort searches anew for each cycle.
import { checkOrder } from './check-order.mjs';
import { chain, edgeList, hub, randomAcyclic, scratchFile } from './shapes.mjs';
import { asFastAs, CLI, inTurns, runProcess } from './timing.mjs';

export async function measure() {
  const rows = [];
  for (const shape of [randomAcyclic(), chain(), hub()]) {
    const path = scratchFile('order.digraph', edgeList(shape));
    const { ours, theirs } = await inTurns(
      { ours: () => runProcess(process.execPath, [CLI, 'order', path]), theirs: () => runProcess('tsort', [path]) },
      7,
    );
    for (const { result } of [ours, theirs]) checkOrder(shape, result.stdout);
    rows.push(
      asFastAs(4, { work: '`edgewise order`', shape: shape.name, peer: 'GNU tsort', ours: ours.ms, theirs: theirs.ms }),
    );
  }
  return rows;
}
