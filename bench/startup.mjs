import { checkOrder } from './check-order.mjs';
import { chain, edgeList, scratchFile } from './shapes.mjs';
import { atMost, CLI, inTurns, runProcess } from './timing.mjs';

export async function measure() {
  const shape = chain(10);
  const path = scratchFile('ten.digraph', edgeList(shape, ' -> '));
  const empty = scratchFile('empty.js', '');
  const { ours, theirs } = await inTurns(
    {
      ours: () => runProcess(process.execPath, [CLI, 'order', path]),
      theirs: () => runProcess(process.execPath, [empty]),
    },
    41,
  );
  checkOrder(shape, ours.result.stdout);
  return [
    atMost(2, {
      work: '`edgewise order`',
      shape: 'ten lines',
      peer: 'an empty Node script',
      ours: ours.ms,
      theirs: theirs.ms,
    }),
  ];
}

export const summary = measure;
