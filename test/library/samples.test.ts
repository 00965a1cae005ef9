import assert from 'node:assert/strict';
import {
  acyclicGraph,
  connectedComponents,
  cyclicGraph,
  disconnectedGraph,
  findCycle,
  gridGraph,
  randomGraph,
} from '../../src/library';
import { range } from '../core/graphs';

describe('samples', () => {
  const KINDS = [
    [randomGraph, (n) => [0, n * (n - 1)], () => true],
    [acyclicGraph, (n) => [0, (n * (n - 1)) / 2], (graph) => !findCycle(graph)],
    [cyclicGraph, (n) => [2, n * (n - 1)], findCycle],
    [
      disconnectedGraph,
      (n) => [n - 2, Math.floor((n * n - 2 * n + 1) / 2)],
      (graph) => connectedComponents(graph).count === 2,
    ],
  ];
  for (const [make, limitsOf, hasShape] of KINDS) {
    it(`${make.name} has its shape at every size that is possible, and refuses any other`, () => {
      for (const vertices of [2, 3, 4, 7]) {
        const [least, most] = limitsOf(vertices);
        for (let edges = least; edges <= most; edges++) {
          const graph = make({ vertices, edges, seed: edges, maxWeight: 3 });
          assert.deepEqual(graph.vertices(), range(vertices));
          assert.deepEqual(
            [graph.edgeCount, new Set(graph.edges().map(({ from, to }) => `${from} ${to}`)).size],
            [edges, edges],
          );
          assert.ok(
            hasShape(graph) && graph.edges().every(({ from, to, weight }) => from !== to && [1, 2, 3].includes(weight)),
          );
        }
        for (const edges of [least - 1, most + 1, 1.5])
          assert.throws(() => make({ vertices, edges }), /"edges" must be/);
      }
    });

    it(`${make.name} depends on its seed alone`, () => {
      const [first, again, other] = [5, 5, 6].map((seed) => String(make({ vertices: 30, edges: 60, seed })));
      assert.ok(first === again && first !== other);
    });
  }

  it('makes as many components as are asked for', () => {
    for (const components of [3, 6, 10]) {
      const graph = disconnectedGraph({ vertices: 10, edges: 2 * (10 - components), components });
      assert.equal(connectedComponents(graph).count, components);
    }
  });

  it('makes a grid', () => {
    assert.equal(String(gridGraph({ rows: 2, columns: 2 })), '0 -> 1\n0 -> 2\n1 -> 3\n2 -> 3');
    assert.throws(() => gridGraph({ rows: 0, columns: 2 }), /"rows" must be/);
  });
});
