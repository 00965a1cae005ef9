import { withRoom } from '../../core/grow';
import { editDistance } from '../../text/edit-distance';
import type { NameTable } from '../name-table';

const MIN_NAME_LENGTH = 4;
const MIN_LETTERS = 3;
const MULTIPLIER = 0x01000193;
const TOO_SHORT = 0;

/** Whether `a` is one edit or a change of case away from `b`, in something other than its digits. */
export function isNear(a: string, b: string): boolean {
  if (a === b || isTooShort(a) || isTooShort(b)) return false;
  if (a.toLowerCase() === b.toLowerCase()) return true;
  return (
    editDistance(a, b, 1) === 1 &&
    a.replace(/\D/g, '') === b.replace(/\D/g, '') &&
    a.replace(/\d/g, '') !== b.replace(/\d/g, '')
  );
}

function isTooShort(name: string): boolean {
  return name.length < MIN_NAME_LENGTH || name.replace(/\d/g, '').length < MIN_LETTERS;
}

function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}

/** One character in place of each, so that positions stay as they are. */
function foldCase(code: number): number {
  if (code < 128) return code >= 65 && code <= 90 ? code + 32 : code;
  return String.fromCharCode(code).toLowerCase().toUpperCase().toLowerCase().charCodeAt(0);
}

/**
 * Finds the names of one list that may be near those of another, without comparing all pairs.
 *
 * Near names have the same digits, nearly the same length, and the same first or last character, which rules out
 * most names with two look-ups. Of the rest, near names become equal when at most one letter is dropped from each.
 */
export class NearNames {
  /** Two for each name: its digits and length, hashed with its first and with its last character. */
  private keys = new Int32Array(0);
  private keyed = 0;

  constructor(private readonly names: NameTable) {}

  /** Calls `visit` at least once for each near pair, and for a few pairs that are not near. */
  forEachCandidate(left: Int32Array, right: Int32Array, visit: (left: number, right: number) => void): void {
    if (left.length > right.length) return this.forEachCandidate(right, left, (b, a) => visit(a, b));
    if (left.length === 0) return;
    this.keyNewNames();
    const larger = this.withKeysNear(right, left);
    const byHash = new Map<number, number[]>();
    for (const vertex of this.withKeysNear(left, larger)) {
      for (const hash of hashesWithOneDropped(this.names.normal(vertex))) {
        const sharing = byHash.get(hash);
        if (sharing) sharing.push(vertex);
        else byHash.set(hash, [vertex]);
      }
    }
    for (const vertex of larger) {
      for (const hash of hashesWithOneDropped(this.names.normal(vertex))) {
        for (const other of byHash.get(hash) ?? []) visit(other, vertex);
      }
    }
  }

  private withKeysNear(vertices: Int32Array, others: Int32Array): Int32Array {
    const { keys } = this;
    const mask = 2 ** Math.min(26, Math.ceil(Math.log2(others.length + 64)) + 8) - 1;
    const bits = new Int32Array((mask + 1) >>> 5);
    for (const other of others) {
      if (keys[2 * other] === TOO_SHORT) continue;
      for (let index = 0; index < 6; index++) {
        const bit = (keys[2 * other + (index & 1)] + (index >> 1) - 1) & mask;
        bits[bit >>> 5] |= 1 << bit;
      }
    }
    const kept = new Int32Array(vertices.length);
    let count = 0;
    for (let index = 0; index < vertices.length; index++) {
      const vertex = vertices[index];
      const head = keys[2 * vertex] & mask;
      const tail = keys[2 * vertex + 1] & mask;
      const isHit = bits[head >>> 5] & (1 << head) || bits[tail >>> 5] & (1 << tail);
      if (isHit && keys[2 * vertex] !== TOO_SHORT) kept[count++] = vertex;
    }
    return kept.subarray(0, count);
  }

  private keyNewNames(): void {
    const keys = (this.keys = withRoom(this.keys, 2 * this.names.count));
    for (; this.keyed < this.names.count; this.keyed++) {
      const name = this.names.normal(this.keyed);
      let digits = 1;
      let letters = 0;
      for (let at = 0; at < name.length; at++) {
        const code = name.charCodeAt(at);
        if (isDigit(code)) digits = Math.imul(digits ^ code, MULTIPLIER);
        else letters++;
      }
      if (name.length < MIN_NAME_LENGTH || letters < MIN_LETTERS) continue;
      keys[2 * this.keyed] = keyOf(digits, foldCase(name.charCodeAt(0)), name.length);
      keys[2 * this.keyed + 1] = keyOf(~digits, foldCase(name.charCodeAt(name.length - 1)), name.length);
    }
  }
}

/** Never 0, and lengths that differ by one give keys that differ by one. */
function keyOf(digits: number, character: number, length: number): number {
  const mixed = Math.imul(digits ^ Math.imul(character, 0x9e3779b1), 0x85ebca6b);
  return ((mixed ^ (mixed >>> 15)) & 0x1fffffff) + length;
}

/** The hash of the name, and of the name without each character that is no digit, ignoring case. O(length). */
function hashesWithOneDropped(name: string): number[] {
  const prefixes = [1];
  for (let at = 0; at < name.length; at++) {
    prefixes.push((Math.imul(prefixes[at], MULTIPLIER) + foldCase(name.charCodeAt(at))) | 0);
  }
  const whole = prefixes[name.length];
  const hashes = [whole];
  for (let at = name.length - 1, power = 1; at >= 0; at--, power = Math.imul(power, MULTIPLIER)) {
    const hash = (whole + Math.imul(prefixes[at] - prefixes[at + 1], power)) | 0;
    if (!isDigit(name.charCodeAt(at)) && hash !== hashes[hashes.length - 1]) hashes.push(hash);
  }
  return hashes;
}
