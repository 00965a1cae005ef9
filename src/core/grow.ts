export type NumberArray = Int32Array | Float64Array | Uint16Array | Uint8Array;

/** Returns `array` if it has room for `length` numbers, else a copy with room to spare. */
export function withRoom<T extends NumberArray>(array: T, length: number): T {
  if (length <= array.length) return array;
  const grown = new (array.constructor as new (length: number) => T)(Math.max(length, 2 * array.length));
  grown.set(array);
  return grown;
}
