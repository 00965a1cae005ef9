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
    let low = 0;
    for (let high = this.count; low < high;) {
      const middle = (low + high) >>> 1;
      if (this.start[middle] < offset) low = middle + 1;
      else high = middle;
    }
    return low;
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

function shiftSpans(start: Int32Array, end: Int32Array, first: number, last: number, shift: number): void {
  for (let row = first; row < last; row++) {
    start[row] += shift;
    end[row] += shift;
  }
}
