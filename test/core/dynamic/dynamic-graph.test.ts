import assert from 'node:assert/strict';
import fc from 'fast-check';
import { buildAdjacency } from '../../../src/core/adjacency';
import { DynamicGraph } from '../../../src/core/dynamic/dynamic-graph';
import { holds } from '../../support/seeded';

const SIZE = 9;
const vertex = fc.nat(SIZE - 1);
const change = fc.oneof(fc.record({ add: fc.tuple(vertex, vertex) }), fc.record({ remove: fc.nat() }));

function hopsBetweenAll(edges) {
  const hops = Array.from({ length: SIZE }, (_, a) => Array.from({ length: SIZE }, (_, b) => (a === b ? 0 : Infinity)));
  for (let round = 0; round < SIZE; round++) {
    for (const row of hops) for (const [from, to] of edges) row[to] = Math.min(row[to], row[from] + 1);
  }
  return hops;
}

describe('DynamicGraph', () => {
  for (const [way, budget] of [
    ['by local work', Infinity],
    ['by full passes', 1],
  ]) {
    it(`keeps components, their order and shortest paths ${way}`, () =>
      holds(
        fc.property(
          fc.array(fc.tuple(vertex, vertex)),
          fc.array(change, { maxLength: 40, size: 'max' }),
          (first, changes) => {
            const edges = [...first];
            const [tails, heads] = [0, 1].map((end) => Int32Array.from(edges, (edge) => edge[end]));
            const graph = new DynamicGraph(
              SIZE,
              buildAdjacency(SIZE, tails, heads),
              buildAdjacency(SIZE, heads, tails),
              budget,
            );
            for (const { add, remove } of changes) {
              if (add) graph.addEdge(...edges[edges.push(add) - 1]);
              else if (edges.length > 0) graph.removeEdge(...edges.splice(remove % edges.length, 1)[0]);

              const hops = hopsBetweenAll(edges);
              for (const [from, to] of edges) assert.ok(graph.rank[from] <= graph.rank[to]);
              hops.forEach((row, a) =>
                row.forEach((distance, b) => {
                  assert.equal(graph.rank[a] === graph.rank[b], distance + hops[b][a] < Infinity);
                  assert.equal((graph.shortestPath(a, b)?.length ?? Infinity) - 1, distance);
                }),
              );
            }
          },
        ),
      ));
  }
});
