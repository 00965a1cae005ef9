import { CompactGraph } from '../../core/compact-graph';
import type { Adjacency } from '../../core/rows';
import { strongComponents, type Components } from '../../core/strong-components';
import type { Terrain } from '../terrain';

/** Some vertices and the edges between them, numbered afresh. */
export interface Region {
  readonly graph: CompactGraph;
  readonly components: Components;
  /** The terrain's numbers for the region's vertices and edges. */
  readonly vertices: Int32Array;
  edge(edge: number): number;
}

export function wholeRegion({ graph, components }: Terrain): Region {
  const vertices = new Int32Array(graph.vertexCount).map((_, vertex) => vertex);
  return { graph, components, vertices, edge: (edge) => edge };
}

export function regionOf(terrain: Terrain, vertices: Int32Array): Region {
  const whole = terrain.graph;
  const place = new Int32Array(whole.vertexCount).fill(-1);
  vertices.forEach((vertex, index) => (place[vertex] = index));
  const inside: number[] = [];
  for (let edge = 0; edge < whole.edgeCount; edge++) {
    if (place[whole.from[edge]] >= 0 && place[whole.to[edge]] >= 0) inside.push(edge);
  }
  const edges = Int32Array.from(inside);
  const [from, to] = [whole.from, whole.to].map((ends) => edges.map((edge) => place[ends[edge]]));
  const graph = new CompactGraph({ vertexCount: vertices.length, from, to, directed: whole.directed });
  return { graph, components: strongComponents(vertices.length, graph.forward), vertices, edge: (edge) => edges[edge] };
}

/** For each vertex, the length of the longest path that leads to it, where a strong component counts as one vertex. */
export function depthsOf({ graph, components: { count, componentOf } }: Region): Int32Array {
  const first = new Int32Array(count).fill(-1);
  const next = new Int32Array(graph.vertexCount);
  for (let vertex = 0; vertex < next.length; vertex++) {
    next[vertex] = first[componentOf[vertex]];
    first[componentOf[vertex]] = vertex;
  }
  const { start, end, neighbors } = graph.forward;
  const depths = new Int32Array(count);
  for (let component = 0; component < count; component++) {
    for (let vertex = first[component]; vertex >= 0; vertex = next[vertex]) {
      for (let slot = start[vertex]; slot < end[vertex]; slot++) {
        const later = componentOf[neighbors[slot]];
        if (later !== component && depths[later] <= depths[component]) depths[later] = depths[component] + 1;
      }
    }
  }
  return componentOf.map((component) => depths[component]);
}

/** For each vertex, the fewest edges from `root`, or -1. */
export function stepsFrom(root: number, { start, end, neighbors }: Adjacency): Int32Array {
  const steps = new Int32Array(start.length).fill(-1);
  const queue = new Int32Array(start.length);
  steps[(queue[0] = root)] = 0;
  for (let head = 0, tail = 1; head < tail; head++) {
    const vertex = queue[head];
    for (let slot = start[vertex]; slot < end[vertex]; slot++) {
      if (steps[neighbors[slot]] < 0) steps[(queue[tail++] = neighbors[slot])] = steps[vertex] + 1;
    }
  }
  return steps;
}
