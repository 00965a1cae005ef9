import { indices, sortedByKey } from './indices';

/** The indices of `scores` from the highest score down. Those that are equal but for rounding keep their order. */
export function highestFirst(scores: ArrayLike<number>): Int32Array {
  const shortfalls = Float32Array.from(scores, (score) => -score);
  return sortedByKey(indices(scores.length), shortfalls);
}
