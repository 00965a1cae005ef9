// The core's tests show that the algorithms are right. These show that each answer comes back in the caller's terms.
import assert from 'node:assert/strict';
import * as edgewise from '../../src/library';
import { closure, edgesBut, forAll, graphs, isAcyclic, range, simplePaths, sum, wholeWeights } from '../core/graphs';

const { Digraph, UndirectedGraph } = edgewise;

/** Three ways to hold one numbered graph. Vertices are objects, so a number that leaks out is noticed. */
const HOLDERS = {
  'a graph of the library': (vertices, edges, directed) =>
    new (directed ? Digraph : UndirectedGraph)(edges, { vertices }),
  'one that is sorted and has had removals'(vertices, edges, directed) {
    const spare = { id: 0.5 };
    const graph = new (directed ? Digraph : UndirectedGraph)([[spare, vertices[0]], ...edges], {
      vertices: [spare, ...vertices.toReversed()],
      compare: (a, b) => a.id - b.id,
    });
    graph.removeVertex(spare);
    return graph;
  },
  "the caller's own structure": (vertices, edges, directed) => ({
    directed,
    vertices: () => vertices,
    edgesOf: (vertex) => [...edges.filter(({ from }) => from === vertex), ...edges.filter(({ to }) => to === vertex)],
    endsOf: (edge) => [edge.from, edge.to],
    weightOf: (edge) => edge.weight,
    edges: () => edges,
  }),
};

const weightOf = (edges) => sum(edges.map((edge) => edge.weight));
const ids = (vertices) => vertices.map((vertex) => vertex.id);

for (const [holder, hold] of Object.entries(HOLDERS)) {
  const check = (title, options, property) =>
    it(title, () =>
      forAll(
        graphs({ weight: wholeWeights(0), vertices: 6, edges: 10, ...options }),
        (numbered, a, b) => {
          const all = range(numbered.vertexCount).map((id) => ({ id }));
          const ends = (edge) => ({ from: all[numbered.from[edge]], to: all[numbered.to[edge]] });
          const given = range(numbered.edgeCount).map((edge) => ({ ...ends(edge), weight: numbered.weight(edge) }));
          const graph = hold(all, given, numbered.directed);
          const numbersOf = (edges) => edges.map((edge) => graph.edges().indexOf(edge));
          const assertWalk = ({ vertices, edges }, closed = false) => {
            assert.equal(vertices.length, edges.length + (closed ? 0 : 1));
            assert.ok(!numbersOf(edges).includes(-1));
            edges.forEach(({ from, to }, at) => {
              const [here, next] = [vertices[at], vertices[(at + 1) % vertices.length]];
              assert.ok((from === here && to === next) || (!numbered.directed && from === next && to === here));
            });
          };
          property({ graph, numbered, all, a: all[a], b: all[b], reaches: closure(numbered), numbersOf, assertWalk });
        },
        120,
      ),
    );

  describe(`algorithms on ${holder}`, () => {
    check(
      'walk to all that a vertex reaches, with paths, times and ranks',
      {},
      ({ graph, all, a, reaches, assertWalk }) => {
        for (const search of [edgewise.depthFirst, edgewise.breadthFirst]) {
          const clock = [undefined];
          const walk = search(graph, { from: a, before: (v) => clock.push(v), after: (v) => clock.push(v) });
          assert.deepEqual(walk.reversePostorder, walk.postorder.toReversed());
          for (const v of all) {
            const path = walk.pathTo(v);
            assert.deepEqual([walk.reached(v), !!path], [reaches[a.id][v.id], reaches[a.id][v.id]]);
            assert.deepEqual([walk.parentOf(v), walk.depthOf(v)], [path?.vertices.at(-2), path?.edges.length]);
            assert.deepEqual(
              [walk.discoveredAt(v) ?? -1, walk.finishedAt(v) ?? -1],
              [clock.indexOf(v), clock.lastIndexOf(v)],
            );
            for (const order of ['preorder', 'postorder', 'reversePostorder']) {
              assert.equal(walk.rankOf(v, order) ?? -1, walk[order].indexOf(v));
            }
            if (path) assertWalk(path);
          }
        }
      },
    );

    check('go depth-first as recursion would, in a given order of neighbours', { directed: true }, ({ graph, all }) => {
      const compareNeighbors = (x, y) => y.id - x.id;
      const expected = new Set();
      const visit = (v) => {
        if (expected.has(v)) return;
        expected.add(v);
        graph
          .edges()
          .filter(({ from }) => from === v)
          .map(({ to }) => to)
          .sort(compareNeighbors)
          .forEach(visit);
      };
      all.forEach(visit);
      assert.deepEqual(edgewise.depthFirst(graph, { compareNeighbors }).preorder, [...expected]);
    });

    check('order, or give a cycle', { directed: true, edges: 6 }, ({ graph, numbered, all, reaches, assertWalk }) => {
      for (const dependenciesFirst of [false, true]) {
        const strict = edgewise.topologicalOrder(graph, { dependenciesFirst });
        const best = edgewise.bestEffortOrder(graph, { dependenciesFirst });
        assert.deepEqual([!strict.cycle, best.cycles.length === 0], [isAcyclic(numbered), isAcyclic(numbered)]);
        if (strict.cycle) [strict.cycle, ...best.cycles].forEach((cycle) => assertWalk(cycle, true));
        else assert.deepEqual([strict.order, strict.stages], [best.order, best.stages]);
        for (const v of all) assert.ok(best.order[best.rankOf(v)] === v && best.stages[best.stageOf(v)].includes(v));
        for (const { from, to } of graph.edges().filter(({ from, to }) => !reaches[to.id][from.id])) {
          assert.equal(best.rankOf(from) > best.rankOf(to), dependenciesFirst);
          assert.equal(best.stageOf(from) > best.stageOf(to), dependenciesFirst);
        }
      }
    });

    check('find components and cycles', {}, ({ graph, numbered, a, b, reaches, assertWalk }) => {
      const strong = edgewise.condensation(graph);
      assert.deepEqual(strong.components, edgewise.strongComponents(graph).components);
      assert.equal(strong.connected(a, b), reaches[a.id][b.id] && reaches[b.id][a.id]);
      assert.ok(strong.components[strong.idOf(a)].includes(a));
      assert.equal(
        edgewise.reachable(strong.graph, strong.idOf(a)).vertices.includes(strong.idOf(b)),
        reaches[a.id][b.id],
      );
      assert.deepEqual(edgewise.topologicalOrder(strong.graph).order, range(strong.count));
      assert.equal(edgewise.connectedComponents(graph).connected(a, b), closure(numbered.undirected())[a.id][b.id]);
      const cycles = [edgewise.findCycle(graph) ?? [], ...edgewise.simpleCycles(graph)].flat();
      assert.equal(cycles.length > 1, !isAcyclic(numbered));
      for (const cycle of cycles) assertWalk(cycle, true);
    });

    check('find the best paths', {}, ({ graph, numbered, a, b, assertWalk }) => {
      const paths = simplePaths(numbered, a.id).filter((path) => path.last === b.id);
      const least = Math.min(...paths.map((path) => path.weight));
      const [tree, pairs] = [edgewise.shortestPaths(graph, a), edgewise.allShortestPaths(graph)];
      assert.deepEqual([tree.distanceTo(b), pairs.distance(a, b), tree.hasPathTo(b)], [least, least, paths.length > 0]);
      for (const path of [
        tree.pathTo(b),
        pairs.path(a, b),
        edgewise.shortestPath(graph, a, b, { method: 'bellman-ford' }),
      ]) {
        assert.equal(!!path, paths.length > 0);
        if (!path) continue;
        assertWalk(path);
        assert.deepEqual(
          [path.vertices[0], path.vertices.at(-1), path.distance, weightOf(path.edges)],
          [a, b, least, least],
        );
      }
      const hops = Math.min(...paths.map((path) => path.edges.length));
      assert.equal(edgewise.shortestPaths(graph, a, { weights: 'ignore' }).distanceTo(b), hops);
      assert.equal(edgewise.reachable(graph, a).hopsTo(b), hops);
      assert.equal(edgewise.reachable(graph, b, { upstream: true }).hopsTo(a), hops);
    });

    check('give a negative cycle in place of paths', { weight: wholeWeights(-2) }, ({ graph, a, b, assertWalk }) => {
      const results = [
        edgewise.shortestPath(graph, a, b),
        edgewise.shortestPaths(graph, a),
        edgewise.allShortestPaths(graph),
      ];
      const cycles = results.map((result) => result?.negativeCycle);
      assert.deepEqual(cycles.map(Boolean), cycles.map(Boolean).toSorted());
      for (const cycle of cycles.filter(Boolean)) {
        assertWalk(cycle, true);
        assert.ok(weightOf(cycle.edges) < 0);
      }
    });

    check('find longest and critical paths', { acyclic: true }, ({ graph, numbered, all, a, b, assertWalk }) => {
      const longest = (paths) => Math.max(...paths.map((path) => path.weight));
      const fromA = simplePaths(numbered, a.id).filter((path) => path.last === b.id);
      assert.equal(edgewise.longestPaths(graph, a).distanceTo(b), longest(fromA));
      const paths = all.flatMap(({ id }) => simplePaths(numbered, id));
      const critical = edgewise.criticalPath(graph);
      assertWalk(critical);
      assert.equal(critical.earliestOf(b), longest(paths.filter((path) => path.last === b.id)));
      assert.equal(critical.slackOf(b), longest(paths) - longest(paths.filter((path) => path.vertices.includes(b.id))));
    });

    check('cut out regions', {}, ({ graph, all, a, b, reaches }) => {
      const region = edgewise.between(graph, a, b);
      const expected = all.filter(({ id }) => reaches[a.id][id] && reaches[id][b.id]);
      assert.deepEqual(ids(region.vertices).sort(), ids(expected));
      const part = region.subgraph();
      assert.deepEqual([part.vertices(), part.edges(), part.directed], [expected, region.edges, graph.directed]);
    });

    check('span', {}, ({ graph, numbered, a, numbersOf }) => {
      const plain = numbered.undirected();
      const [light, heavy] = [false, true].map((maximum) => {
        const forest = edgewise.spanningForest(graph, { maximum });
        assert.deepEqual(closure(plain, numbersOf(forest.edges)), closure(plain));
        const nearRoot = forest.edges.filter(({ from }) => closure(plain)[a.id][from.id]);
        assert.equal(edgewise.spanningTree(graph, a, { maximum }).weight, weightOf(nearRoot));
        assert.equal(forest.weight, weightOf(forest.edges));
        return forest.weight;
      });
      assert.ok(light <= heavy);
    });

    check('send a flow that its cut certifies', {}, ({ graph, all, a, b }) => {
      if (a === b) return assert.throws(() => edgewise.maximumFlow(graph, a, b), edgewise.UnfitGraphError);
      const { value, flows, cut, sourceSide } = edgewise.maximumFlow(graph, a, b);
      const gain = (v) => sum(flows.map(({ edge, flow }) => flow * ((edge.to === v) - (edge.from === v))));
      for (const v of all) assert.ok(gain(v) === (v === b ? value : v === a ? -value : 0));
      for (const { edge, capacity, flow, residual } of flows)
        assert.ok(capacity === edge.weight && flow + residual === capacity);
      assert.deepEqual([weightOf(cut), sourceSide.includes(a), sourceSide.includes(b)], [value, true, false]);
    });

    check('tidy', { directed: true }, ({ graph, numbered, reaches, numbersOf }) => {
      const redundant = edgewise.redundantEdges(graph);
      assert.deepEqual(closure(numbered, edgesBut(numbered, numbersOf(redundant))), reaches);
      const kept = graph.edges().filter((edge) => !redundant.includes(edge));
      const spelled = (edges) => edges.map(({ from, to, weight }) => [from.id, to.id, weight]).sort();
      assert.deepEqual(spelled(edgewise.transitiveReduction(graph).edges()), spelled(kept));
      const feedback = edgewise.feedbackEdges(graph);
      assert.ok(isAcyclic(numbered, edgesBut(numbered, numbersOf(feedback.edges))));
      assert.deepEqual([feedback.weight, feedback.optimal], [weightOf(feedback.edges), true]);
    });
  });
}

describe('visitors', () => {
  const graph = Digraph.fromAdjacency({ a: ['b', 'c'], b: ['c'], z: [] });
  const eventsUntil = (search, last) => {
    const events = [];
    const note = (event) => (events.push(event), event === last ? 'stop' : true);
    const { stopped } = search(graph, {
      before: (v) => note(`+${v}`),
      after: (v) => note(`-${v}`),
      edge: (edge, from, to) => (assert.deepEqual(edge, { from, to, weight: 1 }), note(from + to)),
    });
    assert.equal(stopped, last !== undefined);
    return events;
  };
  for (const [search, expected] of [
    [edgewise.depthFirst, '+a ab +b bc +c -c -b ac -a +z -z'.split(' ')],
    [edgewise.breadthFirst, '+a ab +b ac +c -a bc -b -c +z -z'.split(' ')],
  ]) {
    it(`${search.name} can be stopped at every event`, () => {
      assert.deepEqual(eventsUntil(search), expected);
      expected.forEach((event, at) => assert.deepEqual(eventsUntil(search, event), expected.slice(0, at + 1)));
    });
  }
});

describe('a graph whose dependencies come first', () => {
  it('is ordered and scheduled against its edges, unless an option says otherwise', () => {
    const graph = new Digraph(
      [
        ['app', 'lib', 2],
        ['lib', 'core', 3],
      ],
      { dependenciesFirst: true },
    );
    assert.deepEqual(edgewise.topologicalOrder(graph).order, ['core', 'lib', 'app']);
    assert.deepEqual(edgewise.topologicalOrder(graph, { dependenciesFirst: false }).order, ['app', 'lib', 'core']);
    const critical = edgewise.criticalPath(graph);
    assert.deepEqual([critical.vertices, critical.earliestOf('lib')], [['core', 'lib', 'app'], 3]);
  });
});

describe('a question that cannot be answered', () => {
  const signed = new Digraph([['alpha', 'beta', -1]]);
  const undirected = new UndirectedGraph([['a', 'b']]);
  const structure = (parts) => ({
    vertices: () => ['a', 'b', 'c'],
    edgesOf: () => [],
    endsOf: (edge) => [...edge],
    ...parts,
  });
  const listing = (vertex, edge) => structure({ edgesOf: (v) => (v === vertex ? [edge] : []) });
  const CASES = [
    [
      'UnknownVertexError',
      /no vertex "alpah". Did you mean "alpha"\?/,
      () => edgewise.depthFirst(signed, { from: 'alpah' }),
    ],
    ['UnknownVertexError', /^There is no vertex "undefined"\.$/, () => edgewise.shortestPath(signed, 'alpha')],
    ['UnfitGraphError', /An order needs a directed graph/, () => edgewise.topologicalOrder(undirected)],
    ['UnfitGraphError', /reduction needs a directed graph/, () => edgewise.transitiveReduction(undirected)],
    [
      'UnfitGraphError',
      /capacity cannot be negative, but alpha → beta has -1/,
      () => edgewise.maximumFlow(signed, 'alpha', 'beta'),
    ],
    [
      'UnfitGraphError',
      /Dijkstra.*alpha → beta has -1/,
      () => edgewise.shortestPaths(signed, 'alpha', { method: 'dijkstra' }),
    ],
    [
      'UnfitGraphError',
      /at most 2,000 vertices.*2,001/,
      () => edgewise.allShortestPaths(new Digraph([], { vertices: range(2001) })),
    ],
    [
      'RangeError',
      /"method" must be one of .* not "astar"/,
      () => edgewise.shortestPaths(signed, 'alpha', { method: 'astar' }),
    ],
    ['RangeError', /"weights" must be one of/, () => edgewise.allShortestPaths(signed, { weights: 'max' })],
    [
      'RangeError',
      /"maxHops" must be a whole number from 0, not -1/,
      () => edgewise.reachable(signed, 'alpha', { maxHops: -1 }),
    ],
    ['TypeError', /no method "vertices"/, () => edgewise.topologicalOrder([['a', 'b']])],
    ['UnknownVertexError', /no vertex "x"/, () => edgewise.findCycle(listing('a', 'ax'))],
    ['GraphError', /edges of "a" include b → c/, () => edgewise.findCycle(listing('a', 'bc'))],
    ['GraphError', /a → b is listed only at its second end/, () => edgewise.findCycle(listing('b', 'ab'))],
    [
      'RangeError',
      /weight of a → b .* not undefined/,
      () => edgewise.findCycle({ ...listing('a', 'ab'), weightOf: () => undefined }),
    ],
  ];
  for (const [name, message, ask] of CASES)
    it(`throws ${name} ${message}`, () => assert.throws(ask, { name, message }));
});
