import { encodeUtf8 } from '../text/utf8';
import { hashOfKey, haveSameBytes, isDigest, KEY_SIZE, MAX_KEYED_LENGTH, OVERRUN, writeKey } from './name-bytes';
import { NameStore, type PackedNames } from './name-store';

/** A slot has the three words of a key, then the vertex + 1. A digest's free word says where the name is stored. */
const SLOT_SIZE = 4;
const EMPTY = 0;
const MAX_LOAD_FACTOR = 5 / 8;
/** A small table grows fourfold, as rehashing costs more than its room does. */
const MAX_QUADRUPLED_LENGTH = SLOT_SIZE << 17;
/** While new names come at this share of their earlier pace, a large table grows for all that are to come. */
const STEADY_PACE = 0.85;
/** A smaller table has seen less of the text, and needs this share. */
const UNBROKEN_PACE = 0.93;
const MAX_GROWTH = 16;
/** No character below this changes under NFC. */
const FIRST_UNSTABLE = 0x300;

/** Names that wait for their numbers. They are in NFC, and printable, and shorter than `MAX_KEYED_LENGTH`. */
export interface NameBatch {
  readonly count: number;
  /** Where each stands among some bytes in UTF-8. */
  readonly byteStart: Int32Array;
  readonly byteEnd: Int32Array;
  /** Filled in by the table. */
  readonly keys: Int32Array;
  /** One longer than the others. */
  readonly stored: Int32Array;
  readonly vertex: Int32Array;
}

/** The names `prefix + lowest`, `prefix + (lowest + 1)` and so on, for the vertices from `first` up to `end`. */
interface NumberedRun {
  readonly prefix: string;
  readonly lowest: number;
  readonly first: number;
  readonly end: number;
}

/** The one name that is being looked up. */
let oneName = new Uint8Array(1024);
let oneView = new DataView(oneName.buffer);
const oneKey = new Int32Array(KEY_SIZE);

/**
 * Gives each name a dense number, in order of arrival. Spellings that are equal in NFC share a number, and the first
 * one is kept. It is a hash table with linear probing.
 */
export class NameTable {
  count = 0;
  /** How much of the text has been read, if the reader tells. It only guides the table's growth. */
  shareRead = 0;
  private lastProjected = Infinity;
  private slots = new Int32Array(SLOT_SIZE * 32);
  private readonly store: NameStore;
  private readonly spellings = new Map<number, string>();
  /** Some name may have a character that `printable` escapes. */
  private hasOddName = false;
  /** While there are any, they are all the names, and nothing is stored. */
  private runs: NumberedRun[] = [];

  /** The initial capacity is estimated from the length of the text that the names come from, to avoid resizing. */
  constructor(textLength = 0) {
    this.store = new NameStore(64 + (textLength >> 4), 1024 + Math.ceil(0.6 * textLength));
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
    if (this.runs.length > 0) this.storeRuns();
    const known = this.count;
    const length = setOneName(text, start, end);
    const vertex = this.addKeyed(oneView, 0, length, oneKey, 0);
    for (let at = start; vertex === known && at < end; at++) {
      if (mayBeUnprintable(text.charCodeAt(at))) this.hasOddName = true;
    }
    return vertex;
  }

  /**
   * Adds `count` new names that are a prefix and the numbers from `lowest`. A header of a few bytes can declare
   * millions, so they are not stored until a name of another kind joins them.
   */
  addNumbered(prefix: string, lowest: number, count: number): void {
    if (this.store.count === 0) this.runs.push({ prefix, lowest, first: this.count, end: (this.count += count) });
    else for (let index = 0; index < count; index++) this.add(prefix + (lowest + index));
  }

  /**
   * Numbers many names at once. In a large table a lookup is mostly waiting for memory, so what it needs is first
   * fetched in loops without branches, where the waits overlap.
   */
  addBatch(source: DataView, batch: NameBatch): void {
    if (this.runs.length > 0) this.storeRuns();
    const hasLongName = writeKeys(source, batch);
    fetchSlots(this.slots, batch);
    if (hasLongName) return this.addLongBatch(source, batch);
    const { byteStart, byteEnd, keys, vertex, count } = batch;
    for (let at = 0; at < count; at++)
      vertex[at] = this.addKeyed(source, byteStart[at], byteEnd[at], keys, at * KEY_SIZE);
  }

  /** The number of `name`, or -1. */
  find(name: string): number {
    for (const { prefix, lowest, first, end } of this.runs) {
      const vertex = first + Number(name.slice(prefix.length)) - lowest;
      if (Number.isInteger(vertex) && vertex >= first && vertex < end && this.normal(vertex) === name) return vertex;
    }
    const normal = normalized(name);
    const length = setOneName(normal, 0, normal.length);
    return this.slots[this.slotOf(oneView, 0, length, oneKey, 0) + 3] - 1;
  }

  get(vertex: number): string {
    const spelling = this.spellings.size > 0 ? this.spellings.get(vertex) : undefined;
    return spelling ?? this.normal(vertex);
  }

  /** The name in NFC. */
  normal(vertex: number): string {
    for (const { prefix, lowest, first, end } of this.runs) if (vertex < end) return prefix + (vertex - first + lowest);
    return this.store.get(vertex);
  }

  /** All names in NFC. */
  get packed(): PackedNames {
    this.storeRuns();
    return this.store.packed;
  }

  /** The names' bytes, if each is printable and is spelled as it was written. */
  get plainBytes(): Pick<NameStore, 'view' | 'offsets'> | undefined {
    return this.hasOddName || this.spellings.size > 0 || this.runs.length > 0 ? undefined : this.store;
  }

  private storeRuns(): void {
    for (const { prefix, lowest, first, end } of this.runs.splice(0)) {
      this.count = first;
      for (let vertex = first; vertex < end; vertex++) this.add(prefix + (vertex - first + lowest));
    }
  }

  /** The digests say which names to fetch, and those are then compared. */
  private addLongBatch(source: DataView, batch: NameBatch): void {
    const { byteStart, byteEnd, keys, stored, vertex, count } = batch;
    const { bytes, view } = this.store;
    matchDigests(this.slots, batch);
    fetchNames(bytes, batch);
    for (let at = 0; at < count; at++) {
      const start = byteStart[at];
      const end = byteEnd[at];
      if (vertex[at] >= 0 && haveSameBytes(source, start, view, stored[at], end - start)) continue;
      vertex[at] = this.addKeyed(source, start, end, keys, at * KEY_SIZE);
    }
  }

  private addKeyed(source: DataView, start: number, end: number, keys: Int32Array, key: number): number {
    const slot = this.slotOf(source, start, end, keys, key);
    const found = this.slots[slot + 3];
    return found === EMPTY ? this.insert(source, start, end, keys, key, slot) : found - 1;
  }

  /** The slot that holds the name, or the empty one where it belongs. */
  private slotOf(source: DataView, start: number, end: number, keys: Int32Array, key: number): number {
    const { slots } = this;
    const mask = slots.length - 1;
    const first = keys[key];
    const second = keys[key + 1];
    for (let slot = (keys[key + 3] << 2) & mask; ; slot = (slot + SLOT_SIZE) & mask) {
      if (slots[slot + 3] === EMPTY) return slot;
      if (((slots[slot] ^ first) | (slots[slot + 1] ^ second)) !== 0) continue;
      if (isDigest(first) ? this.isStoredAt(slot, source, start, end - start) : slots[slot + 2] === keys[key + 2])
        return slot;
    }
  }

  private isStoredAt(slot: number, source: DataView, start: number, length: number): boolean {
    const { slots, store } = this;
    const stored = slots[slot + 2];
    if (length >= MAX_KEYED_LENGTH && store.offsets[slots[slot + 3]] !== stored + length) return false;
    return haveSameBytes(source, start, store.view, stored, length);
  }

  private insert(source: DataView, start: number, end: number, keys: Int32Array, key: number, slot: number): number {
    const { slots, store } = this;
    const vertex = this.count++;
    slots[slot] = keys[key];
    slots[slot + 1] = keys[key + 1];
    slots[slot + 2] = isDigest(keys[key]) ? store.offsets[vertex] : keys[key + 2];
    slots[slot + 3] = vertex + 1;
    store.push(source, start, end);
    if (this.count * SLOT_SIZE > slots.length * MAX_LOAD_FACTOR) this.grow();
    return vertex;
  }

  private grow(): void {
    const old = this.slots;
    const projected = this.count / this.shareRead;
    const isLarge = old.length > MAX_QUADRUPLED_LENGTH;
    const pace = isLarge ? STEADY_PACE : old.length === MAX_QUADRUPLED_LENGTH ? UNBROKEN_PACE : Infinity;
    const isSteady = projected > pace * this.lastProjected && projected < Infinity;
    this.lastProjected = projected;
    let factor = isLarge ? 2 : 4;
    while (isSteady && factor < MAX_GROWTH && factor * this.count < projected) factor *= 2;
    // A page that is read before it is written costs the system two faults.
    this.slots = new Int32Array(factor * old.length).fill(EMPTY);
    moveSlots(old, this.slots);
  }
}

/** Says whether any is a digest. */
function writeKeys(source: DataView, { byteStart, byteEnd, keys, count }: NameBatch): boolean {
  let hasDigest = false;
  for (let at = 0; at < count; at++) {
    writeKey(source, byteStart[at], byteEnd[at], keys, at * KEY_SIZE);
    if (isDigest(keys[at * KEY_SIZE])) hasDigest = true;
  }
  return hasDigest;
}

/** What this and `fetchNames` read is stored only to keep the compiler from dropping the reads. */
function fetchSlots(slots: Int32Array, { keys, vertex, count }: NameBatch): void {
  const mask = slots.length - 1;
  for (let at = 0; at < count; at++) vertex[at] = slots[(keys[at * KEY_SIZE + 3] << 2) & mask];
}

/** Sets `vertex` to the first with the same length and digest, or -1, and `stored` to where its name is. */
function matchDigests(slots: Int32Array, { keys, stored, vertex, count }: NameBatch): void {
  const mask = slots.length - 1;
  for (let at = 0, key = 0; at < count; at++, key += KEY_SIZE) {
    let slot = (keys[key + 3] << 2) & mask;
    while (slots[slot + 1] !== keys[key + 1] && slots[slot + 3] !== EMPTY) slot = (slot + SLOT_SIZE) & mask;
    const isMatch = slots[slot] === keys[key] && isDigest(keys[key]) && slots[slot + 3] !== EMPTY;
    vertex[at] = isMatch ? slots[slot + 3] - 1 : -1;
    stored[at] = isMatch ? slots[slot + 2] : 0;
  }
}

function fetchNames(bytes: Uint8Array, { byteStart, byteEnd, stored, vertex, count }: NameBatch): void {
  let sum = 0;
  for (let at = 0; at < count; at++) {
    if (vertex[at] >= 0) sum |= bytes[stored[at]] | bytes[stored[at] + byteEnd[at] - byteStart[at] - 1];
  }
  stored[count] = sum;
}

function moveSlots(old: Int32Array, slots: Int32Array): void {
  const mask = slots.length - 1;
  for (let source = 0; source < old.length; source += SLOT_SIZE) {
    if (old[source + 3] === EMPTY) continue;
    let slot = (hashOfKey(old[source], old[source + 1], old[source + 2]) << 2) & mask;
    while (slots[slot + 3] !== EMPTY) slot = (slot + SLOT_SIZE) & mask;
    for (let field = 0; field < SLOT_SIZE; field++) slots[slot + field] = old[source + field];
  }
}

/** Sets `oneName` and `oneKey`, and returns the name's length in bytes. */
function setOneName(text: string, start: number, end: number): number {
  const room = 3 * (end - start) + OVERRUN;
  if (room > oneName.length) oneView = new DataView((oneName = new Uint8Array(2 * room)).buffer);
  const length = encodeUtf8(text, start, end, oneName);
  writeKey(oneView, 0, length, oneKey, 0);
  return length;
}

function mayBeUnprintable(code: number): boolean {
  if (code < 0xa0) return code < 0x20 || code >= 0x7f;
  return (code >= 0x2028 && code <= 0x2069) || (code & 0xf800) === 0xd800;
}

function normalized(name: string): string {
  for (let at = 0; at < name.length; at++) if (name.charCodeAt(at) >= FIRST_UNSTABLE) return name.normalize('NFC');
  return name;
}
