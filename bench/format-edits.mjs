// Edits in large DOT and Mermaid files, beside opening the file. Each edit includes the reading that checks it.
import assert from 'node:assert/strict';
import { startServer, URI } from './server.mjs';
import { allShapes, MILLION, nameOf } from './shapes.mjs';
import { atMost, median, timed } from './timing.mjs';

const ROUNDS = 3;

const FORMATS = {
  DOT: (pairs) => `digraph {\n${pairs.map(([from, to]) => `  "${from}" -> "${to}";\n`).join('')}}\n`,
  Mermaid: (pairs) => `flowchart LR\n${pairs.map(([from, to]) => `  ${from} --> ${to}\n`).join('')}`,
};

async function playRound(text, [from, to]) {
  const server = await startServer();
  try {
    const times = { opening: (await timed(() => server.open(text))).ms };
    for (const [work, method, params] of [
      ['Removing an edge', 'removeEdge', { from, to }],
      ['Removing a vertex', 'removeVertex', { from }],
      ['Renaming a vertex', 'renameVertex', { from, to: 'renamed' }],
    ]) {
      const { ms, result } = await timed(() =>
        server.request(`edgewise/${method}`, { uri: URI, version: 1, ...params }),
      );
      assert.ok(result.edits?.length > 0, result.refusal);
      times[work] = ms;
    }
    return times;
  } finally {
    server.stop();
  }
}

export async function measure() {
  const [shape] = allShapes(MILLION / 10);
  const idOf = (vertex) => nameOf(vertex).replace(/\W/g, '_');
  const pairs = Array.from(shape.from, (from, edge) => [idOf(from), idOf(shape.to[edge])]);
  const rows = [];
  for (const [format, write] of Object.entries(FORMATS)) {
    const rounds = [];
    for (let round = 0; round < ROUNDS; round++) rounds.push(await playRound(write(pairs), pairs[pairs.length >> 1]));
    const timeOf = (work) => median(rounds.map((times) => times[work]));
    const [worst] = Object.keys(rounds[0])
      .slice(1)
      .sort((a, b) => timeOf(b) - timeOf(a));
    const beside = { shape: `${shape.name}, ${pairs.length.toLocaleString('en-US')} edges`, peer: 'opening the file' };
    rows.push(
      atMost(3, {
        work: `${worst} in ${format}, the slowest edit`,
        ...beside,
        theirs: timeOf('opening'),
        ours: timeOf(worst),
      }),
    );
  }
  return rows;
}
