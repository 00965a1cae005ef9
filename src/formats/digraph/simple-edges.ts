import { ARROW, DASHES, PLAIN, WIDE } from '../../document/edge-table';
import { KEY_SIZE, keyOfBytes, keyOfText } from '../../document/name-keys';
import type { NameBatch } from '../../document/name-table';
import type { GraphTables } from '../../document/tables';
import { isWholeNumber, parseDecimalAt } from '../../text/numbers';
import type { LineReader } from './line-reader';
import { startsLikeSetting } from './setting-line';
import { loadWindow, WINDOW } from './text-window';

const TAB = 9;
const LF = 10;
const CR = 13;
const SPACE = 32;
const COMMA = 44;
const DASH = 45;
const SLASH = 47;
const COLON = 58;
const SEMICOLON = 59;
const GREATER = 62;

const INNER = 1;
const FIRST = 2;

/** In the window, this stands for any letter past ASCII that needs no normalising. Other characters there are 0. */
const LETTER = 0x80;
const BYTE_OF = new Uint8Array(0x10000);
for (const range of ['À˿', 'Αω', 'Ѐҁ', 'ぁゖ', 'ァヺ', '一鿿', '가힣']) fillRange(BYTE_OF, LETTER, range);

/** The bytes that a name can hold, or start with, and be sure to need no second look. */
const SIMPLE = new Uint8Array(256);
for (const character of "-:!#$&'()*+?\\^`|~%") SIMPLE[character.charCodeAt(0)] = INNER;
for (const range of ['.9', '@Z', '__', 'az']) fillRange(SIMPLE, INNER | FIRST, range);
SIMPLE[LETTER] = INNER | FIRST;

const BATCH_SIZE = 256;
const batch: NameBatch = {
  count: 0,
  start: new Int32Array(BATCH_SIZE),
  end: new Int32Array(BATCH_SIZE),
  keys: new Int32Array(BATCH_SIZE * KEY_SIZE),
  vertex: new Int32Array(BATCH_SIZE),
};
const windowView = new DataView(WINDOW.buffer);

/**
 * Nearly all lines of a large file are one edge between two simple names, with perhaps a weight. They are read here,
 * with no token or string made. A property test holds this and the full parser to the same result.
 */
export class SimpleEdges {
  /** Where the window starts in the text, and where it is to be moved on. */
  private base = 0;
  private moveAt = 0;

  constructor(private readonly reader: LineReader) {}

  /** Reads for as long as the lines are simple, and returns the start of the first that is not. */
  readFrom(start: number): number {
    const { text } = this.reader;
    while (start < text.length) {
      if (start >= this.moveAt) this.moveAt = loadWindow(text, (this.base = start), BYTE_OF);
      start = this.base + readBatch(this.reader, this.base, start - this.base, this.moveAt - this.base);
      const isFull = batch.count === BATCH_SIZE;
      numberBatch(this.reader, this.base);
      if (!isFull && start < this.moveAt) break;
    }
    return start;
  }
}

/** Places here and below count from the window's start, which is at `base` in the text. */
function readBatch(reader: LineReader, base: number, start: number, limit: number): number {
  batch.count = 0;
  while (start < limit && batch.count < BATCH_SIZE) {
    const end = readEdge(reader, base, start);
    if (end < 0) break;
    start = end + 1;
    if (WINDOW[end] === CR && WINDOW[start] === LF) start++;
  }
  return start;
}

/** Gives the latest edges their ends, and notes the mentions. */
function numberBatch({ text, tables }: LineReader, base: number): void {
  const { start, end, keys, vertex, count } = batch;
  for (let at = 0; at < count; at++) {
    if (keyOfBytes(windowView, start[at] - base, end[at] - base, keys, at * KEY_SIZE)) continue;
    keyOfText(text, start[at], end[at], keys, at * KEY_SIZE);
  }
  tables.names.addBatch(text, batch);
  const { edges } = tables;
  const { from, to } = edges;
  const firstRow = edges.count - (count >> 1);
  for (let at = 0, row = firstRow; at < count; at += 2, row++) {
    from[row] = vertex[at];
    to[row] = vertex[at + 1];
  }
  if (count > 0 && !tables.putOffMentions()) noteBatch(tables, firstRow);
}

/** A limit ends the reading in this loop, and must leave no edge without its mentions. */
function noteBatch(tables: GraphTables, firstRow: number): void {
  const { start, end, vertex, count } = batch;
  const { edges } = tables;
  edges.count = firstRow;
  for (let at = 0; at < count; at += 2) {
    tables.expectEdges(1, start[at], end[at + 1]);
    tables.mentionVertex(vertex[at], start[at], end[at]);
    tables.mentionVertex(vertex[at + 1], start[at + 1], end[at + 1]);
    edges.count++;
  }
}

/** Returns the end of the line, or -1 with nothing read if the line is not that simple. */
function readEdge(reader: LineReader, base: number, lineStart: number): number {
  const fromStart = skipSpaces(lineStart);
  const fromEnd = endOfName(fromStart);
  if (fromEnd < 0) return -1;

  let at = skipSpaces(fromEnd);
  let flags = PLAIN;
  let separator = WINDOW[at];
  if (separator === DASH) {
    const second = WINDOW[at + 1];
    if (second === GREATER) flags = ARROW;
    else if (second === DASH && WINDOW[at + 2] === SPACE) flags = DASHES;
    else return -1;
    at += 2;
    separator = COLON;
  } else if (separator === TAB || separator === COMMA) {
    at++;
  } else {
    separator = SPACE;
  }
  const toStart = skipSpaces(at);
  const toEnd = endOfName(toStart);
  if (toEnd < 0) return -1;

  const { text } = reader;
  at = skipSpaces(toEnd);
  let next = WINDOW[at];
  let weight = NaN;
  let weightStart = 0;
  let weightEnd = 0;
  if (!isLineEnd(next) && next !== SEMICOLON) {
    if (separator === SPACE ? at === toEnd : next !== separator) return -1;
    if (separator === COLON && WINDOW[at + 1] !== SPACE) return -1;
    weightEnd = weightStart = separator === SPACE ? at : skipSpaces(at + 1);
    while (SIMPLE[WINDOW[weightEnd]] !== 0) weightEnd++;
    weight = parseDecimalAt(text, base + weightStart, base + weightEnd);
    if (!Number.isFinite(weight) || (flags === PLAIN && reader.reading === 'adjacency')) return -1;
    next = WINDOW[(at = skipSpaces(weightEnd))];
  }
  if (next === SEMICOLON) next = WINDOW[++at];
  if (!isLineEnd(next)) return -1;

  const weighted = weightEnd > 0;
  if (flags === PLAIN) {
    if (mayBeSetting(fromStart, fromEnd) && startsLikeSetting(text, base + fromStart)) return -1;
    const allWhole =
      WINDOW[fromStart] < COLON &&
      isWholeNumber(text, base + fromStart, base + fromEnd) &&
      isWholeNumber(text, base + toStart, base + toEnd) &&
      (!weighted || isWholeNumber(text, base + weightStart, base + weightEnd));
    reader.shapes.count(weighted ? 3 : 2, true, allWhole);
    if (weighted) {
      flags |= WIDE;
      reader.reading ??= 'inferred-weights';
    }
  }
  addToBatch(base + fromStart, base + fromEnd);
  addToBatch(base + toStart, base + toEnd);
  const { edges } = reader.tables;
  const row = edges.push(0, 0, base + fromStart, base + toEnd, flags);
  if (weighted) edges.setWeight(row, weight);
  return at;
}

function addToBatch(start: number, end: number): void {
  batch.start[batch.count] = start;
  batch.end[batch.count++] = end;
}

/** The end of the simple name at `start`, or -1 if there is none. */
function endOfName(start: number): number {
  if ((SIMPLE[WINDOW[start]] & FIRST) === 0) return -1;
  let end = start + 1;
  while (SIMPLE[WINDOW[end]] !== 0) end++;
  if (WINDOW[end] === GREATER && WINDOW[end - 1] === DASH) end--;
  const last = WINDOW[end - 1];
  const mayBeComment = end - start === 2 && last === SLASH;
  return last === COLON || last === DASH || mayBeComment ? -1 : end;
}

/** A quick test on the places where a setting's colon would stand. */
function mayBeSetting(start: number, end: number): boolean {
  for (let at = start + 5; at < end && at <= start + 8; at++) if (WINDOW[at] === COLON) return true;
  return false;
}

function skipSpaces(start: number): number {
  let at = start;
  while (WINDOW[at] === SPACE) at++;
  return at;
}

function isLineEnd(code: number): boolean {
  return code === LF || code === CR;
}

function fillRange(table: Uint8Array, value: number, firstAndLast: string): void {
  table.fill(value, firstAndLast.charCodeAt(0), firstAndLast.charCodeAt(1) + 1);
}
