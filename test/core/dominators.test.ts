import assert from 'node:assert/strict';
import { Chains } from '../../src/core/chains';
import { dominatedBy, dominatorTree } from '../../src/core/dominators';
import { reach } from '../../src/core/reach';
import { findRoots } from '../../src/core/roots';
import { assertPath, forAll, graphOf, graphs, range, sorted } from './graphs';

const DIRECTED = graphs({ directed: true, vertices: 9, edges: 16 });

/** The fewest edges from any root, by relaxing every edge, with one vertex taken out. */
function depths(graph, roots, without = -1) {
  const depth = range(graph.vertexCount).map((vertex) => (roots.includes(vertex) && vertex !== without ? 0 : Infinity));
  for (let round = 0; round < graph.vertexCount; round++) {
    graph.to.forEach((to, edge) => {
      if (to !== without) depth[to] = Math.min(depth[to], depth[graph.from[edge]] + 1);
    });
  }
  return depth;
}

const reached = (...args: Parameters<typeof depths>) =>
  depths(...args).flatMap((depth, vertex) => (depth < Infinity ? [vertex] : []));

describe('roots', () => {
  it('reach every vertex, and none is spare', () =>
    forAll(DIRECTED, (graph) => {
      const roots = findRoots(graph);
      assert.equal(reached(graph, roots).length, graph.vertexCount);
      for (const root of roots)
        assert.ok(
          !reached(
            graph,
            roots.filter((other) => other !== root),
          ).includes(root),
        );
    }));

  it("are the project's own vertices where there is a choice", () => {
    const graph = graphOf(4, [
      [0, 1],
      [1, 0],
      [2, 3],
      [3, 2],
    ]);
    assert.deepEqual(findRoots(graph, { root: 3, members: [1] }), [3, 1]);
  });
});

describe('the dominator tree', () => {
  it('says what is lost when each vertex is taken out', () =>
    forAll(DIRECTED, (graph) => {
      for (const roots of [findRoots(graph), range(graph.vertexCount).slice(0, 2)]) {
        const tree = dominatorTree(graph, roots);
        const all = reached(graph, roots);
        assert.deepEqual(sorted(tree.vertices), all);
        for (const vertex of all) {
          const left = reached(graph, roots, vertex);
          const lost = all.filter((each) => !left.includes(each));
          assert.deepEqual(sorted(dominatedBy(tree, vertex)), lost);
          assert.equal(tree.retained[vertex], lost.length);
        }
      }
    }));

  it('takes a chain too long for recursion', () => {
    const size = 100_000;
    const graph = graphOf(size, [...range(size - 1).map((at) => [at, at + 1]), [size - 1, 1]]);
    assert.equal(dominatorTree(graph, [0]).retained[1], size - 1);
  });
});

describe('chains', () => {
  it('lead by a shortest way through each dependent, the shortest first', () =>
    forAll(DIRECTED, (graph) => {
      const roots = findRoots(graph);
      const depth = depths(graph, roots);
      const chains = new Chains(graph, roots);
      for (const target of range(graph.vertexCount)) {
        const reasons = chains.reasons([target]);
        const paths = reasons.map(chains.chainOf);
        const dependents = new Set(graph.from.filter((from, edge) => graph.to[edge] === target && from !== target));
        assert.deepEqual(sorted(paths.flatMap(({ vertices }) => vertices.at(-2) ?? [])), sorted(dependents));
        for (const path of paths) {
          assertPath(graph, path);
          assert.ok(roots.includes(path.vertices[0]) && path.vertices.at(-1) === target);
          assert.equal(path.edges.length, (depth[path.vertices.at(-2)] ?? -1) + 1);
        }
        const lengths = paths.map(({ edges }) => edges.length);
        assert.deepEqual(lengths, sorted(lengths));
        assert.deepEqual(sorted(chains.edgesOf(reasons)), sorted(new Set(paths.flatMap(({ edges }) => edges))));
      }
    }));
});

describe('reach from several starts', () => {
  it('counts from the nearest', () =>
    forAll(DIRECTED, (graph) => {
      const starts = range(graph.vertexCount).slice(0, 3);
      const expected = depths(graph, starts).map((depth) => (depth === Infinity ? -1 : depth));
      assert.deepEqual([...reach(graph, starts).depth], expected);
    }));
});
