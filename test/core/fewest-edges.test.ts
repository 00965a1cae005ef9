import assert from 'node:assert/strict';
import { mock } from 'node:test';
import { CompactGraph } from '../../src/core/compact-graph';
import { Annealing } from '../../src/core/feedback/annealing';
import { BranchAndCut } from '../../src/core/feedback/branch-and-cut';
import { BrokenCycles } from '../../src/core/feedback/cycle-finder';
import { Effort } from '../../src/core/feedback/effort';
import { exactOrder } from '../../src/core/feedback/exact-order';
import { Incumbent } from '../../src/core/feedback/incumbent';
import { reduced } from '../../src/core/feedback/reductions';
import { feedbackEdges } from '../../src/core/feedback-edges';
import { indices } from '../../src/core/indices';
import { seededRandom } from '../../src/core/random';
import { edgeSubgraph } from '../../src/core/subgraph';
import { topologicalOrder } from '../../src/core/topological-order';
import { edgesBut, graphOf, randomEdges, range, weightOf } from './graphs';

const WEIGHTS = {
  'no weights': undefined,
  'small weights and zeros': (random) => Math.floor(4 * random()),
  'weights from 1 to a billion': (random) => Math.floor(10 ** (9 * random())),
  'weights that are no decimals': (random) => random() / 3,
};

function randomGraph(vertexCount, edgeCount, seed, weight?) {
  const edges = randomEdges(vertexCount, edgeCount, seed).filter(([a, b]) => a !== b);
  const random = seededRandom(seed);
  return graphOf(vertexCount, edges).withWeights(weight && Float64Array.from(edges, () => weight(random)));
}

/** Most edges lead a short way forwards, like the imports of a program. */
function nearlyAcyclic(vertexCount, forwards, backwards) {
  const random = seededRandom(3);
  const edges = range(forwards + backwards).map((edge) => {
    const low = Math.floor(random() * (vertexCount - 1));
    const high = Math.min(vertexCount - 1, low + 1 + Math.floor((random() * vertexCount) / 6));
    return edge < forwards ? [low, high] : [high, low];
  });
  return graphOf(vertexCount, edges);
}

/** By trying every subset of the vertices. */
const leastWeight = (graph) => new Incumbent(graph, exactOrder(graph)).weight;
const isAcyclicWithout = (graph, edges) =>
  topologicalOrder(edgeSubgraph(graph, Int32Array.from(edgesBut(graph, edges)))) !== undefined;

describe('the search for the fewest edges', () => {
  for (const [kind, weight] of Object.entries(WEIGHTS)) {
    it(`proves what brute force finds, with ${kind}`, () => {
      for (const seed of range(40)) {
        const graph = randomGraph(15, 35 + 3 * seed, seed, weight);
        const { edges, optimal, lowerBound } = feedbackEdges(graph);
        const least = leastWeight(graph);
        assert.ok(optimal && isAcyclicWithout(graph, edges), `seed ${seed}`);
        for (const found of [weightOf(graph, [...edges]), lowerBound]) {
          assert.ok(Math.abs(found - least) <= 1e-12 * least, `seed ${seed}: ${found} against ${least}`);
        }
      }
    });

    it(`reduces a graph to one with the same best order, with ${kind}`, () => {
      for (const seed of range(150)) {
        const graph = randomGraph(10, 12 + (seed % 20), seed, weight);
        const { kernel, fixedWeight, expand } = reduced(graph);
        const order = expand(exactOrder(kernel));
        const least = leastWeight(graph);
        assert.deepEqual(order.slice().sort(), indices(10));
        for (const found of [new Incumbent(graph, order).weight, fixedWeight + leastWeight(kernel)]) {
          assert.ok(Math.abs(found - least) <= 1e-12 * least, `seed ${seed}: ${found} against ${least}`);
        }
      }
    });
  }

  it('keeps its bound below the optimum at every pause of a search that has to branch', () => {
    // Paley tournaments, whose relaxation is weak.
    for (const size of [7, 11]) {
      for (const seed of range(6)) {
        const squares = new Set(range(size - 1).map((root) => (root + 1) ** 2 % size));
        const edges = range(size).flatMap((from) => [...squares].map((step) => [from, (from + step) % size]));
        const random = seededRandom(seed);
        const graph = graphOf(size, edges).withWeights(Float64Array.from(edges, () => 5 + Math.floor(seed * random())));
        const [best, effort, least] = [new Incumbent(graph, indices(size)), new Effort(Infinity), leastWeight(graph)];
        const search = new BranchAndCut(graph, best, new Annealing(graph), effort);
        while (!search.isOver) {
          search.run(effort.spent + 5_000);
          assert.ok(search.lowerBound <= least);
        }
        assert.deepEqual([best.weight, search.lowerBound], [least, least]);
      }
    }
  });

  it('proves a tangle of a thousand modules, and finds less than it does without a search', () => {
    const graph = nearlyAcyclic(1000, 5000, 150);
    const { edges, optimal, lowerBound } = feedbackEdges(graph);
    const quick = feedbackEdges(graph, { timeLimit: 0 });
    assert.ok(optimal && lowerBound === edges.length && isAcyclicWithout(graph, edges));
    assert.ok(quick.lowerBound > 0 && quick.lowerBound <= lowerBound && quick.edges.length > edges.length);
  });

  it('finds the published optimum of the Imase-Itoh graph on 110 vertices of degree 3', () => {
    const edges = range(330).map((edge) => [
      Math.floor(edge / 3),
      (3 * (109 - Math.floor(edge / 3)) + (edge % 3)) % 110,
    ]);
    const distinct = edges.filter(([from, to]) => from !== to);
    assert.equal(feedbackEdges(graphOf(110, distinct)).edges.length, 62);
  });

  it('gives the same edges and bound for the same steps', () => {
    const [first, second] = range(2).map(() => feedbackEdges(randomGraph(200, 1000, 1), { steps: 3e7 }));
    assert.deepEqual(first, second);
    assert.ok(!first.optimal && first.lowerBound > 0 && first.lowerBound < first.edges.length);
  });

  it('goes on until a time limit in place of its steps, with progress that only rises', () => {
    const graph = randomGraph(300, 1500, 1);
    const reports = [];
    mock.timers.enable({ apis: ['Date'] });
    try {
      const progress = (done) => (reports.push(done), mock.timers.tick(100));
      assert.ok(isAcyclicWithout(graph, feedbackEdges(graph, { steps: 1, timeLimit: 0.4, progress }).edges));
    } finally {
      mock.timers.reset();
    }
    assert.ok(new Set(reports).size >= 5 && reports.every((done, at) => done <= 1 && done >= (reports[at - 1] ?? 0)));
  });

  for (const directed of [true, false]) {
    it(`names a cycle that each ${directed ? 'directed' : 'undirected'} edge alone breaks`, () => {
      const graph = new CompactGraph({ ...graphOf(40, randomEdges(40, 140)), directed });
      const { edges } = feedbackEdges(graph);
      const broken = new BrokenCycles(graph, edges);
      assert.ok(edges.length > 10);
      for (const edge of edges) {
        const cycle = broken.of(edge);
        assert.deepEqual(
          cycle.edges.filter((each) => edges.includes(each)),
          [edge],
        );
        cycle.edges.forEach((each, at) => {
          const ends = [cycle.vertices[at], cycle.vertices[(at + 1) % cycle.edges.length]];
          const written = [graph.from[each], graph.to[each]];
          assert.deepEqual(directed ? ends : ends.sort(), directed ? written : written.sort());
        });
      }
    });
  }
});
