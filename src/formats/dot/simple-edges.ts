import type { Reading } from '../reading';
import { alphabet, alphabetWithout, WORD } from '../scanning/characters';
import { EdgeScanner } from '../scanning/edge-scanner';

const TAB = 9;
const LF = 10;
const CR = 13;
const SPACE = 32;
const QUOTE = 34;
const DASH = 45;
const SEMICOLON = 59;
const GREATER = 62;
const OPENING_BRACKET = 91;
const CLOSING_BRACKET = 93;
const CLOSING_BRACE = 125;

const DIGIT = 1;
const LETTER = 2;
/** The kind of each ASCII character in a name without quotes. */
const KINDS = new Uint8Array(256).fill(DIGIT, 48, 58).fill(LETTER, 65, 91).fill(LETTER, 95, 96).fill(LETTER, 97, 123);
const QUOTED = alphabetWithout('"\\');
const NUMBER = alphabet('', WORD).fill(0, 0x80);
const WEIGHT = '[weight=';
const KEYWORDS = ['node', 'edge', 'graph', 'strict', 'digraph', 'subgraph'];

/**
 * The fast path of DOT: statements of one edge between two names, with perhaps `[weight=2]`. It is for a graph that is
 * not strict, where no defaults for edges are in force. It starts and ends right after a token.
 */
export class SimpleDotEdges extends EdgeScanner {
  private readonly arrowTip: number;

  constructor({ text, tables }: Reading, directed: boolean) {
    super(text, tables);
    this.arrowTip = directed ? GREATER : DASH;
  }

  protected readStatement(at: number): number {
    const { window } = this;
    const { bytes } = window;
    at = this.readName(0, skipGap(bytes, at));
    if (at < 0) return -1;
    at = window.skipSpaces(at);
    if (bytes[at] !== DASH || bytes[at + 1] !== this.arrowTip) return -1;
    let end = this.readName(1, window.skipSpaces(at + 2));
    if (end < 0) return -1;

    let weight = NaN;
    at = skipGap(bytes, end);
    if (bytes[at] === OPENING_BRACKET) {
      if (!isAt(bytes, at, WEIGHT, 0)) return -1;
      end = window.endOfName((at += WEIGHT.length), NUMBER);
      for (let place = at; place < end; place++) if (KINDS[bytes[place]] === LETTER) return -1;
      weight = window.decimal(at, end);
      if (!Number.isFinite(weight) || bytes[end++] !== CLOSING_BRACKET) return -1;
      at = skipGap(bytes, end);
    }
    // Without a semicolon, only what follows shows that the statement has ended.
    const next = bytes[at];
    if (next === SEMICOLON) end = at + 1;
    else if (at === end || !(KINDS[next] !== 0 || next >= 0x80 || next === QUOTE || next === CLOSING_BRACE)) return -1;
    this.addEdge(this.spanStart[this.count], this.spanEnd[this.count + 1], 0, weight);
    return end;
  }

  private readName(side: number, start: number): number {
    const { window } = this;
    const { bytes } = window;
    const first = bytes[start];
    if (first === QUOTE) return this.readQuoted(side, start, QUOTED);
    const offset = start + window.shift;
    let end = start;
    if (KINDS[first] === DIGIT) {
      while (KINDS[bytes[end]] === DIGIT) end++;
    } else {
      for (let before = -1; end > before;) {
        while (KINDS[bytes[end]] !== 0) end++;
        before = end;
        if (bytes[end] >= 0x80) end = window.endOfWide(end, WORD);
      }
      if (end - start <= 8 && bytes[end - 1] > 64 && isKeyword(bytes, start, end)) return -1;
    }
    return this.setName(side, start, end, offset);
  }
}

function skipGap(bytes: Uint8Array, at: number): number {
  for (let byte; (byte = bytes[at]) === SPACE || byte === LF || byte === TAB || byte === CR;) at++;
  return at;
}

function isKeyword(bytes: Uint8Array, start: number, end: number): boolean {
  for (const keyword of KEYWORDS) if (keyword.length === end - start && isAt(bytes, start, keyword, 32)) return true;
  return false;
}

/** A `caseBit` of 32 takes capitals for small letters. */
function isAt(bytes: Uint8Array, at: number, word: string, caseBit: number): boolean {
  for (let index = 0; index < word.length; index++)
    if ((bytes[at + index] | caseBit) !== word.charCodeAt(index)) return false;
  return true;
}
