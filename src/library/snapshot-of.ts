import { CompactGraph } from '../core/compact-graph';
import { shortEdge, shownName } from '../text/wording';
import { checkVertex, checkWeight, defaultName, unknownVertex } from './checks';
import { GraphError } from './errors';
import { Snapshot } from './snapshot';
import type { GraphLike } from './types';

/** The library's own graphs keep their snapshots until they change. */
export const snapshotKeepers = new WeakMap<object, () => unknown>();

export function snapshotOf<V, E>(graph: GraphLike<V, E>): Snapshot<V, E> {
  return (snapshotKeepers.get(graph)?.() as Snapshot<V, E> | undefined) ?? readStructure(graph);
}

function readStructure<V, E>(structure: GraphLike<V, E>): Snapshot<V, E> {
  const lacking = (['vertices', 'edgesOf', 'endsOf'] as const).find((key) => typeof structure?.[key] !== 'function');
  if (lacking) throw new TypeError(`This is no graph: it has no method "${lacking}".`);
  const nameOf = structure.nameOf?.bind(structure) ?? defaultName;
  const directed = structure.directed ?? true;
  const numbers = new Map<V, number>();
  for (const vertex of structure.vertices()) {
    checkVertex(vertex);
    if (!numbers.has(vertex)) numbers.set(vertex, numbers.size);
  }
  const vertices = [...numbers.keys()];
  const numberOf = (vertex: V): number => {
    const number = numbers.get(vertex);
    if (number === undefined) throw unknownVertex(vertex, vertices, nameOf);
    return number;
  };
  const spelled = (tail: number, head: number): string =>
    shortEdge(nameOf(vertices[tail]), nameOf(vertices[head]), directed);

  const edges: E[] = [];
  const from: number[] = [];
  const to: number[] = [];
  const pairOf = (tail: number, head: number): number => tail * vertices.length + head;
  const atSecondEnd = new Set<number>();
  vertices.forEach((vertex, owner) => {
    // A self-loop has both of its ends here, so it may be listed twice.
    let loops: Set<E> | undefined;
    for (const edge of structure.edgesOf(vertex)) {
      const ends = structure.endsOf(edge);
      const [tail, head] = [numberOf(ends[0]), numberOf(ends[1])];
      if (tail !== owner && head !== owner) {
        throw new GraphError(`The edges of ${shownName(nameOf(vertex))} include ${spelled(tail, head)}.`);
      } else if (tail !== owner) {
        atSecondEnd.add(pairOf(tail, head));
      } else if (tail !== head || !loops?.has(edge)) {
        if (tail === head) (loops ??= new Set()).add(edge);
        edges.push(edge);
        from.push(tail);
        to.push(head);
      }
    }
  });
  if (atSecondEnd.size > 0) from.forEach((tail, edge) => atSecondEnd.delete(pairOf(tail, to[edge])));
  for (const pair of atSecondEnd) {
    const edge = spelled(Math.floor(pair / vertices.length), pair % vertices.length);
    throw new GraphError(`The edge ${edge} is listed only at its second end. "edgesOf" must list it at its first.`);
  }

  const weights =
    structure.weightOf &&
    Float64Array.from(edges, (edge, at) =>
      checkWeight(structure.weightOf!(edge), () => `The weight of ${spelled(from[at], to[at])}`),
    );
  const parts = {
    vertexCount: vertices.length,
    from: Int32Array.from(from),
    to: Int32Array.from(to),
    weights,
    directed,
  };
  return new Snapshot({
    graph: new CompactGraph(parts),
    vertices,
    edges,
    options: { nameOf, dependenciesFirst: structure.dependenciesFirst },
    find: (vertex) => numbers.get(vertex),
    hasWeight: () => weights !== undefined,
  });
}
