import { asciiText, decodeUtf8, encodeUtf8, stringOfUnits, utf8Text } from '../text/utf8';
import { isUnavailable, Kernel } from './kernel';
import { MAX_MENTIONS, OVERRUN, WINDOW_SIZE } from './kernel-layout';
import { Packer, type NameIndex, type PackedNames } from './name-index';

/** Making one string of all names costs as much as making this share of them singly. */
const JOINING_COST = 1 / 64;
/** For the initial capacity: the characters of a text for each name, and the share of them that is in new names. */
const CHARACTERS_PER_NAME = 16;
const SHARE_IN_NAMES = 0.6;

/** Names in UTF-8, back to back in the kernel's memory. They become strings only when asked for. */
export class NameStore implements NameIndex {
  count = 0;
  private joined = '';
  private joinedCount = 0;
  private joinedOffsets: Int32Array = new Int32Array(1);
  private madeSingly = 0;
  private readonly packer = new Packer((vertex, characters, at) => {
    const { arena, offsets } = this.kernel;
    return decodeUtf8(arena, offsets[vertex], offsets[vertex + 1], characters, at);
  });

  /** `reserve` may replace the kernel. */
  private constructor(public kernel: Kernel) {}

  /** For the names of a text of this length. Nothing where the kernel cannot run. */
  static create(textLength: number): NameStore | undefined {
    const names = 2 * MAX_MENTIONS + Math.ceil(textLength / CHARACTERS_PER_NAME);
    try {
      return new NameStore(new Kernel(names, 2 * WINDOW_SIZE + Math.ceil(SHARE_IN_NAMES * textLength)));
    } catch (error) {
      if (isUnavailable(error)) return undefined;
      throw error;
    }
  }

  pack(count: number): PackedNames {
    return this.packer.pack(count, this.kernel.offsets[count]);
  }

  add(text: string, start: number, end: number): number {
    const length = this.setCandidate(text, start, end);
    const vertex = this.kernel.run.addName(this.freeAddress, this.freeAddress + length);
    if (vertex === this.count) this.count++;
    return vertex;
  }

  find(name: string): number {
    const length = this.setCandidate(name, 0, name.length);
    return this.kernel.run.findName(this.freeAddress, this.freeAddress + length);
  }

  get(vertex: number): string {
    if (vertex >= this.joinedCount) {
      if (++this.madeSingly < JOINING_COST * this.count) {
        const { arena, offsets } = this.kernel;
        return utf8Text(arena, offsets[vertex], offsets[vertex + 1]);
      }
      this.join();
    }
    return this.joined.slice(this.joinedOffsets[vertex], this.joinedOffsets[vertex + 1]);
  }

  /** Makes room for so many more names and bytes. */
  reserve(names: number, bytes: number): Kernel {
    const { offsets, arena } = this.kernel;
    const neededNames = this.count + names + 1;
    const neededBytes = offsets[this.count] + bytes + OVERRUN;
    if (neededNames <= offsets.length && neededBytes <= arena.length) return this.kernel;
    const nameCapacity = Math.max(offsets.length, 2 * neededNames);
    return (this.kernel = new Kernel(nameCapacity, Math.max(arena.length, 2 * neededBytes), this.kernel));
  }

  private join(): void {
    const { arena, offsets } = this.kernel;
    const isAscii = this.joined.length === offsets[this.joinedCount];
    const ascii = isAscii ? asciiText(arena.subarray(this.joined.length, offsets[this.count])) : undefined;
    const packed = ascii === undefined ? this.pack(this.count) : undefined;
    this.joined += ascii ?? stringOfUnits(packed!.characters.subarray(this.joined.length, packed!.offsets[this.count]));
    this.joinedOffsets = packed?.offsets ?? offsets.slice(0, this.count + 1);
    this.joinedCount = this.count;
    this.madeSingly = 0;
  }

  private get freeAddress(): number {
    return this.kernel.arenaAddress + this.kernel.offsets[this.count];
  }

  /** Writes a name where it would stay if it is new, and returns its length in bytes. */
  private setCandidate(text: string, start: number, end: number): number {
    const { arena, offsets } = this.reserve(1, 3 * (end - start));
    return encodeUtf8(text, start, end, arena, offsets[this.count]) - offsets[this.count];
  }
}
