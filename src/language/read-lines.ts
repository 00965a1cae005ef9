import { ARROW, DASHES, PLAIN, WIDE } from './edge-table';
import { LineReader, type WideReading } from './line-reader';
import { isWholeNumber, parseDecimalAt } from './numbers';
import { startsLikeSetting } from './setting-line';
import type { GraphTables } from './tables';

const TAB = 9;
const LF = 10;
const CR = 13;
const SPACE = 32;
const COMMA = 44;
const DASH = 45;
const COLON = 58;
const SEMICOLON = 59;
const GREATER = 62;

const INNER = 1;
const FIRST = 2;

/** The characters that a name can hold, or start with, and be sure to need no second look and no normalising. */
const SIMPLE = new Uint8Array(0x10000);
for (const character of "-:!#$&'()*+?\\^`|~%") SIMPLE[character.charCodeAt(0)] = INNER;
for (const range of ['.9', '@Z', '__', 'az', 'À˿', 'Αω', 'Ѐҁ', 'ぁゖ', 'ァヺ', '一鿿', '가힣']) {
  SIMPLE.fill(INNER | FIRST, range.charCodeAt(0), range.charCodeAt(1) + 1);
}

/**
 * Reads every line of a text into `tables`. Nearly all lines of a large file are one edge between two simple names, with
 * perhaps a weight. Those are read here in place, with no token or string made; any other goes to the full parser.
 * A property test holds the two to the same result.
 */
export function readLines(text: string, tables: GraphTables, reading: WideReading | undefined): LineReader {
  const reader = new LineReader(text, tables, reading);
  tables.readWithinLimits(() => {
    for (let start = 0; start < text.length;) {
      let end = readSimpleEdge(reader, text, start);
      if (end < 0) {
        end = start;
        while (!isLineEnd(codeAt(text, end))) end++;
        if (end > start) reader.readLine(start, end);
      }
      start = codeAt(text, end) === CR && codeAt(text, end + 1) === LF ? end + 2 : end + 1;
    }
  });
  return reader;
}

/** Returns the end of the line, or -1 with nothing read if the line is not that simple. */
function readSimpleEdge(reader: LineReader, text: string, lineStart: number): number {
  const fromStart = skipSpaces(text, lineStart);
  const fromEnd = endOfName(text, fromStart);
  if (fromEnd < 0) return -1;

  let at = skipSpaces(text, fromEnd);
  let flags = PLAIN;
  let separator = codeAt(text, at);
  if (separator === DASH) {
    const second = codeAt(text, at + 1);
    if (second === GREATER) flags = ARROW;
    else if (second === DASH && codeAt(text, at + 2) === SPACE) flags = DASHES;
    else return -1;
    at += 2;
    separator = COLON;
  } else if (separator === TAB || separator === COMMA) {
    at++;
  } else {
    separator = SPACE;
  }
  const toStart = skipSpaces(text, at);
  const toEnd = endOfName(text, toStart);
  if (toEnd < 0) return -1;

  at = skipSpaces(text, toEnd);
  let next = codeAt(text, at);
  let weight = NaN;
  let weightStart = 0;
  let weightEnd = 0;
  if (!isLineEnd(next) && next !== SEMICOLON) {
    if (separator === SPACE ? at === toEnd : next !== separator) return -1;
    if (separator === COLON && codeAt(text, at + 1) !== SPACE) return -1;
    weightEnd = weightStart = separator === SPACE ? at : skipSpaces(text, at + 1);
    while (SIMPLE[codeAt(text, weightEnd)] !== 0) weightEnd++;
    weight = parseDecimalAt(text, weightStart, weightEnd);
    if (!Number.isFinite(weight) || (flags === PLAIN && reader.reading === 'adjacency')) return -1;
    next = codeAt(text, (at = skipSpaces(text, weightEnd)));
  }
  if (next === SEMICOLON) next = codeAt(text, ++at);
  if (!isLineEnd(next)) return -1;

  const weighted = weightEnd > 0;
  if (flags === PLAIN) {
    if (mayBeSetting(text, fromStart, fromEnd) && startsLikeSetting(text, fromStart)) return -1;
    const allWhole =
      isWholeNumber(text, fromStart, fromEnd) &&
      isWholeNumber(text, toStart, toEnd) &&
      (!weighted || isWholeNumber(text, weightStart, weightEnd));
    reader.shapes.count(weighted ? 3 : 2, true, allWhole);
    if (weighted) {
      flags |= WIDE;
      reader.reading ??= 'inferred-weights';
    }
  }
  const { tables } = reader;
  const from = tables.mentionVertex(tables.names.addStable(text, fromStart, fromEnd), fromStart, fromEnd);
  const to = tables.mentionVertex(tables.names.addStable(text, toStart, toEnd), toStart, toEnd);
  const row = tables.edge(from, to, fromStart, toEnd, undefined, 0, flags);
  if (weighted) tables.edges.setWeight(row, weight);
  return at;
}

/** The end of the simple name at `start`, or -1 if there is none. */
function endOfName(text: string, start: number): number {
  let last = codeAt(text, start);
  if ((SIMPLE[last] & FIRST) === 0) return -1;
  let end = start + 1;
  let next = codeAt(text, end);
  while (SIMPLE[next] !== 0) {
    last = next;
    next = codeAt(text, ++end);
  }
  if (last === DASH && next === GREATER) last = text.charCodeAt(--end - 1);
  const mayBeComment = end - start === 2 && last === 47;
  return last === COLON || last === DASH || mayBeComment ? -1 : end;
}

/** A quick test on the places where a setting's colon would stand. */
function mayBeSetting(text: string, start: number, end: number): boolean {
  for (let at = start + 5; at < end && at <= start + 8; at++) if (text.charCodeAt(at) === COLON) return true;
  return false;
}

/** The text's end reads as a line end, since reading past it would throw away the optimised code. */
function codeAt(text: string, at: number): number {
  return at < text.length ? text.charCodeAt(at) : LF;
}

function skipSpaces(text: string, start: number): number {
  let at = start;
  while (codeAt(text, at) === SPACE) at++;
  return at;
}

function isLineEnd(code: number): boolean {
  return code === LF || code === CR;
}
