import { ARROW, DASHES, PLAIN, WIDE } from '../../document/edge-flags';
import { QUOTED_HEAD, QUOTED_TAIL } from '../../document/tables';
import { utf8Text } from '../../text/utf8';
import { alphabet, alphabetWithout, WORD } from '../scanning/characters';
import { EdgeScanner } from '../scanning/edge-scanner';
import type { LineReader } from './line-reader';
import { startsLikeSetting } from './setting-line';

const TAB = 9;
const LF = 10;
const CR = 13;
const SPACE = 32;
const QUOTE = 34;
const HASH = 35;
const PERCENT = 37;
const COMMA = 44;
const DASH = 45;
const DOT = 46;
const SLASH = 47;
const COLON = 58;
const SEMICOLON = 59;
const GREATER = 62;
const BACKTICK = 96;
const TILDE = 126;

const BARE = alphabet("!#$&'()*+\\^|~%", WORD);
const QUOTED = alphabetWithout('"\\');
const NUMBER = alphabet('+', WORD).fill(0, 0x80);

/** The fast path of `.digraph`: blank lines, comments, and lines of one edge with perhaps a weight. */
export class SimpleEdges extends EdgeScanner {
  private hasQuotes = false;

  constructor(private readonly reader: LineReader) {
    super(reader.source, reader.tables);
  }

  protected readStatement(lineStart: number): number {
    const { window } = this;
    const { bytes } = window;
    const fromStart = window.skipSpaces(lineStart);
    const fromEnd = this.readName(0, fromStart);
    if (fromEnd < 0) return this.skipRemark(fromStart);

    let at = window.skipSpaces(fromEnd);
    let flags = PLAIN;
    let separator = bytes[at];
    if (separator === DASH) {
      const second = bytes[at + 1];
      if (second === GREATER) flags = ARROW;
      else if (second === DASH && bytes[at + 2] === SPACE && at > fromEnd) flags = DASHES;
      else return -1;
      at = window.skipSpaces(at + 2);
      separator = COLON;
    } else if (separator === TAB || separator === COMMA) {
      at = window.skipSpaces(at + 1);
    } else if (at > fromEnd) {
      separator = SPACE;
    } else {
      return -1;
    }
    const toStart = at;
    const toEnd = this.readName(1, toStart);
    if (toEnd < 0) return -1;

    at = window.skipSpaces(toEnd);
    let next = bytes[at];
    let weight = NaN;
    let isWholeWeight = true;
    const weighted = !isLineEnd(next) && next !== SEMICOLON;
    if (weighted) {
      if (separator === SPACE ? at === toEnd : next !== separator) return -1;
      if (separator === COLON && bytes[at + 1] !== SPACE) return -1;
      const weightStart = separator === SPACE ? at : window.skipSpaces(at + 1);
      const weightEnd = window.endOfName(weightStart, NUMBER);
      weight = window.decimal(weightStart, weightEnd);
      if (!Number.isFinite(weight) || (flags === PLAIN && this.reader.reading === 'adjacency')) return -1;
      isWholeWeight = isWhole(bytes, bytes[weightStart] < DOT ? weightStart + 1 : weightStart, weightEnd);
      next = bytes[(at = window.skipSpaces(weightEnd))];
    }
    if (next === SEMICOLON) next = bytes[++at];
    if (!isLineEnd(next)) return -1;

    if (flags === PLAIN) {
      if (mayBeSetting(bytes, fromStart) && startsLikeSetting(utf8Text(bytes, fromStart, fromEnd), 0)) return -1;
      const allWhole = isWholeWeight && isWhole(bytes, fromStart, fromEnd) && isWhole(bytes, toStart, toEnd);
      this.reader.shapes.count(weighted ? 3 : 2, true, allWhole);
      if (weighted) {
        flags |= WIDE;
        this.reader.reading ??= 'inferred-weights';
      }
    }
    this.addEdge(this.spanStart[this.count], this.spanEnd[this.count + 1], flags, weight);
    return next === CR && bytes[at + 1] === LF ? at + 2 : at + 1;
  }

  protected override noteMentions(firstRow: number): void {
    const { tables, byteStart, count } = this;
    if (!tables.putOffMentions()) return super.noteMentions(firstRow);
    if (!this.hasQuotes) return;
    const { bytes } = this.window;
    const quotes = tables.quotesOfUnnotedEdges();
    for (let at = 0, row = firstRow; at < count; at += 2, row++) {
      const tail = bytes[byteStart[at] - 1] === QUOTE ? QUOTED_TAIL : 0;
      quotes[row] = tail | (bytes[byteStart[at + 1] - 1] === QUOTE ? QUOTED_HEAD : 0);
    }
  }

  /** Returns the place after the name, or -1 if it is not one that needs no second look. */
  private readName(side: number, start: number): number {
    const { window } = this;
    const { bytes } = window;
    const first = bytes[start];
    if (first === QUOTE) {
      this.hasQuotes = true;
      return this.readQuoted(side, start, QUOTED);
    }
    // These may start a comment, a Markdown fence or a mistyped arrow.
    if (first < DOT || first === COLON || first === BACKTICK || first === TILDE) return -1;
    const offset = start + window.shift;
    let end = window.endOfName(start, BARE);
    if (end === start) return -1;
    if (bytes[end] === GREATER && bytes[end - 1] === DASH) end--;
    const last = bytes[end - 1];
    const mayBeComment = last === SLASH && end - start === 2;
    if (last === COLON || last === DASH || mayBeComment) return -1;
    return this.setName(side, start, end, offset);
  }

  /** Passes a blank line or a comment. */
  private skipRemark(start: number): number {
    const { bytes } = this.window;
    let end = start;
    if (bytes[start] === HASH || bytes[start] === PERCENT) while (bytes[end] !== 0 && !isLineEnd(bytes[end])) end++;
    if (!isLineEnd(bytes[end])) return -1;
    this.window.skip(start, end);
    return end + 1;
  }
}

/** A quick test on the places where a setting's colon would stand. */
function mayBeSetting(bytes: Uint8Array, start: number): boolean {
  return (
    bytes[start + 5] === COLON || bytes[start + 6] === COLON || bytes[start + 7] === COLON || bytes[start + 8] === COLON
  );
}

function isWhole(bytes: Uint8Array, start: number, end: number): boolean {
  while (start < end && bytes[start] >= 48 && bytes[start] <= 57) start++;
  return start === end;
}

function isLineEnd(code: number): boolean {
  return code === LF || code === CR;
}
