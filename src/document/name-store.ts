import { withRoom } from '../core/grow';
import { decodeUtf8, stringOfUnits, utf8Text } from '../text/utf8';
import { copyBytes, OVERRUN } from './name-bytes';

/** The UTF-16 units of all names, back to back: those of a vertex run from its offset to the next. */
export interface PackedNames {
  readonly characters: Uint16Array;
  readonly offsets: Int32Array;
}

/** Making one string of all names costs as much as making this share of them singly. */
const JOINING_COST = 1 / 16;

/** Names in UTF-8, back to back in one arena. They become strings only when asked for. */
export class NameStore {
  count = 0;
  offsets: Int32Array;
  bytes: Uint8Array;
  view: DataView;
  private unpackedCount = 0;
  private unpacked: PackedNames = { characters: new Uint16Array(0), offsets: new Int32Array(1) };
  private joined = '';
  private joinedCount = 0;
  private madeSingly = 0;

  /** Room that is never written costs no memory. */
  constructor(nameCapacity: number, byteCapacity: number) {
    this.offsets = new Int32Array(nameCapacity + 1);
    this.bytes = new Uint8Array(byteCapacity + OVERRUN);
    this.view = new DataView(this.bytes.buffer);
  }

  push(source: DataView, start: number, end: number): void {
    const at = this.offsets[this.count++];
    const storedEnd = at + end - start;
    if (storedEnd + OVERRUN > this.bytes.length) {
      this.bytes = withRoom(this.bytes, storedEnd + OVERRUN);
      this.view = new DataView(this.bytes.buffer);
    }
    if (this.count === this.offsets.length) this.offsets = withRoom(this.offsets, this.count + 1);
    this.offsets[this.count] = storedEnd;
    copyBytes(source, start, this.view, at, end - start);
  }

  get(index: number): string {
    if (index >= this.joinedCount) {
      if (++this.madeSingly < JOINING_COST * this.count) {
        return utf8Text(this.bytes, this.offsets[index], this.offsets[index + 1]);
      }
      const { characters, offsets } = this.packed;
      this.joined += stringOfUnits(characters.subarray(this.joined.length, offsets[this.count]));
      this.joinedCount = this.count;
      this.madeSingly = 0;
    }
    const { offsets } = this.unpacked;
    return this.joined.slice(offsets[index], offsets[index + 1]);
  }

  get packed(): PackedNames {
    const { count, bytes, offsets: byteOffsets, unpackedCount } = this;
    if (unpackedCount === count) return this.unpacked;
    const characters = withRoom(this.unpacked.characters, byteOffsets[count]);
    const offsets = withRoom(this.unpacked.offsets, count + 1);
    for (let index = unpackedCount; index < count; index++) {
      offsets[index + 1] = decodeUtf8(bytes, byteOffsets[index], byteOffsets[index + 1], characters, offsets[index]);
    }
    this.unpackedCount = count;
    return (this.unpacked = { characters, offsets });
  }
}
