import { indices } from '../core/indices';
import { seededRandom } from '../core/random';
import { shuffledIndices } from '../core/shuffle';
import { checkCount } from './checks';
import { Digraph } from './graphs/digraph';

/** A `Map` holds no more vertices than this. */
const MAX_VERTICES = 2 ** 24;

export interface SampleOptions {
  /** A whole number. The same options give the same graph on every machine. 1 by default. */
  readonly seed?: number;
  /** Gives each edge a whole weight from 1 to this. By default edges are plain. */
  readonly maxWeight?: number;
}

/** A sample's vertices are the numbers from 0. It has exactly this many edges, none parallel and none a self-loop. */
export interface SampleSize extends SampleOptions {
  readonly vertices: number;
  readonly edges: number;
}

/**
 * Returns a graph in which each possible edge is as likely as any other. O(V + E), and O(E log E) when nearly full.
 *
 * @example randomGraph({ vertices: 100, edges: 300, seed: 7 })
 */
export function randomGraph(size: SampleSize): Digraph<number> {
  const sample = new Sample(size.vertices, size);
  checkCount('edges', size.edges, 0, size.vertices * (size.vertices - 1));
  return sample.filled(size.edges, () => sample.twoBelow(size.vertices));
}

/**
 * Returns a graph whose edges all follow one hidden order. It costs what `randomGraph` does.
 *
 * @example acyclicGraph({ vertices: 100, edges: 300 })
 */
export function acyclicGraph(size: SampleSize): Digraph<number> {
  const sample = new Sample(size.vertices, size);
  checkCount('edges', size.edges, 0, (size.vertices * (size.vertices - 1)) / 2);
  const hidden = sample.shuffled();
  return sample.filled(size.edges, () => {
    const [a, b] = sample.twoBelow(size.vertices);
    return [hidden[Math.min(a, b)], hidden[Math.max(a, b)]];
  });
}

/**
 * Returns a random graph with at least one cycle. It costs what `randomGraph` does.
 *
 * @example cyclicGraph({ vertices: 100, edges: 120 })
 */
export function cyclicGraph(size: SampleSize): Digraph<number> {
  const sample = new Sample(size.vertices, size, 2);
  checkCount('edges', size.edges, 2, size.vertices * (size.vertices - 1));
  const ring = sample.shuffled().subarray(0, 2 + sample.below(Math.min(size.vertices, size.edges) - 1));
  ring.forEach((vertex, at) => sample.add(vertex, ring[(at + 1) % ring.length]));
  return sample.filled(size.edges, () => sample.twoBelow(size.vertices));
}

/**
 * Returns a graph with exactly this many connected components (2 by default), of nearly equal size. It costs what
 * `randomGraph` does.
 *
 * @example disconnectedGraph({ vertices: 100, edges: 200, components: 4 })
 */
export function disconnectedGraph(size: SampleSize & { readonly components?: number }): Digraph<number> {
  const { vertices, edges, components = 2 } = size;
  const sample = new Sample(vertices, size, 2);
  checkCount('components', components, 2, vertices);
  // A vertex is in the component that its remainder names.
  const sizeOf = (component: number): number => Math.ceil((vertices - component) / components);
  const room = indices(components).reduce((sum, component) => sum + sizeOf(component) * (sizeOf(component) - 1), 0);
  checkCount('edges', edges, vertices - components, room);
  const member = (component: number, index: number): number => component + index * components;
  for (let vertex = components; vertex < vertices; vertex++) {
    sample.add(member(vertex % components, sample.below(Math.floor(vertex / components))), vertex);
  }
  return sample.filled(edges, () => {
    const component = sample.below(Math.min(components, vertices - components));
    const [a, b] = sample.twoBelow(sizeOf(component));
    return [member(component, a), member(component, b)];
  });
}

/**
 * Returns a grid whose edges lead right and down. The vertex in a row and a column is `row * columns + column`. O(V).
 *
 * @example gridGraph({ rows: 10, columns: 20, maxWeight: 9 })
 */
export function gridGraph(size: SampleOptions & { readonly rows: number; readonly columns: number }): Digraph<number> {
  const { rows, columns } = size;
  checkCount('rows', rows, 1);
  checkCount('columns', columns, 1, Math.floor(MAX_VERTICES / rows));
  const sample = new Sample(rows * columns, size);
  for (let vertex = 0; vertex < rows * columns; vertex++) {
    if ((vertex + 1) % columns !== 0) sample.add(vertex, vertex + 1);
    if (vertex + columns < rows * columns) sample.add(vertex, vertex + columns);
  }
  return sample.graph;
}

class Sample {
  readonly graph: Digraph<number>;
  private readonly random: () => number;
  private readonly maxWeight: number | undefined;

  constructor(vertexCount: number, { seed = 1, maxWeight }: SampleOptions, leastVertices = 0) {
    checkCount('vertices', vertexCount, leastVertices, MAX_VERTICES);
    checkCount('seed', seed);
    if (maxWeight !== undefined) checkCount('maxWeight', maxWeight, 1);
    this.graph = new Digraph<number>([], { vertices: indices(vertexCount) });
    this.random = seededRandom(seed);
    this.maxWeight = maxWeight;
  }

  below(bound: number): number {
    return Math.floor(this.random() * bound);
  }

  twoBelow(bound: number): [number, number] {
    const first = this.below(bound);
    return [first, (first + 1 + this.below(bound - 1)) % bound];
  }

  shuffled(): Int32Array {
    return shuffledIndices(this.graph.vertexCount, this.random);
  }

  add(from: number, to: number): void {
    if (!this.graph.hasEdge(from, to)) this.graph.addEdge(from, to, this.maxWeight && 1 + this.below(this.maxWeight));
  }

  filled(edgeCount: number, propose: () => [number, number]): Digraph<number> {
    while (this.graph.edgeCount < edgeCount) this.add(...propose());
    return this.graph;
  }
}
