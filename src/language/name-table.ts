import { withRoom } from '../core/grow';

const SLOT_SIZE = 4;
const EMPTY = 0;
/** No character below this changes under NFC. */
const FIRST_UNSTABLE = 0x300;

/**
 * Gives each name a dense number, in order of arrival. Names are hashed where they stand in the text, and become
 * strings only when asked for. Spellings that are equal in NFC share a number, and the first one is kept.
 */
export class NameTable {
  count = 0;
  /** For each slot: the hash, the vertex + 1, and where its characters start and end. */
  private slots = new Int32Array(SLOT_SIZE * 64);
  private characters = new Uint16Array(1024);
  private offsets = new Int32Array(64);
  private readonly spellings = new Map<number, string>();
  private joined = '';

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
    const hash = hashOf(text, start, end);
    const slot = this.slotOf(text, start, end, hash);
    const found = this.slots[slot + 1];
    return found === EMPTY ? this.insert(text, start, end, hash, slot) : found - 1;
  }

  /** The number of `name`, or -1. */
  find(name: string): number {
    const normal = normalized(name);
    return this.slots[this.slotOf(normal, 0, normal.length, hashOf(normal, 0, normal.length)) + 1] - 1;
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

  private joinNewCharacters(): void {
    const used = this.offsets[this.count];
    const pieces = [this.joined];
    for (let at = this.joined.length; at < used; at += 8192) {
      const piece = this.characters.subarray(at, Math.min(used, at + 8192));
      pieces.push(String.fromCharCode.apply(null, piece as unknown as number[]));
    }
    this.joined = pieces.join('');
  }

  private slotOf(text: string, start: number, end: number, hash: number): number {
    const { slots, characters } = this;
    const mask = slots.length - 1;
    for (let slot = (hash << 2) & mask; ; slot = (slot + SLOT_SIZE) & mask) {
      if (slots[slot + 1] === EMPTY) return slot;
      if (slots[slot] !== hash) continue;
      let stored = slots[slot + 2];
      if (slots[slot + 3] - stored !== end - start) continue;
      let at = start;
      while (at < end && characters[stored++] === text.charCodeAt(at)) at++;
      if (at === end) return slot;
    }
  }

  private insert(text: string, start: number, end: number, hash: number, slot: number): number {
    const vertex = this.count++;
    let stored = this.offsets[vertex];
    const storedEnd = stored + end - start;
    if (storedEnd > this.characters.length) this.characters = withRoom(this.characters, storedEnd);
    if (vertex + 2 > this.offsets.length) this.offsets = withRoom(this.offsets, vertex + 2);
    const { slots, characters } = this;
    this.offsets[vertex + 1] = storedEnd;
    slots[slot] = hash;
    slots[slot + 1] = vertex + 1;
    slots[slot + 2] = stored;
    slots[slot + 3] = storedEnd;
    for (let at = start; at < end; at++) characters[stored++] = text.charCodeAt(at);
    if (this.count * SLOT_SIZE * 2 > slots.length) this.doubleSlots();
    return vertex;
  }

  private doubleSlots(): void {
    const old = this.slots;
    const slots = (this.slots = new Int32Array(2 * old.length));
    const mask = slots.length - 1;
    for (let source = 0; source < old.length; source += SLOT_SIZE) {
      if (old[source + 1] === EMPTY) continue;
      let slot = (old[source] << 2) & mask;
      while (slots[slot + 1] !== EMPTY) slot = (slot + SLOT_SIZE) & mask;
      for (let field = 0; field < SLOT_SIZE; field++) slots[slot + field] = old[source + field];
    }
  }
}

function normalized(name: string): string {
  for (let at = 0; at < name.length; at++) if (name.charCodeAt(at) >= FIRST_UNSTABLE) return name.normalize('NFC');
  return name;
}

/** FNV-1a, with the high bits folded into the low ones that pick the slot. */
function hashOf(text: string, start: number, end: number): number {
  let hash = 0x811c9dc5 | 0;
  for (let at = start; at < end; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return hash ^ (hash >>> 15);
}
