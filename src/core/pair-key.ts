/** Above the limit on vertices, and small enough that a key is exact in a double. */
const BASE = 2 ** 26;

/** One number for an ordered pair of vertices, as the key of a `Map` or a `Set`. */
export function pairKey(from: number, to: number): number {
  return from * BASE + to;
}

export function pairEnds(key: number): [from: number, to: number] {
  return [Math.floor(key / BASE), key % BASE];
}
