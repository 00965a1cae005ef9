// The fast path of `.digraph`: blank lines, comments, and lines of one edge with perhaps a weight.
import { ARROW, DASHES, PLAIN, WIDE } from '../document/edge-flags';
import { NOT_ALL_WHOLE, THREE_FIELDS, TWO_FIELDS } from '../document/kernel-layout';
import { WORD } from '../text/character-kinds';
import { DIGITS, endOfRun, including, LETTERS } from './alphabets';
import { BACKTICK, COLON, COMMA, CR, DASH, DOT, GREATER, HASH, isDigit, isLineEnd, LF } from './ascii';
import { PERCENT, QUOTE, SEMICOLON, SLASH, SPACE, TAB, TILDE } from './ascii';
import { byteAt } from './bytes';
import { isReserved } from './host';
import { addEdgeOfNames, NOT_SIMPLE, readQuoted, scan, setName, tally } from './scan';
import { decimal, endOfLine, endOfName, shift, skipSpaces } from './text';

const BARE = including(v128.or(LETTERS, DIGITS), "-./:?@_`!#$&'()*+\\^|~%");
const NUMBER = including(DIGITS, '+-.eE');

let isAdjacency = false;

/** In an adjacency list, the third field of a plain line is no weight. */
export function scanDigraph(readsAdjacency: boolean): i32 {
  isAdjacency = readsAdjacency;
  return scan(readLine);
}

function readLine(lineStart: i32): i32 {
  const fromStart = skipSpaces(lineStart);
  const fromEnd = readName(0, fromStart);
  if (fromEnd === NOT_SIMPLE) return skipRemark(fromStart);

  let at = skipSpaces(fromEnd);
  let flags = PLAIN;
  let separator = byteAt(at);
  if (separator === DASH) {
    const second = byteAt(at + 1);
    if (second === GREATER) flags = ARROW;
    else if (second === DASH && byteAt(at + 2) === SPACE && at > fromEnd) flags = DASHES;
    else return NOT_SIMPLE;
    at = skipSpaces(at + 2);
    separator = COLON;
  } else if (separator === TAB || separator === COMMA) {
    at = skipSpaces(at + 1);
  } else if (at > fromEnd) {
    separator = SPACE;
  } else {
    return NOT_SIMPLE;
  }
  const toStart = at;
  const toEnd = readName(1, toStart);
  if (toEnd === NOT_SIMPLE) return NOT_SIMPLE;

  at = skipSpaces(toEnd);
  let weight: f64 = NaN;
  let isWholeWeight = true;
  const weighted = !isLineEnd(byteAt(at)) && byteAt(at) !== SEMICOLON;
  if (weighted) {
    if (separator === SPACE ? at === toEnd : byteAt(at) !== separator) return NOT_SIMPLE;
    if (separator === COLON && byteAt(at + 1) !== SPACE) return NOT_SIMPLE;
    const weightStart = separator === SPACE ? at : skipSpaces(at + 1);
    const weightEnd = endOfRun(weightStart, NUMBER);
    weight = decimal(weightStart, weightEnd);
    if (!isFinite(weight) || (flags === PLAIN && isAdjacency)) return NOT_SIMPLE;
    isWholeWeight = isWhole(byteAt(weightStart) < DOT ? weightStart + 1 : weightStart, weightEnd);
    at = skipSpaces(weightEnd);
  }
  if (byteAt(at) === SEMICOLON) at++;
  if (!isLineEnd(byteAt(at))) return NOT_SIMPLE;

  if (flags === PLAIN) {
    if (mayBeSetting(fromStart) && isReserved(fromStart, fromEnd, 0)) return NOT_SIMPLE;
    if (!(isWholeWeight && isWhole(fromStart, fromEnd) && isWhole(toStart, toEnd))) tally(NOT_ALL_WHOLE);
    tally(weighted ? THREE_FIELDS : TWO_FIELDS);
    if (weighted) flags |= WIDE;
  }
  addEdgeOfNames(flags, weight);
  return byteAt(at) === CR && byteAt(at + 1) === LF ? at + 2 : at + 1;
}

/** Returns the address after the name, if it is one that needs no second look. */
function readName(side: i32, start: i32): i32 {
  const first = byteAt(start);
  if (first === QUOTE) return readQuoted(side, start);
  // These may start a comment, a Markdown fence or a mistyped arrow.
  if (first < DOT || first === COLON || first === BACKTICK || first === TILDE) return NOT_SIMPLE;
  const offset = start + shift;
  let end = endOfName(start, BARE, WORD);
  if (byteAt(end) === GREATER && byteAt(end - 1) === DASH) end--;
  const last = byteAt(end - 1);
  const mayBeComment = last === SLASH && end - start === 2;
  return last === COLON || last === DASH || mayBeComment ? NOT_SIMPLE : setName(side, start, end, offset, 0);
}

/** Passes a blank line or a comment. */
function skipRemark(start: i32): i32 {
  const end = byteAt(start) === HASH || byteAt(start) === PERCENT ? endOfLine(start) : start;
  return isLineEnd(byteAt(end)) ? end + 1 : NOT_SIMPLE;
}

/** A quick test on the places, from 5 to 8, where a setting's colon would stand. */
function mayBeSetting(start: i32): boolean {
  return (i8x16.bitmask(i8x16.eq(v128.load(start), i8x16.splat(i8(COLON)))) & 0b1_1110_0000) !== 0;
}

function isWhole(start: i32, end: i32): boolean {
  return isDigit(byteAt(start)) && endOfRun(start, DIGITS) === end;
}
