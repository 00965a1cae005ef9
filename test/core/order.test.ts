import assert from 'node:assert/strict';
import fc from 'fast-check';
import { bestOrder } from '../../src/core/best-order';
import { LowestFirst } from '../../src/core/lowest-first';
import { compareNaturally } from '../../src/core/natural-order';
import { stages } from '../../src/core/stages';
import { topologicalOrder } from '../../src/core/topological-order';
import { arcsOf, closure, forAll, graphOf, graphs, isAcyclic, range, sorted } from './graphs';

describe('topologicalOrder', () => {
  it('always takes the most preferred vertex that is ready', () =>
    forAll(
      graphs({ acyclic: true, vertices: 80, edges: 120 }),
      (graph, shift) => {
        const all = range(graph.vertexCount);
        const arcs = arcsOf(graph);
        for (const preference of [undefined, Int32Array.from(all, (v) => (v + shift) % all.length).reverse()]) {
          const expected = [];
          const isReady = (v) =>
            !expected.includes(v) && arcs.every(({ from, to }) => to !== v || expected.includes(from));
          while (expected.length < all.length) expected.push((preference ?? all).find(isReady));
          assert.deepEqual([...topologicalOrder(graph, preference)], expected);
        }
      },
      150,
    ));

  it('has no order exactly when there is a cycle', () =>
    forAll(graphs({ directed: true, edges: 6 }), (graph) => assert.equal(!!topologicalOrder(graph), isAcyclic(graph))));
});

describe('bestOrder', () => {
  it('keeps strong components together, and respects every edge between them', () =>
    forAll(graphs({ directed: true }), (graph) => {
      const order = [...bestOrder(graph).order];
      const reaches = closure(graph);
      assert.deepEqual(sorted(order), range(graph.vertexCount));
      order.forEach((early, first) =>
        order.slice(first).forEach((late, offset) => {
          if (!reaches[late][early]) return;
          for (const v of order.slice(first, first + offset + 1)) assert.ok(reaches[v][early] && reaches[early][v]);
        }),
      );
    }));

  it('goes round a cycle from its first vertex', () => {
    const ring = graphOf(4, [
      [0, 3],
      [3, 2],
      [2, 1],
      [1, 0],
    ]);
    assert.deepEqual([...bestOrder(ring).order], [0, 3, 2, 1]);
  });
});

describe('stages', () => {
  it('puts each component one stage after the latest that it waits for', () =>
    forAll(graphs({ directed: true, edges: 9 }), (graph) => {
      const { count, stageOf } = stages(graph, bestOrder(graph));
      const reaches = closure(graph);
      for (const v of range(graph.vertexCount)) {
        const before = range(graph.vertexCount).filter((u) => reaches[u][v] && !reaches[v][u]);
        assert.equal(stageOf[v], Math.max(-1, ...before.map((u) => stageOf[u])) + 1);
      }
      assert.equal(count, new Set(stageOf).size);
    }));
});

describe('LowestFirst', () => {
  it('gives up its numbers in rising order, across every level', () =>
    fc.assert(
      fc.property(fc.uniqueArray(fc.nat(39_999), { maxLength: 200 }), (values) => {
        const set = new LowestFirst(40_000);
        values.forEach((value) => set.add(value));
        assert.deepEqual(
          range(values.length + 1).map(() => set.take()),
          [...sorted(values), -1],
        );
      }),
      { seed: 3 },
    ));
});

describe('compareNaturally', () => {
  it('sorts as people do', () => {
    const names = [
      '',
      '2',
      '007',
      '7',
      '10',
      '9007199254740992',
      '9007199254740993',
      'a',
      'B',
      'b',
      'v2',
      'v2a',
      'v10',
      'Éb',
      'éc',
    ];
    assert.deepEqual(names.toReversed().sort(compareNaturally), names);
  });

  it('is a total order', () => {
    const name = fc.string({ unit: fc.constantFrom(...'0019aAb-_'), maxLength: 4 });
    fc.assert(
      fc.property(fc.uniqueArray(name, { minLength: 8 }), (names) => {
        names.sort(compareNaturally).forEach((a, at) => {
          for (const b of names.slice(at + 1)) assert.ok(compareNaturally(a, b) < 0 && compareNaturally(b, a) > 0);
        });
      }),
      { seed: 3, numRuns: 1000 },
    );
  });
});
