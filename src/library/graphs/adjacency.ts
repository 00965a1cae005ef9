import { checkList, shownValue } from '../checks';
import type { Adjacency, GraphOptions } from '../types';
import type { GraphClass } from './copy';

/** Each class has a method of its own for this, because an inherited one could not give the type of the vertices. */
export function fromAdjacency<V, G>(Kind: GraphClass<V, G>, targets: Adjacency<V>, options: GraphOptions<V> = {}): G {
  const rows = (Symbol.iterator in targets ? [...targets] : Object.entries(targets)) as [V, Iterable<V>][];
  const edges = rows.flatMap(([from, list]) =>
    checkList(list, () => `The targets of ${shownValue(from)}`).map((to) => [from, to] as const),
  );
  return new Kind(edges, { ...options, vertices: [...(options.vertices ?? []), ...rows.map(([from]) => from)] });
}
