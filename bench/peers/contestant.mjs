// One library with one graph loaded, in a thread. Each work is a call to time, and the facts to draw from its result.
import { createRequire } from 'node:module';
import { parentPort, workerData } from 'node:worker_threads';
import { checkOrder } from '../check-order.mjs';
import { nameOf } from '../shapes.mjs';

const require = createRequire(import.meta.url);
const { library, network } = workerData;
const { vertexCount, from, to, weights } = network;
const names = Array.from({ length: vertexCount }, (_, vertex) => nameOf(vertex));
const [source, sink, farthest] = [network.source, network.sink, network.farthest].map((vertex) => names[vertex]);

const sum = (items, valueOf) => items.reduce((total, item, at) => total + valueOf(item, at), 0);
const forEachEdge = (add) => from.forEach((tail, edge) => add(names[tail], names[to[edge]], weights[edge]));
const componentFacts = (lists) => ({ count: lists.length, squaredSizes: sum(lists, (list) => list.length ** 2) });
const lengthOf = (path, weightOf) => sum(path.slice(1), (vertex, at) => weightOf(path[at], vertex));

/** Orders may differ, so each is checked by its certificate. */
function orderFacts(order, hasEdge) {
  checkOrder(network, order.filter(hasEdge).join('\n'));
  return { length: order.length };
}

const LIBRARIES = {
  Edgewise() {
    const edgewise = require('../../dist/library.js');
    const graph = new edgewise.Digraph([], { vertices: names });
    forEachEdge((tail, head, weight) => graph.addEdge(tail, head, weight));
    return {
      change: () => graph.addEdge(sink, source, 0.5) && graph.removeEdges([[sink, source, 0.5]]),
      listedComponents: [() => edgewise.strongComponents(graph).components, componentFacts],
      numberedComponents: [() => edgewise.strongComponents(graph), ({ components }) => componentFacts(components)],
      order: [() => edgewise.topologicalOrder(graph).order, (order) => orderFacts(order, (name) => graph.degree(name))],
      dijkstra: [
        () => edgewise.shortestPaths(graph, source),
        ({ hasPathTo, distanceTo }) => ({
          total: sum(names.filter(hasPathTo), distanceTo),
          farthest: distanceTo(farthest),
        }),
      ],
      spanningTree: [() => edgewise.spanningForest(graph), ({ weight, edges }) => ({ weight, edges: edges.length })],
      flow: [() => edgewise.maximumFlow(graph, source, sink), ({ value }) => ({ value })],
    };
  },

  graphology() {
    const { stronglyConnectedComponents } = require('graphology-components');
    const { topologicalSort } = require('graphology-dag');
    const { dijkstra } = require('graphology-shortest-path');
    const graph = new (require('graphology').DirectedGraph)();
    names.forEach((name) => graph.addNode(name));
    forEachEdge((tail, head, weight) => graph.addEdge(tail, head, { weight }));
    const weightOf = (tail, head) => graph.getEdgeAttribute(tail, head, 'weight');
    return {
      listedComponents: [() => stronglyConnectedComponents(graph), componentFacts],
      order: [() => topologicalSort(graph), (order) => orderFacts(order, (name) => graph.degree(name))],
      dijkstra: [
        () => dijkstra.singleSource(graph, source),
        (paths) => ({ total: sum(Object.values(paths), (path) => lengthOf(path, weightOf)) }),
      ],
    };
  },

  ngraph() {
    const { aStar } = require('ngraph.path');
    const kruskal = require('ngraph.kruskal');
    const graph = require('ngraph.graph')();
    names.forEach((name) => graph.addNode(name));
    forEachEdge((tail, head, weight) => graph.addLink(tail, head, weight));
    const weightOf = (tail, head) => graph.getLink(tail, head).data;
    // A* without a heuristic is Dijkstra's algorithm.
    const finder = aStar(graph, { oriented: true, distance: (_from, _to, link) => link.data });
    return {
      dijkstra: [
        () => finder.find(source, farthest),
        (nodes) => ({ farthest: lengthOf(nodes.map(({ id }) => id).reverse(), weightOf) }),
      ],
      spanningTree: [
        () => kruskal(graph, (link) => link.data),
        (tree) => ({ weight: sum(tree, ({ fromId, toId }) => weightOf(fromId, toId)), edges: tree.length }),
      ],
    };
  },
};

const CLOCKS = {
  wall: () => performance.now(),
  cpu: () => sum(Object.values(process.cpuUsage()), (microseconds) => microseconds / 1000),
};

const works = LIBRARIES[library]();
parentPort.on('message', ({ work, clock, check, afterChange }) => {
  const [call, factsOf] = works[work];
  const start = CLOCKS[clock]();
  if (afterChange) works.change();
  const result = call();
  parentPort.postMessage({ ms: CLOCKS[clock]() - start, facts: check && factsOf(result) });
});
