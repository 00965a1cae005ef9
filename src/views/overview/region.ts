import type { CompactGraph } from '../../core/compact-graph';
import { indices, indicesWhere, positionsIn } from '../../core/indices';
import { strongComponents, type Components } from '../../core/strong-components';
import { edgeSubgraph } from '../../core/subgraph';
import type { Terrain } from '../terrain';

/** Some vertices and the edges between them, numbered afresh. */
export interface Region {
  readonly graph: CompactGraph;
  readonly components: Components;
  /** The terrain's numbers for the region's vertices and edges. */
  readonly vertices: Int32Array;
  readonly edges: Int32Array;
  /** It is the inside of a box. */
  readonly isOpened: boolean;
}

export function wholeRegion({ graph, components }: Terrain): Region {
  const [vertices, edges] = [indices(graph.vertexCount), indices(graph.edgeCount)];
  return { graph, components: components(), vertices, edges, isOpened: false };
}

export function regionOf({ graph: whole }: Terrain, vertices: Int32Array): Region {
  const place = positionsIn(vertices, whole.vertexCount);
  const edges = indicesWhere(whole.edgeCount, (edge) => place[whole.from[edge]] >= 0 && place[whole.to[edge]] >= 0);
  const graph = edgeSubgraph(whole, edges, place, vertices.length);
  return { graph, components: strongComponents(vertices.length, graph.forward), vertices, edges, isOpened: true };
}
