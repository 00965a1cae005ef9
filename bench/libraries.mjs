// `edgewise order` beside short programs that do the same with a graph library, as whole processes.
import { checkOrder } from './check-order.mjs';
import { edgeList, randomAcyclic, scratchFile } from './shapes.mjs';
import { asFastAs, atMost, CLI, inTurns, peerScript, pythonWith, runNode, runProcess } from './timing.mjs';

export async function measure() {
  const shape = randomAcyclic();
  const path = scratchFile('libraries.digraph', edgeList(shape));
  const python = pythonWith('networkx');
  const { ours, ...peers } = await inTurns(
    {
      ours: () => runNode([CLI, 'order', path]),
      graphology: () => runNode([peerScript('order-graphology.mjs'), path]),
      graphlib: () => runNode([peerScript('order-graphlib.mjs'), path]),
      NetworkX: () => runProcess(python, [peerScript('order_networkx.py'), path]),
    },
    3,
  );
  for (const { result } of [ours, ...Object.values(peers)]) checkOrder(shape, result.stdout);
  return [
    ...Object.entries(peers).map(([name, { ms }]) =>
      asFastAs(15, { work: '`edgewise order`', shape: shape.name, peer: name, ours: ours.ms, theirs: ms }),
    ),
    atMost(1 / 3, {
      work: 'Its peak memory',
      shape: shape.name,
      peer: 'graphology',
      ours: ours.result.megabytes,
      theirs: peers.graphology.result.megabytes,
      unit: 'MB',
    }),
  ];
}
