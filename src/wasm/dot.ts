// The fast path of DOT: statements of one edge between two names, with perhaps `[weight=2]`. It starts and ends right
// after a token.
import { WORD } from '../text/character-kinds';
import { DIGITS, endOfRun, including, LETTERS } from './alphabets';
import { CLOSING_BRACE, CLOSING_BRACKET, DASH, GREATER, isDigit, isLineEnd } from './ascii';
import { OPENING_BRACKET, QUOTE, SEMICOLON, SPACE, TAB } from './ascii';
import { byteAt } from './bytes';
import { addEdgeOfNames, NOT_SIMPLE, readQuoted, scan, setName } from './scan';
import { decimal, endOfName, shift, skipSpaces } from './text';

const BARE = including(v128.or(LETTERS, DIGITS), '_');
const NUMBER = including(DIGITS, '-.');
const WEIGHT = '[weight=';
const CASE_BIT = 32;

let arrowTip = GREATER;

export function scanDot(directed: boolean): i32 {
  arrowTip = directed ? GREATER : DASH;
  return scan(readStatement);
}

function readStatement(at: i32): i32 {
  at = readName(0, skipGap(at));
  if (at === NOT_SIMPLE) return NOT_SIMPLE;
  at = skipSpaces(at);
  if (byteAt(at) !== DASH || byteAt(at + 1) !== arrowTip) return NOT_SIMPLE;
  let end = readName(1, skipSpaces(at + 2));
  if (end === NOT_SIMPLE) return NOT_SIMPLE;

  let weight: f64 = NaN;
  at = skipGap(end);
  if (byteAt(at) === OPENING_BRACKET) {
    if (!isAt(at, WEIGHT, 0)) return NOT_SIMPLE;
    at += WEIGHT.length;
    end = endOfRun(at, NUMBER);
    weight = decimal(at, end);
    if (!isFinite(weight) || byteAt(end++) !== CLOSING_BRACKET) return NOT_SIMPLE;
    at = skipGap(end);
  }
  // Without a semicolon, only what follows shows that the statement has ended.
  if (byteAt(at) === SEMICOLON) end = at + 1;
  else if (at === end || !mayFollowStatement(at)) return NOT_SIMPLE;
  addEdgeOfNames(0, weight);
  return end;
}

function readName(side: i32, start: i32): i32 {
  if (byteAt(start) === QUOTE) return readQuoted(side, start);
  const offset = start + shift;
  const end = isDigit(byteAt(start)) ? endOfRun(start, DIGITS) : endOfName(start, BARE, WORD);
  return !isDigit(byteAt(end - 1)) && isKeyword(start, end) ? NOT_SIMPLE : setName(side, start, end, offset, 0);
}

function mayFollowStatement(at: i32): boolean {
  const byte = byteAt(at);
  return byte === QUOTE || byte === CLOSING_BRACE || byte >= 0x80 || endOfRun(at, BARE) > at;
}

function skipGap(at: i32): i32 {
  while (byteAt(at) === SPACE || byteAt(at) === TAB || isLineEnd(byteAt(at))) at++;
  return at;
}

function isKeyword(start: i32, end: i32): boolean {
  switch (end - start) {
    case 4:
      return isAt(start, 'node', CASE_BIT) || isAt(start, 'edge', CASE_BIT);
    case 5:
      return isAt(start, 'graph', CASE_BIT);
    case 6:
      return isAt(start, 'strict', CASE_BIT);
    case 7:
      return isAt(start, 'digraph', CASE_BIT);
    case 8:
      return isAt(start, 'subgraph', CASE_BIT);
    default:
      return false;
  }
}

/** With `CASE_BIT` it takes capitals for small letters. */
function isAt(at: i32, word: string, caseBit: i32): boolean {
  for (let index = 0; index < word.length; index++) {
    if ((byteAt(at + index) | caseBit) !== word.charCodeAt(index)) return false;
  }
  return true;
}
