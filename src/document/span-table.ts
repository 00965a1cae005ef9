import { countBelow } from '../core/count-below';
import { withRoom, type NumberArray } from '../core/grow';
import type { Span } from '../text/span';

/** Rows with a place in the text, kept as columns of typed arrays. Only the first `count` of each column are in use. */
export abstract class SpanTable {
  count = 0;
  start: Int32Array;
  end: Int32Array;

  constructor(capacity: number) {
    this.start = new Int32Array(capacity);
    this.end = new Int32Array(capacity);
  }

  span(row: number): Span {
    return { start: this.start[row], end: this.end[row] };
  }

  /** The first row that starts at or after `offset`, which must be the start of a line in a `.digraph` text. */
  firstFrom(offset: number): number {
    return countBelow(this.start, offset, this.count);
  }

  /** The first row that starts in a span of whole statements, and the first after it. */
  rowsIn({ start, end }: Span): [first: number, last: number] {
    return [this.firstFrom(start), this.firstFrom(end)];
  }

  /** Adds the rows of another table from `first` to `last` (exclusive), moved by `shift`. */
  append(rows: this, first = 0, last = rows.count, shift = 0): void {
    const { count } = this;
    if (last === first) return;
    this.reserve((this.count += last - first));
    const sources = rows.columns();
    this.columns().forEach((column, index) => column.set(sources[index].subarray(first, last), count));
    if (shift !== 0) shiftSpans(this.start, this.end, count, this.count, shift);
  }

  /** Takes the memory of a table that is no longer used, for `append`. New memory costs more than copying to it does. */
  recycle(spent: this | undefined): void {
    if (spent) Object.assign(this, spent, { count: 0 });
  }

  equals(other: this): boolean {
    const theirs = other.columns();
    const isSame = (column: NumberArray, index: number): boolean => startAlike(column, theirs[index], this.count);
    return this.count === other.count && this.columns().every(isSame);
  }

  /** Puts all of `rows` in place of `first` to `last` (exclusive). Theirs count from `base`; later spans move by `shift`. */
  replace(first: number, last: number, rows: this, base: number, shift: number): void {
    const count = this.count + rows.count - (last - first);
    this.reserve(count);
    const sources = rows.columns();
    this.columns().forEach((column, index) => {
      if (count !== this.count) column.copyWithin(first + rows.count, last, this.count);
      column.set(sources[index].subarray(0, rows.count), first);
    });
    this.count = count;
    shiftSpans(this.start, this.end, first, first + rows.count, base);
    if (shift !== 0) shiftSpans(this.start, this.end, first + rows.count, count, shift);
  }

  /** Makes room for `count` rows in all. */
  reserve(count: number): void {
    this.start = withRoom(this.start, count);
    this.end = withRoom(this.end, count);
  }

  protected abstract columns(): NumberArray[];
}

/** By words, whatever the columns hold, so that the one loop is compiled for one kind of array. */
function startAlike(a: NumberArray, b: NumberArray, count: number): boolean {
  const wordCount = (count * a.BYTES_PER_ELEMENT) >> 2;
  for (let row = (4 * wordCount) / a.BYTES_PER_ELEMENT; row < count; row++) if (a[row] !== b[row]) return false;
  return haveSameWords(
    new Int32Array(a.buffer, a.byteOffset, wordCount),
    new Int32Array(b.buffer, b.byteOffset, wordCount),
  );
}

function haveSameWords(a: Int32Array, b: Int32Array): boolean {
  for (let at = 0; at < a.length; at++) if (a[at] !== b[at]) return false;
  return true;
}

function shiftSpans(start: Int32Array, end: Int32Array, first: number, last: number, shift: number): void {
  for (let row = first; row < last; row++) {
    start[row] += shift;
    end[row] += shift;
  }
}
