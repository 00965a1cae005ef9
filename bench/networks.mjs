// Shapes with weights and with vertices to ask about: `{...shape, weights, source, sink, farthest}`.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { seeded } from './shapes.mjs';

const HEAVIEST = 100;

/**
 * Repeated edges are dropped, as the peers would each treat them differently. The source has the most edges out. Of
 * the vertices that it reaches, the sink has the most edges in, and a search that ends at the farthest has settled all.
 */
export function networkOf(shape) {
  const { Digraph, shortestPaths } = createRequire(import.meta.url)('../dist/library.js');
  const random = seeded(3);
  const graph = new Digraph([], { vertices: Array(shape.vertexCount).keys() });
  shape.from.forEach((tail, edge) => {
    if (!graph.hasEdge(tail, shape.to[edge])) graph.addEdge(tail, shape.to[edge], 1 + random(HEAVIEST));
  });
  const firstWithMost = (vertices, score) => vertices.reduce((best, each) => (score(each) > score(best) ? each : best));
  const source = firstWithMost(graph.vertices(), (vertex) => graph.outDegree(vertex));
  const tree = shortestPaths(graph, source);
  const reached = graph.vertices().filter((vertex) => vertex !== source && tree.hasPathTo(vertex));
  const sink = firstWithMost(reached.toReversed(), (vertex) => graph.inDegree(vertex));
  const column = (key) => Int32Array.from(graph.edges(), (edge) => edge[key]);
  const columns = { from: column('from'), to: column('to'), weights: column('weight') };
  return { ...shape, ...columns, source, sink, farthest: firstWithMost(reached, tree.distanceTo) };
}

/** Each vertex of a wide chain has a narrow edge to the sink, so that no two augmenting paths are equally long. */
export function leakingChain(edgeCount) {
  const length = edgeCount / 2;
  const column = (along, leak) =>
    Int32Array.from({ length: edgeCount }, (_, edge) => (edge % 2 ? leak : along)(edge >> 1));
  const sink = length + 1;
  const from = column(
    (step) => step,
    (step) => step + 1,
  );
  const to = column(
    (step) => step + 1,
    () => sink,
  );
  const weights = column(
    () => length,
    () => 1,
  );
  return {
    name: `a leaking chain of ${edgeCount.toLocaleString('en-US')} edges`,
    vertexCount: sink + 1,
    from,
    to,
    weights,
    source: 0,
    sink,
  };
}

export function dimacsNetwork(name, path) {
  const text = readFileSync(path, 'utf8');
  const arcs = [...text.matchAll(/^a +(\d+) +(\d+) +(\d+)/gm)];
  const [from, to] = [1, 2].map((field) => Int32Array.from(arcs, (arc) => arc[field] - 1));
  const [source, sink] = [/^n +(\d+) +s/m, /^n +(\d+) +t/m].map((line) => line.exec(text)[1] - 1);
  const vertexCount = Number(/^p max +(\d+)/m.exec(text)[1]);
  return { name, vertexCount, from, to, weights: Int32Array.from(arcs, (arc) => arc[3]), source, sink };
}
