import { withRoom } from '../core/grow';
import { attributeType, NO_ATTRIBUTES, withTypes, type Attributes, type AttributeType } from './attributes';
import { mixed, RunTable } from './run-table';
import { StringPool } from './string-pool';

const TYPES: readonly AttributeType[] = ['string', 'number', 'boolean', 'json'];
/** A field is the number of a key, followed by so many bits for the type of its value. */
const TYPE_BITS = 2;
const TYPE_MASK = (1 << TYPE_BITS) - 1;

/**
 * Gives equal sets of attributes one number, so that an edge holds a number and repeats are cheap to find. 0 is the
 * empty set. The items of all sets are two columns of numbers, and a set becomes a `Map` only when it is asked for.
 *
 * A reader makes a set with no object or string: it asks once for each `field`, calls `put` for each item, and then
 * `finish`.
 */
export class AttributeSets extends RunTable {
  private readonly keys: string[] = [];
  private readonly keyNumbers = new Map<string, number>();
  /** The values of all keys. */
  readonly texts = new StringPool();
  private fields = new Int32Array(16);
  /** Numbers from `texts`. */
  private values = new Int32Array(16);
  /** For each value, the first set in which it was the newest, or 0. That set is not in the hash table. */
  private firstSets = new Int32Array(16);
  /** For each key, the item that it was last put in. */
  private readonly lastItems: number[] = [];
  private readonly maps: (Attributes | undefined)[] = [NO_ATTRIBUTES];

  /** Unless it `keepsOrder`, the same items in another order are the same set, which has the order that came first. */
  constructor(private readonly keepsOrder = false) {
    super();
    this.keep();
  }

  /** The number of this set. */
  add(attributes: Attributes | undefined): number {
    if (attributes === undefined || attributes.size === 0) return 0;
    this.putAll(attributes);
    return this.finish();
  }

  /** What `put` takes for a key whose value has this type. */
  field(key: string, type: AttributeType = 'string'): number {
    let number = this.keyNumbers.get(key);
    if (number === undefined) {
      this.keyNumbers.set(key, (number = this.keys.push(key) - 1));
      this.lastItems.push(-1);
    }
    return (number << TYPE_BITS) | TYPES.indexOf(type);
  }

  /** Whether any set may have the key. */
  knows(key: string): boolean {
    return this.keyNumbers.has(key);
  }

  /** Gives the next set an item whose value is a piece of `text`. It replaces an earlier one with the same key. */
  put(field: number, text: string, start = 0, end = text.length): void {
    this.putValue(field, this.texts.add(text, start, end));
  }

  /** As `put`, for a number from `texts`. */
  putValue(field: number, value: number): void {
    let item = this.pendingItem(field);
    if (item < 0) item = this.lastItems[field >> TYPE_BITS] = this.end++;
    if (item === this.fields.length) {
      this.fields = withRoom(this.fields, item + 1);
      this.values = withRoom(this.values, item + 1);
    }
    this.fields[item] = field;
    this.values[item] = value;
  }

  putAll(attributes: Attributes): void {
    for (const [key, value] of attributes) this.put(this.field(key, attributeType(attributes, key)), value);
  }

  /** Puts all the items of an earlier set. */
  putSet(set: number): void {
    const { offsets } = this;
    for (let item = offsets[set]; item < offsets[set + 1]; item++) this.putValue(this.fields[item], this.values[item]);
  }

  /** How many items the next set has so far. */
  get pendingSize(): number {
    return this.end - this.offsets[this.count];
  }

  /** The number of the set of the items that were put. */
  finish(): number {
    const { fields, values, end } = this;
    const first = this.offsets[this.count];
    if (first === end) return 0;
    // Where each set has a value of its own, such as an id, that tells it from the others with no hashing.
    let newest = 0;
    for (let item = first; item < end; item++) newest = Math.max(newest, values[item]);
    if (newest >= this.firstSets.length) this.firstSets = withRoom(this.firstSets, newest + 1);
    const likely = this.firstSets[newest];
    if (likely === 0) return (this.firstSets[newest] = this.keep());
    if (this.dropIfEqual(likely)) return likely;
    // A sum is the same in any order.
    let hash = 0;
    for (let item = first; item < end; item++) hash = (hash + mixed(mixed(fields[item] + 1) + values[item])) | 0;
    return this.intern(hash);
  }

  /** Forgets the items that were put. */
  discard(): void {
    this.end = this.offsets[this.count];
  }

  /** The same `Map` at each call. To go through all sets, `test` and `withKey` are far cheaper. */
  get(set: number): Attributes {
    if (set >= this.maps.length) this.maps.length = this.count;
    return (this.maps[set] ??= this.mapOf(set));
  }

  sizeOf(set: number): number {
    return this.offsets[set + 1] - this.offsets[set];
  }

  /** As `get(set).get(key)`, without making the `Map`. */
  value(set: number, key: string): string | undefined {
    const made = this.maps[set];
    if (made) return made.get(key);
    const item = this.itemOf(set, this.keyNumbers.get(key));
    return item < 0 ? undefined : this.texts.get(this.values[item]);
  }

  /** 1 for each set whose value of `key`, or lack of one, passes. Each distinct value is tested once. */
  test(key: string, passes: (value: string | undefined) => boolean): Uint8Array {
    const results = new Uint8Array(this.count).fill(Number(passes(undefined)));
    const keyNumber = this.keyNumbers.get(key);
    if (keyNumber === undefined) return results;
    const verdicts = new Int8Array(this.texts.count).fill(-1);
    for (let set = 1; set < results.length; set++) {
      const item = this.itemOf(set, keyNumber);
      if (item < 0) continue;
      const value = this.values[item];
      if (verdicts[value] < 0) verdicts[value] = Number(passes(this.texts.get(value)));
      results[set] = verdicts[value];
    }
    return results;
  }

  /** 1 for each set that has a key which `isWanted`. Nothing if no set has one. */
  withKey(isWanted: (key: string) => boolean): Uint8Array | undefined {
    const wanted = this.keys.map((key) => isWanted(key));
    if (!wanted.includes(true)) return undefined;
    const { offsets, fields } = this;
    const results = new Uint8Array(this.count);
    for (let set = 1; set < results.length; set++) {
      for (let item = offsets[set]; item < offsets[set + 1]; item++) {
        if (wanted[fields[item] >> TYPE_BITS]) results[set] = 1;
      }
    }
    return results.includes(1) ? results : undefined;
  }

  protected equalsRunAt(start: number): boolean {
    const { fields, values, end } = this;
    const first = this.offsets[this.count];
    for (let item = first; item < end; item++, start++) {
      const own = fields[item] === fields[start] || this.keepsOrder ? item : this.pendingItem(fields[start]);
      if (own < 0 || fields[own] !== fields[start] || values[own] !== values[start]) return false;
    }
    return true;
  }

  /** The item of the next set that has the key of this field, or -1. */
  private pendingItem(field: number): number {
    const key = field >> TYPE_BITS;
    const item = this.lastItems[key];
    return item >= this.offsets[this.count] && item < this.end && this.fields[item] >> TYPE_BITS === key ? item : -1;
  }

  private itemOf(set: number, key: number | undefined): number {
    const { offsets, fields } = this;
    for (let item = offsets[set]; item < offsets[set + 1]; item++) if (fields[item] >> TYPE_BITS === key) return item;
    return -1;
  }

  private mapOf(set: number): Attributes {
    const { offsets, fields, values } = this;
    const attributes = new Map<string, string>();
    let types: Map<string, AttributeType> | undefined;
    for (let item = offsets[set]; item < offsets[set + 1]; item++) {
      const key = this.keys[fields[item] >> TYPE_BITS];
      attributes.set(key, this.texts.get(values[item]));
      if (fields[item] & TYPE_MASK) (types ??= new Map()).set(key, TYPES[fields[item] & TYPE_MASK]);
    }
    return withTypes(attributes, types);
  }
}
