import { groupVersions, guessPackage, type VersionsByName } from '../document/packages';
import type { Snapshot } from './snapshot';

/** The vertex, or else every version of the package with that name. Throws an `UnknownVertexError`. */
export function numbersOf<V, E>(snapshot: Snapshot<V, E>, vertex: V): number[] {
  const isBare = typeof vertex === 'string' && snapshot.parts.find(vertex) === undefined;
  return (
    (isBare &&
      versionsOf(snapshot)
        .get(vertex)
        ?.map((each) => each.vertex)) || [snapshot.numberOf(vertex)]
  );
}

export function versionsOf<V, E>(snapshot: Snapshot<V, E>): VersionsByName {
  return groupVersions(snapshot.graph.vertexCount, (vertex) => guessPackage(snapshot.name(vertex)));
}
