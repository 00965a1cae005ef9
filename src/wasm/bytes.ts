// Runs of bytes, handled 16 at a time. `OVERRUN` bytes past the end of each must be free.

const MULTIPLIER: u64 = (u64(0x9e3779b9) << 32) | 0x7f4a7c15;
/** 16 bytes of ones, then 16 of zeros. Read at `MASKS + 16 - n`, it is a mask that keeps the first `n` bytes. */
const MASKS = memory.data<i64>([-1, -1, 0, 0]);

export function byteAt(address: i32): i32 {
  return load<u8>(address);
}

export function wordAt(column: i32, index: i32): i32 {
  return load<i32>(column + (index << 2));
}

export function setWord(column: i32, index: i32, value: i32): void {
  store<i32>(column + (index << 2), value);
}

/** Two lanes keep the multiplier busy. */
export function hashOf(start: i32, end: i32): i32 {
  let first = u64(end - start) * MULTIPLIER;
  let second = MULTIPLIER;
  for (; start + 16 < end; start += 16) {
    first = mixed(first ^ load<u64>(start));
    second = mixed(second ^ load<u64>(start, 8));
  }
  const mask = MASKS + 16 - (end - start);
  first = mixed(first ^ (load<u64>(start) & load<u64>(mask)));
  second = mixed(second ^ (load<u64>(start, 8) & load<u64>(mask, 8)));
  return i32(mixed(mixed(first) + second));
}

/** A product's high half depends on all of a factor, and its low half does not. */
function mixed(value: u64): u64 {
  const product = value * MULTIPLIER;
  return product ^ (product >> 32);
}

export function haveSameBytes(start: i32, end: i32, other: i32): boolean {
  let difference = i8x16.splat(0);
  for (; start + 16 < end; start += 16, other += 16) {
    difference = v128.or(difference, v128.xor(v128.load(start), v128.load(other)));
  }
  const last = v128.and(v128.xor(v128.load(start), v128.load(other)), v128.load(MASKS + 16 - (end - start)));
  return !v128.any_true(v128.or(difference, last));
}

export function copyBytes(start: i32, end: i32, target: i32): void {
  for (; start < end; start += 16, target += 16) v128.store(target, v128.load(start));
}
