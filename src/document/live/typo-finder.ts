import type { NameTable } from '../name-table';
import { isNear, NearNames } from './near-names';

/** Keeps, for each name that is used once, the more common name that it is probably a typo of. */
export class TypoFinder {
  private readonly nearNames: NearNames;
  private readonly suggestions = new Map<number, number>();
  /** The vertices whose count has changed since the last look. Before the first, that is all of them. */
  private touched: Set<number> | undefined;

  constructor(private readonly names: NameTable) {
    this.nearNames = new NearNames(names);
  }

  touch(vertex: number): void {
    this.touched?.add(vertex);
  }

  find(mentionCounts: Int32Array): ReadonlyMap<number, number> {
    if (this.touched?.size === 0) return this.suggestions;
    const { once, often } = byUse(mentionCounts, this.names.count);
    const suspects = this.touched ? this.forgetAround(this.touched, once, mentionCounts) : once;
    this.touched = new Set();

    const { names, suggestions } = this;
    this.nearNames.forEachCandidate(suspects, often, (suspect, candidate) => {
      const best = suggestions.get(suspect);
      const lead = best === undefined ? 1 : mentionCounts[candidate] - mentionCounts[best];
      const isBetter = lead > 0 || (lead === 0 && names.normal(candidate) < names.normal(best!));
      if (isBetter && isNear(names.normal(suspect), names.normal(candidate))) suggestions.set(suspect, candidate);
    });
    return suggestions;
  }

  /** Drops the suggestions that the touched names may have changed, and returns the names to look at again. */
  private forgetAround(touched: Set<number>, once: Int32Array, mentionCounts: Int32Array): Int32Array {
    const stale = new Set(touched);
    this.nearNames.forEachCandidate(Int32Array.from(touched), once, (_, suspect) => stale.add(suspect));
    for (const vertex of stale) this.suggestions.delete(vertex);
    return Int32Array.from(stale).filter((vertex) => mentionCounts[vertex] === 1);
  }
}

function byUse(mentionCounts: Int32Array, vertexCount: number): { once: Int32Array; often: Int32Array } {
  const sorted = new Int32Array(vertexCount);
  let onceEnd = 0;
  let oftenStart = vertexCount;
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    if (mentionCounts[vertex] === 1) sorted[onceEnd++] = vertex;
    else if (mentionCounts[vertex] > 1) sorted[--oftenStart] = vertex;
  }
  return { once: sorted.subarray(0, onceEnd), often: sorted.subarray(oftenStart) };
}
