import { KEY_SIZE } from '../../document/name-bytes';
import type { NameBatch } from '../../document/name-table';
import type { GraphTables } from '../../document/tables';
import type { StoredText } from '../../text/stored-text';
import { TextWindow } from './text-window';

const QUOTE = 34;
/** Names that are numbered at once. */
const BATCH_SIZE = 256;

/** A batch is used up before `readFrom` returns, so all scanners share the room for it. */
const shared = {
  byteStart: new Int32Array(BATCH_SIZE),
  byteEnd: new Int32Array(BATCH_SIZE),
  spanStart: new Int32Array(BATCH_SIZE),
  spanEnd: new Int32Array(BATCH_SIZE),
  keys: new Int32Array(BATCH_SIZE * KEY_SIZE),
  stored: new Int32Array(BATCH_SIZE + 1),
  vertex: new Int32Array(BATCH_SIZE),
};

/**
 * Nearly all of a large file is single edges between simple names. A format's scanner reads those with no token or
 * string made, and leaves all else to its full parser. A property test holds the two to the same result.
 */
export abstract class EdgeScanner implements NameBatch {
  count = 0;
  readonly byteStart = shared.byteStart;
  readonly byteEnd = shared.byteEnd;
  readonly keys = shared.keys;
  readonly stored = shared.stored;
  readonly vertex = shared.vertex;
  /** Where each name of the batch stands in the text, with its quotes. */
  protected readonly spanStart = shared.spanStart;
  protected readonly spanEnd = shared.spanEnd;
  protected readonly window: TextWindow;
  private place = 0;

  constructor(
    private readonly text: string | StoredText,
    protected readonly tables: GraphTables,
  ) {
    this.window = new TextWindow(text);
  }

  /** Reads for as long as the statements are simple, and returns the start of the first that is not. */
  readFrom(start: number): number {
    const { window } = this;
    while (start < this.text.length) {
      const isSimple = this.readBatch(window.seek(start, this.place));
      start = this.place + window.shift;
      this.tables.names.shareRead = start / this.text.length;
      if (this.count > 0) this.numberBatch();
      if (!isSimple) break;
    }
    return start;
  }

  /**
   * Reads the statement at a place in the window: it sets the names 0 and 1 and calls `addEdge`. Returns where the next
   * one starts, or -1, with no edge added, if this one is not simple.
   */
  protected abstract readStatement(at: number): number;

  /** Notes the mentions of the batch, whose edges are those from `firstRow` on. */
  protected noteMentions(firstRow: number): void {
    const { spanStart, spanEnd, vertex, count, tables } = this;
    const { edges } = tables;
    // A limit ends the reading in this loop, and must leave no edge without its mentions.
    edges.count = firstRow;
    for (let at = 0; at < count; at += 2) {
      tables.expectEdges(1, edges.start[edges.count], edges.end[edges.count]);
      tables.mentionVertex(vertex[at], spanStart[at], spanEnd[at]);
      tables.mentionVertex(vertex[at + 1], spanStart[at + 1], spanEnd[at + 1]);
      edges.count++;
    }
  }

  /**
   * Takes the bytes that were just scanned as the tail (0) or the head (1) of the next edge, which starts at `offset` in
   * the text. Returns the place after it, or -1 if it is empty or not in NFC.
   */
  protected setName(side: number, start: number, end: number, offset: number, quotes = 0): number {
    const { window } = this;
    const index = this.count + side;
    this.byteStart[index] = start;
    this.byteEnd[index] = end;
    this.spanStart[index] = offset;
    this.spanEnd[index] = end + quotes + window.shift;
    return end > start && window.isNormal(start, end) ? end + quotes : -1;
  }

  /** As `setName`, for a name in double quotes that starts at `at`. */
  protected readQuoted(side: number, at: number, alphabet: Uint8Array): number {
    const { window } = this;
    const offset = at + window.shift;
    const end = window.endOfName(at + 1, alphabet);
    return window.bytes[end] === QUOTE ? this.setName(side, at + 1, end, offset, 1) : -1;
  }

  /** `weight` is NaN for none. */
  protected addEdge(start: number, end: number, flags: number, weight: number): void {
    const { edges } = this.tables;
    const row = edges.push(0, 0, start, end, flags);
    if (!Number.isNaN(weight)) edges.setWeight(row, weight);
    this.count += 2;
  }

  private readBatch(at: number): boolean {
    const { window } = this;
    const { limit } = window;
    this.count = 0;
    while (at < limit && this.count < BATCH_SIZE) {
      const { shift } = window;
      const next = this.readStatement(at);
      if (next < 0) {
        window.shift = shift;
        this.place = at;
        return false;
      }
      at = next;
    }
    this.place = at;
    return true;
  }

  private numberBatch(): void {
    const { vertex, count, tables } = this;
    tables.names.addBatch(this.window.view, this);
    const { from, to } = tables.edges;
    const firstRow = tables.edges.count - (count >> 1);
    for (let at = 0, row = firstRow; at < count; at += 2, row++) {
      from[row] = vertex[at];
      to[row] = vertex[at + 1];
    }
    this.noteMentions(firstRow);
  }
}
