import type { CompactGraph } from './compact-graph';
import { groupBy } from './groups';
import { gather, indicesWhere, positionsIn } from './indices';
import type { Components } from './strong-components';
import { edgeSubgraph } from './subgraph';

/** The same components, numbered as `vertices` (by default all, rising) first meet them. O(V). */
export function inOrderOfAppearance({ count, componentOf }: Components, vertices?: Int32Array): Components {
  const numberOf = new Int32Array(count).fill(-1);
  for (let at = 0, next = 0; next < count; at++) {
    const component = componentOf[vertices ? vertices[at] : at];
    if (numberOf[component] < 0) numberOf[component] = next++;
  }
  return { count, componentOf: gather(numberOf, componentOf) };
}

/** The same components, numbered from the largest down. Those of one size go by their first vertex. O(V). */
export function largestFirst(components: Components): Components {
  const { count, componentOf } = inOrderOfAppearance(components);
  const shortfall = new Int32Array(count).fill(componentOf.length);
  for (let vertex = 0; vertex < componentOf.length; vertex++) shortfall[componentOf[vertex]]--;
  const sorted = groupBy(shortfall, componentOf.length).members;
  return { count, componentOf: gather(positionsIn(sorted, count), componentOf) };
}

export function selfLoops({ from, to }: CompactGraph): Int32Array {
  return indicesWhere(from.length, (edge) => from[edge] === to[edge]);
}

/** The edges that stay within a component, without the self-loops. */
export function innerEdges({ from, to }: CompactGraph, { componentOf }: Components): Int32Array {
  return indicesWhere(
    from.length,
    (edge) => from[edge] !== to[edge] && componentOf[from[edge]] === componentOf[to[edge]],
  );
}

/** A part of a graph as a graph of its own, with the numbers that its vertices and edges have in the whole. */
export interface Piece {
  readonly graph: CompactGraph;
  readonly vertices: Int32Array;
  readonly edges: Int32Array;
}

/** Each component of two or more vertices, without its self-loops, made when it is asked for. O(V + E) in all. */
export function* piecesOf(graph: CompactGraph, components: Components): Generator<Piece> {
  const { count, componentOf } = inOrderOfAppearance(components);
  const vertexGroups = groupBy(componentOf, count);
  const edgeGroups = groupBy(gather(componentOf, graph.from), count, innerEdges(graph, components));
  const localNumber = new Int32Array(graph.vertexCount);
  for (let component = 0; component < count; component++) {
    if (vertexGroups.size(component) < 2) continue;
    const vertices = vertexGroups.get(component);
    const edges = edgeGroups.get(component);
    for (let at = 0; at < vertices.length; at++) localNumber[vertices[at]] = at;
    yield { graph: edgeSubgraph(graph, edges, localNumber, vertices.length), vertices, edges };
  }
}
