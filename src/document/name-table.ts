import { withRoom } from '../core/grow';
import { hashOfKey, isDigest, KEY_SIZE, keyOfText } from './name-keys';

/** A slot has the three words of a key, then the vertex + 1. A digest's free word says where the name is stored. */
const SLOT_SIZE = 4;
const EMPTY = 0;
const MAX_LOAD_FACTOR = 5 / 8;
/** No character below this changes under NFC. */
const FIRST_UNSTABLE = 0x300;

/** Names in NFC that wait for their numbers: where each stands in a text, and its key. */
export interface NameBatch {
  count: number;
  readonly start: Int32Array;
  readonly end: Int32Array;
  readonly keys: Int32Array;
  readonly vertex: Int32Array;
}

const oneKey = new Int32Array(KEY_SIZE);

/**
 * Gives each name a dense number, in order of arrival. Names are kept as character codes, and become strings only
 * when asked for. Spellings that are equal in NFC share a number, and the first one is kept.
 */
export class NameTable {
  count = 0;
  private slots = new Int32Array(SLOT_SIZE * 64);
  private offsets: Int32Array;
  private characters: Uint16Array;
  private readonly spellings = new Map<number, string>();
  private joined = '';

  /** The length of the text that the names come from spares most growing. Room that is never written costs no memory. */
  constructor(textLength = 0) {
    this.offsets = new Int32Array(64 + (textLength >> 4));
    this.characters = new Uint16Array(1024 + (textLength >> 1));
  }

  /** The number of `name`, which is added if it is new. */
  add(name: string): number {
    const normal = normalized(name);
    const known = this.count;
    const vertex = this.addStable(normal, 0, normal.length);
    if (vertex === known && normal !== name) this.spellings.set(vertex, name);
    return vertex;
  }

  /** As `add`, for a piece of `text`. */
  addSlice(text: string, start: number, end: number): number {
    for (let at = start; at < end; at++) {
      if (text.charCodeAt(at) >= FIRST_UNSTABLE) return this.add(text.slice(start, end));
    }
    return this.addStable(text, start, end);
  }

  /** As `addSlice`, for a piece that is known to be in NFC. */
  addStable(text: string, start: number, end: number): number {
    keyOfText(text, start, end, oneKey, 0);
    return this.addKeyed(text, start, end, oneKey, 0);
  }

  /**
   * Numbers many names at once. In a large table a lookup is mostly waiting for memory, so the slots are first fetched
   * in a loop without branches, where the waits overlap.
   */
  addBatch(text: string, { start, end, keys, vertex, count }: NameBatch): void {
    const { slots } = this;
    const mask = slots.length - 1;
    for (let at = 0; at < count; at++) vertex[at] = slots[(keys[at * KEY_SIZE + 3] << 2) & mask];
    for (let at = 0; at < count; at++) vertex[at] = this.addKeyed(text, start[at], end[at], keys, at * KEY_SIZE);
  }

  /** The number of `name`, or -1. */
  find(name: string): number {
    const normal = normalized(name);
    keyOfText(normal, 0, normal.length, oneKey, 0);
    return this.slots[this.slotOf(normal, 0, normal.length, oneKey, 0) + 3] - 1;
  }

  get(vertex: number): string {
    const spelling = this.spellings.size > 0 ? this.spellings.get(vertex) : undefined;
    return spelling ?? this.normal(vertex);
  }

  /** The name in NFC. */
  normal(vertex: number): string {
    const end = this.offsets[vertex + 1];
    if (end > this.joined.length) this.joinNewCharacters();
    return this.joined.slice(this.offsets[vertex], end);
  }

  /** Copies a name of printable ASCII to `at` and returns its end there; -1 for any other, or one that does not fit. */
  copyAscii(vertex: number, target: Uint8Array, at: number): number {
    const { characters, offsets } = this;
    const end = offsets[vertex + 1];
    if (at + end - offsets[vertex] >= target.length || (this.spellings.size > 0 && this.spellings.has(vertex)))
      return -1;
    for (let stored = offsets[vertex]; stored < end; stored++) {
      const code = characters[stored];
      if (code < 0x20 || code > 0x7e) return -1;
      target[at++] = code;
    }
    return at;
  }

  /** The UTF-16 units of all names in NFC, back to back: those of a vertex run from its offset to the next. */
  get packed(): { characters: Uint16Array; offsets: Int32Array } {
    return { characters: this.characters, offsets: this.offsets };
  }

  private joinNewCharacters(): void {
    const used = this.offsets[this.count];
    const pieces = [this.joined];
    for (let at = this.joined.length; at < used; at += 8192) {
      const piece = this.characters.subarray(at, Math.min(used, at + 8192));
      pieces.push(String.fromCharCode.apply(null, piece as unknown as number[]));
    }
    this.joined = pieces.join('');
  }

  private addKeyed(text: string, start: number, end: number, keys: Int32Array, key: number): number {
    const slot = this.slotOf(text, start, end, keys, key);
    const found = this.slots[slot + 3];
    return found === EMPTY ? this.insert(text, start, end, keys, key, slot) : found - 1;
  }

  private slotOf(text: string, start: number, end: number, keys: Int32Array, key: number): number {
    const { slots } = this;
    const mask = slots.length - 1;
    const third = keys[key + 2];
    for (let slot = (keys[key + 3] << 2) & mask; ; slot = (slot + SLOT_SIZE) & mask) {
      if (slots[slot + 3] === EMPTY) return slot;
      if (((slots[slot] ^ keys[key]) | (slots[slot + 2] ^ third)) !== 0) continue;
      if (isDigest(third) ? this.isStoredAt(slots[slot + 1], text, start, end) : slots[slot + 1] === keys[key + 1]) {
        return slot;
      }
    }
  }

  private isStoredAt(stored: number, text: string, start: number, end: number): boolean {
    const { characters } = this;
    for (let at = start; at < end; at++) if (characters[stored++] !== text.charCodeAt(at)) return false;
    return true;
  }

  private insert(text: string, start: number, end: number, keys: Int32Array, key: number, slot: number): number {
    const vertex = this.count++;
    let stored = this.offsets[vertex];
    const storedEnd = stored + end - start;
    if (storedEnd > this.characters.length) this.characters = withRoom(this.characters, storedEnd);
    if (vertex + 2 > this.offsets.length) this.offsets = withRoom(this.offsets, vertex + 2);
    const { slots, characters } = this;
    this.offsets[vertex + 1] = storedEnd;
    slots[slot] = keys[key];
    slots[slot + 1] = isDigest(keys[key + 2]) ? stored : keys[key + 1];
    slots[slot + 2] = keys[key + 2];
    slots[slot + 3] = vertex + 1;
    for (let at = start; at < end; at++) characters[stored++] = text.charCodeAt(at);
    if (this.count * SLOT_SIZE > slots.length * MAX_LOAD_FACTOR) this.slots = doubled(slots);
    return vertex;
  }
}

function doubled(old: Int32Array): Int32Array<ArrayBuffer> {
  const slots = new Int32Array(2 * old.length);
  const mask = slots.length - 1;
  for (let source = 0; source < old.length; source += SLOT_SIZE) {
    if (old[source + 3] === EMPTY) continue;
    let slot = (hashOfKey(old[source], old[source + 1], old[source + 2]) << 2) & mask;
    while (slots[slot + 3] !== EMPTY) slot = (slot + SLOT_SIZE) & mask;
    for (let field = 0; field < SLOT_SIZE; field++) slots[slot + field] = old[source + field];
  }
  return slots;
}

function normalized(name: string): string {
  for (let at = 0; at < name.length; at++) if (name.charCodeAt(at) >= FIRST_UNSTABLE) return name.normalize('NFC');
  return name;
}
