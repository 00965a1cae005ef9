/**
 * Returns a source of numbers from 0 up to 1 that depends only on the seed, a whole number: a counter run through a
 * 32-bit mixer. It is meant for samples, not for secrets.
 */
export function seededRandom(seed: number): () => number {
  let counter = mixed(seed);
  return () => (mixed((counter = (counter + 0x9e3779b9) | 0)) >>> 0) / 2 ** 32;
}

function mixed(value: number): number {
  value = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  value = Math.imul(value ^ (value >>> 13), 0xc2b2ae35);
  return value ^ (value >>> 16);
}
