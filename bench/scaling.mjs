// Ten million edges beside one million, as whole processes.
import { checkOrder } from './check-order.mjs';
import { chain, edgeList, MILLION, randomAcyclic, scratchFile } from './shapes.mjs';
import { atMost, CLI, inTurns, runNode } from './timing.mjs';

export async function measure() {
  const rows = [];
  for (const make of [randomAcyclic, chain]) {
    const shapes = { small: make(MILLION), large: make(10 * MILLION) };
    const orderOf = (size) => {
      const path = scratchFile(`${size}.digraph`, edgeList(shapes[size]));
      return () => runNode([CLI, 'order', path]);
    };
    const { small, large } = await inTurns({ small: orderOf('small'), large: orderOf('large') }, 3);
    checkOrder(shapes.small, small.result.stdout);
    checkOrder(shapes.large, large.result.stdout);
    const beside = { shape: shapes.small.name, peer: '1M edges' };
    const memory = { ours: large.result.megabytes, theirs: small.result.megabytes, unit: 'MB' };
    rows.push(
      atMost(15, { work: '`edgewise order` on 10M edges', ...beside, ours: large.ms, theirs: small.ms }),
      atMost(11, { work: 'Its peak memory', ...beside, ...memory }),
    );
  }
  return rows;
}
