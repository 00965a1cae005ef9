import assert from 'node:assert/strict';
import { maximumFlow } from '../../src/core/maximum-flow';
import { prim } from '../../src/core/prim';
import { minimumSpanningForest } from '../../src/core/spanning-forest';
import { totalWeight } from '../../src/core/weights';
import {
  arcsOf,
  assertNear,
  closure,
  forAll,
  graphOf,
  graphs,
  isAcyclic,
  randomEdges,
  range,
  subsets,
  sum,
  weightOf,
  wholeWeights,
} from './graphs';

describe('spanning trees', () => {
  for (const [kind, weight] of [
    ['without', undefined],
    ['with', wholeWeights(-2)],
  ]) {
    it(`the forest spans, and is the lightest that does, ${kind} weights`, () =>
      forAll(
        graphs({ weight, vertices: 6, edges: 8 }),
        (graph) => {
          const plain = graph.undirected();
          const spans = (edges) => String(closure(plain, edges)) === String(closure(plain));
          const forest = [...minimumSpanningForest(graph)];
          assert.ok(spans(forest) && isAcyclic(plain, forest));
          const forests = subsets(range(graph.edgeCount)).filter(
            (edges) => edges.length === forest.length && spans(edges),
          );
          assert.equal(weightOf(graph, forest), Math.min(...forests.map((edges) => weightOf(graph, edges))));
        },
        300,
      ));
  }

  it("Prim's tree grows from the root, and weighs what the forest does there", () =>
    forAll(graphs({ weight: wholeWeights(-2, 20), vertices: 40, edges: 90 }), (graph, root) => {
      const tree = prim(graph, root);
      const inTree = new Set([root]);
      for (const edge of tree) {
        assert.notEqual(inTree.has(graph.from[edge]), inTree.has(graph.to[edge]));
        inTree.add(graph.from[edge]).add(graph.to[edge]);
      }
      const there = minimumSpanningForest(graph).filter(
        (edge) => inTree.has(graph.from[edge]) || inTree.has(graph.to[edge]),
      );
      assert.deepEqual([tree.length, weightOf(graph, tree)], [there.length, weightOf(graph, there)]);
    }));

  it('adds decimals as people do', () =>
    assert.equal(
      totalWeight(
        graphOf(3, [
          [0, 1, 0.1],
          [1, 2, 0.2],
        ]),
        [0, 1],
      ),
      0.3,
    ));
});

function assertCertified(graph, source, sink, { value, flow, residual, cut, isSourceSide }) {
  const surplus = range(graph.vertexCount).map(() => 0);
  flow.forEach((carried, edge) => {
    assert.ok(carried <= graph.weight(edge) && carried >= (graph.directed ? 0 : -graph.weight(edge)));
    assertNear(residual[edge], graph.weight(edge) - carried);
    surplus[graph.from[edge]] -= carried;
    surplus[graph.to[edge]] += carried;
  });
  surplus.forEach((left, v) => assertNear(left, v === source ? -value : v === sink ? value : 0));
  assert.deepEqual([isSourceSide[source], isSourceSide[sink]], [1, 0]);
  assert.deepEqual(
    [...cut],
    arcsOf(graph)
      .filter((a) => isSourceSide[a.from] && !isSourceSide[a.to])
      .map((a) => a.edge),
  );
  assertNear(weightOf(graph, cut), value);
}

describe('maximumFlow', () => {
  const CAPACITIES = {
    unit: undefined,
    whole: wholeWeights(0),
    decimal: wholeWeights(0).map((tenths) => tenths / 10),
    rounded: wholeWeights(0).map((sevenths) => sevenths / 7),
  };
  for (const [kind, weight] of Object.entries(CAPACITIES)) {
    it(`is a flow that equals the least of all cuts, with ${kind} capacities`, () =>
      forAll(graphs({ weight, edges: 22 }), (graph, source, sink) => {
        if (source === sink) return assert.throws(() => maximumFlow(graph, source, sink), /different/);
        const result = maximumFlow(graph, source, sink);
        assertCertified(graph, source, sink, result);
        const sides = subsets(range(graph.vertexCount)).filter((side) => side.includes(source) && !side.includes(sink));
        const leaving = (side) => arcsOf(graph).filter((arc) => side.includes(arc.from) && !side.includes(arc.to));
        assertNear(result.value, Math.min(...sides.map((side) => sum(leaving(side).map((arc) => arc.weight)))));
      }));
  }

  it('is certified on graphs that take many phases', () => {
    for (const seed of range(20)) {
      const edges = randomEdges(200, 1200, seed).map(([a, b], at) => [
        a % 40 === 0 ? 0 : a,
        b % 40 === 1 ? 1 : b,
        (at % 13) / 7,
      ]);
      const graph = graphOf(200, edges, seed % 2 === 0);
      assertCertified(graph, 0, 1, maximumFlow(graph, 0, 1));
    }
  });

  it('is certified where paths are so many and long that it goes on by push-relabel', () => {
    for (const seed of range(12)) {
      const size = 600;
      const unit = [1, 0.1, 1 / 7][seed % 3];
      const trunk = (vertex) => [1e30, 5_000, 300 * unit, 2 * (size - vertex)][seed % 4];
      const edges = [
        ...range(size).map((vertex) => [vertex, vertex + 1, trunk(vertex)]),
        ...range(size).map((vertex) => [vertex + 1, size + 1 + (vertex % 2), unit * (vertex % 3)]),
        ...randomEdges(size, 4 * seed, seed).map(([a, b]) => [Math.max(a, b), Math.min(a, b), unit]),
        [size + 2, size + 1, 250 * unit],
      ];
      const graph = graphOf(size + 3, edges, seed % 5 > 0);
      assertCertified(graph, 0, size + 1, maximumFlow(graph, 0, size + 1));
      assertCertified(graph.reversed(), size + 1, 0, maximumFlow(graph.reversed(), size + 1, 0));
    }
  });

  it('is certified where a hub feeds every vertex of a long chain', () => {
    for (const seed of range(12)) {
      const size = 900;
      const unit = [1, 0.1, 1 / 7][seed % 3];
      const [source, hub] = [size + 1, size + 2];
      const edges = [
        [source, hub, [1e30, size * unit, 700 * unit, 2 * size][seed % 4]],
        ...range(size).map((vertex) => [vertex, vertex + 1, seed < 6 ? 2 * size : (vertex + 300) * unit]),
        ...range(size).map((vertex) => [hub, (7 * vertex) % size, unit * (1 + (vertex % 2))]),
      ];
      const graph = graphOf(size + 3, edges, seed % 5 > 0);
      assertCertified(graph, source, size, maximumFlow(graph, source, size));
    }
  });

  it('takes few passes over a long chain that leaks at every vertex, and its progress starts low', () => {
    const size = 50_000;
    const edges = range(size).flatMap((vertex) => [
      [vertex, vertex + 1, size],
      [vertex + 1, size + 1, 1],
    ]);
    const reports = [];
    assert.equal(maximumFlow(graphOf(size + 2, edges), 0, size + 1, (done) => reports.push(done)).value, size);
    assert.ok(reports[0] < 0.01 && reports.at(-1) < 0.5);
    assert.ok(reports.every((done, at) => done >= (reports[at - 1] ?? 0)));
  });

  it('keeps a small flow beside a capacity that stands for infinity', () => {
    for (const directed of [true, false]) {
      assert.deepEqual(
        [
          ...maximumFlow(
            graphOf(
              3,
              [
                [0, 1, 1e30],
                [1, 2, 0.1],
              ],
              directed,
            ),
            0,
            2,
          ).flow,
        ],
        [0.1, 0.1],
      );
    }
  });
});
