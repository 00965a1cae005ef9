import { NameMap, NameOverlay, type NameIndex, type PackedNames } from './name-index';
import { NameStore } from './name-store';

/** Past this many names, the kernel's table is worth what it costs to set up. */
const MAX_MAPPED = 4096;
/** No character below this changes under NFC. */
const FIRST_UNSTABLE = 0x300;
const UNSTABLE = /[\u0300-\uffff]/;
const MAY_BE_UNPRINTABLE = /[^ -~\xa0-\u2027\u206a-\ud7ff\ue000-\uffff]/;

/** The names `prefix + lowest`, `prefix + (lowest + 1)` and so on, for the vertices from `first` up to `end`. */
interface NumberedRun {
  readonly prefix: string;
  readonly lowest: number;
  readonly first: number;
  readonly end: number;
}

/**
 * Gives each name a dense number, in order of arrival. Spellings that are equal in NFC share a number, and the first
 * one is kept.
 */
export class NameTable {
  private index: NameIndex = new NameMap();
  private hasSoughtStore = false;
  private readonly spellings = new Map<number, string>();
  /** Some name may have a character that `printable` escapes. */
  private hasOddName = false;
  /** While there are any, they are all the names, and nothing is stored. */
  private readonly runs: NumberedRun[] = [];

  /** The initial capacity is estimated from the length of the text that the names come from, to avoid resizing. */
  constructor(private readonly textLength = 0) {}

  get count(): number {
    return this.runs.length > 0 ? this.runs[this.runs.length - 1].end : this.index.count;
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
    this.storeRuns();
    const known = this.index.count;
    const vertex = this.index.add(text, start, end);
    if (vertex < known) return vertex;
    this.hasOddName ||= MAY_BE_UNPRINTABLE.test(text.slice(start, end));
    if (vertex === MAX_MAPPED) this.moveToKernel();
    return vertex;
  }

  /**
   * Adds `count` new names that are a prefix and the numbers from `lowest`. A header of a few bytes can declare
   * millions, so they are not stored until a name of another kind joins them.
   */
  addNumbered(prefix: string, lowest: number, count: number): void {
    if (this.index.count === 0) this.runs.push({ prefix, lowest, first: this.count, end: this.count + count });
    else for (let index = 0; index < count; index++) this.add(prefix + (lowest + index));
  }

  /** Where a scan adds names by itself, each printable and in NFC. Nothing where the kernel cannot run. */
  moveToKernel(): NameStore | undefined {
    this.storeRuns();
    if (this.hasSoughtStore) return this.store;
    this.hasSoughtStore = true;
    const store = NameStore.create(this.textLength);
    for (let vertex = 0; store && vertex < this.index.count; vertex++) {
      const name = this.index.get(vertex);
      store.add(name, 0, name.length);
    }
    this.index = store ?? this.index;
    return store;
  }

  /** A table with the same numbers, to which names can be added without this one's having them. */
  fork(): NameTable {
    this.storeRuns();
    const fork = new NameTable();
    [fork.index, fork.hasSoughtStore] = [new NameOverlay(this.index), true];
    for (const [vertex, spelling] of this.spellings) fork.spellings.set(vertex, spelling);
    return fork;
  }

  /**
   * For a document that is kept beside any number of others, as a closed or included file is. Each kernel reserves
   * gigabytes of address space, of which a process has only so much.
   */
  leaveKernel(): void {
    const { store } = this;
    if (store) this.index = new NameMap(Array.from({ length: store.count }, (_, vertex) => store.get(vertex)));
    this.hasSoughtStore = true;
  }

  /** The number of `name`, or -1. */
  find(name: string): number {
    for (const { prefix, lowest, first, end } of this.runs) {
      const vertex = first + Number(name.slice(prefix.length)) - lowest;
      if (Number.isInteger(vertex) && vertex >= first && vertex < end && this.normal(vertex) === name) return vertex;
    }
    return this.index.find(normalized(name));
  }

  get(vertex: number): string {
    const spelling = this.spellings.size > 0 ? this.spellings.get(vertex) : undefined;
    return spelling ?? this.normal(vertex);
  }

  /** The name in NFC. */
  normal(vertex: number): string {
    for (const { prefix, lowest, first, end } of this.runs) if (vertex < end) return prefix + (vertex - first + lowest);
    return this.index.get(vertex);
  }

  /** The first names, or all, in NFC. */
  pack(count = this.count): PackedNames {
    this.storeRuns();
    return this.index.pack(count);
  }

  /** The names as bytes, if they are kept so, and each is printable and is spelled as it was written. */
  get plainStore(): NameStore | undefined {
    return this.hasOddName || this.spellings.size > 0 || this.runs.length > 0 ? undefined : this.store;
  }

  private get store(): NameStore | undefined {
    return this.index instanceof NameStore ? this.index : undefined;
  }

  private storeRuns(): void {
    if (this.runs.length === 0) return;
    for (const { prefix, lowest, first, end } of this.runs.splice(0)) {
      for (let vertex = first; vertex < end; vertex++) this.add(prefix + (vertex - first + lowest));
    }
  }
}

function normalized(name: string): string {
  return UNSTABLE.test(name) ? name.normalize('NFC') : name;
}
