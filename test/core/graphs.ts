// Small graphs for property tests, and answers found by brute force.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { CompactGraph } from '../../src/core/compact-graph';
import { seededRandom } from '../../src/core/random';

export const range = (count) => Array.from({ length: count }, (_, index) => index);
export const sum = (values) => [...values].reduce((total, value) => total + value, 0);
export const sorted = (values) => [...values].sort((a, b) => a - b);

/** `edges` holds `[from, to, weight?]`. */
export function graphOf(vertexCount, edges, directed = true) {
  return new CompactGraph({
    vertexCount,
    from: Int32Array.from(edges, (edge) => edge[0]),
    to: Int32Array.from(edges, (edge) => edge[1]),
    weights: edges.some((edge) => edge[2] !== undefined) ? Float64Array.from(edges, (edge) => edge[2]) : undefined,
    directed,
  });
}

/** So few vertices that self-loops, parallel edges, zero weights and isolated vertices are all common. */
export function graphs({ directed = undefined, weight = undefined, acyclic = false, vertices = 7, edges = 14 } = {}) {
  return fc.integer({ min: 1, max: vertices }).chain((count) => {
    const vertex = fc.integer({ min: 0, max: count - 1 });
    return fc
      .tuple(
        fc.array(fc.tuple(vertex, vertex, weight ?? fc.constant(undefined)), { maxLength: edges, size: 'max' }),
        acyclic || directed !== undefined ? fc.constant(directed ?? true) : fc.boolean(),
        permutations(count),
      )
      .map(([list, isDirected, shuffled]) => {
        const forwards = ([a, b, w]) => (a === b ? [] : [[shuffled[Math.min(a, b)], shuffled[Math.max(a, b)], w]]);
        return graphOf(count, acyclic ? list.flatMap(forwards) : list, isDirected);
      });
  });
}

export const permutations = (count) => fc.shuffledSubarray(range(count), { minLength: count });
export const wholeWeights = (min, max = 6) => fc.integer({ min, max });

/** Checks a property of a graph and two of its vertices. */
export function forAll(arbitrary, property, numRuns = 600) {
  fc.assert(
    fc.property(arbitrary, fc.nat(), fc.nat(), (graph, a, b) => {
      property(graph, a % graph.vertexCount, b % graph.vertexCount);
    }),
    { seed: 3, numRuns },
  );
}

/** Each way that an edge can be walked. */
export function arcsOf(graph, edges = range(graph.edgeCount)) {
  return [...edges].flatMap((edge) => {
    const arc = { edge, from: graph.from[edge], to: graph.to[edge], weight: graph.weight(edge) };
    return graph.directed ? [arc] : [arc, { ...arc, from: arc.to, to: arc.from }];
  });
}

/** `reaches[a][b]`, by zero or more of the given edges. */
export function closure(graph, edges = range(graph.edgeCount)) {
  const all = range(graph.vertexCount);
  const reaches = all.map((a) => all.map((b) => a === b));
  for (const { from, to } of arcsOf(graph, edges)) reaches[from][to] = true;
  for (const via of all)
    for (const a of all) if (reaches[a][via]) for (const b of all) reaches[a][b] ||= reaches[via][b];
  return reaches;
}

export function isAcyclic(graph, edges = range(graph.edgeCount)) {
  if (!graph.directed) {
    return edges.every((edge, at) => !closure(graph, edges.slice(0, at))[graph.from[edge]][graph.to[edge]]);
  }
  const reaches = closure(graph, edges);
  return edges.every((edge) => !reaches[graph.to[edge]][graph.from[edge]]);
}

/** Every path from `source` that repeats no vertex. */
export function simplePaths(graph, source) {
  const arcs = arcsOf(graph);
  const extend = (path) => [
    path,
    ...arcs
      .filter((arc) => arc.from === path.last && !path.vertices.includes(arc.to))
      .flatMap(({ to, edge, weight }) =>
        extend({
          vertices: [...path.vertices, to],
          edges: [...path.edges, edge],
          last: to,
          weight: path.weight + weight,
        }),
      ),
  ];
  return extend({ vertices: [source], edges: [], last: source, weight: 0 });
}

export const weightOf = (graph, edges) => sum([...edges].map((edge) => graph.weight(edge)));
export const edgesBut = (graph, removed) => range(graph.edgeCount).filter((edge) => ![...removed].includes(edge));
export const subsets = (items) => range(2 ** items.length).map((bits) => items.filter((_, at) => bits & (1 << at)));

export function assertPath(graph, { vertices, edges }) {
  assert.equal(vertices.length, edges.length + 1);
  edges.forEach((edge, at) =>
    assert.ok(arcsOf(graph, [edge]).some(({ from, to }) => from === vertices[at] && to === vertices[at + 1])),
  );
}

export function assertCycle(graph, { vertices, edges }) {
  assertPath(graph, { vertices: [...vertices, vertices[0]], edges });
  assert.equal(new Set(vertices).size, vertices.length);
}

export function randomEdges(vertexCount, edgeCount, seed = 1) {
  const random = seededRandom(seed);
  return range(edgeCount).map(() => [Math.floor(random() * vertexCount), Math.floor(random() * vertexCount)]);
}

export function assertNear(actual, expected) {
  assert.ok(actual === expected || Math.abs(actual - expected) < 1e-9, `${actual} is not ${expected}`);
}
