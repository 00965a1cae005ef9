import { decodeEntities } from '../../text/on-demand';
import { SyntaxProblem } from '../../document/problem';
import { parseDecimal } from '../../text/numbers';
import { isSpace } from '../../text/spaces';
import type { Span } from '../../text/span';
import { endOfLine, isLineEnd, unexpectedToken } from '../../format-kit/reading/lines';
import type { Reading } from '../../format-kit/reading/reading';
import type { Field } from '../../format-kit/reading/records';

const HASH = 35;

/** Walks GML, which is pairs of a key and a value, where a value is a number, a string or a `[ list ]` of pairs. */
export class GmlLexer implements Span {
  kind: '[' | ']' | 'string' | 'word' | 'end' = 'end';
  start = 0;
  end = 0;
  previousEnd = 0;
  private depth = 0;

  constructor(private readonly reading: Reading) {
    this.next();
  }

  get isList(): boolean {
    return this.kind === '[';
  }

  /** Calls `read` at each value of the list that starts here, or of the file. It must move past that value. */
  eachPair(read: (key: string, keySpan: Span) => void, closing: ']' | 'end' = ']'): void {
    const opening = { start: this.start, end: this.end };
    this.reading.checkNesting(++this.depth, opening);
    if (closing === ']') this.next();
    while (this.kind !== closing) {
      if (this.kind === 'end') throw SyntaxProblem.at(opening, 'This "[" is never closed.');
      const { written: key, start, end } = this;
      if (this.kind !== 'word' || !startsKey(key)) throw this.expected('a key');
      this.next();
      read(key, { start, end });
    }
    this.depth--;
    this.next();
  }

  /** Moves past the value that starts here, which is known to be well-formed and to end at `end`. */
  skipTo(end: number): void {
    this.end = end;
    this.next();
  }

  readonly skip = (): void => {
    if (this.isList) this.eachPair(this.skip);
    else this.readScalar('');
  };

  readScalar(key: string): Field {
    const { kind, written, start, end } = this;
    if (kind !== 'string' && kind !== 'word') throw this.expected('a number or a string');
    this.next();
    // GML writes a quote, and any character outside ASCII, as HTML does.
    if (kind === 'string') return { key, value: decodeEntities(written.slice(1, -1)), type: 'string', start, end };
    const isNumber = !Number.isNaN(parseDecimal(written)) || /^[+-]?(?:inf|nan)$/i.test(written);
    return { key, value: written, type: isNumber ? 'number' : 'string', start, end };
  }

  private get written(): string {
    return this.reading.text.slice(this.start, this.end);
  }

  private expected(what: string): SyntaxProblem {
    return unexpectedToken(this, this.kind === 'end' ? undefined : this.written, what);
  }

  private next(): void {
    const { text } = this.reading;
    let at = (this.previousEnd = this.end);
    for (let code; isBlank((code = text.charCodeAt(at))) || code === HASH;)
      at = code === HASH ? endOfLine(text, at) : at + 1;
    const character = text[at];
    this.start = at;
    this.end = Math.min(at + 1, text.length);
    if (at === text.length) this.kind = 'end';
    else if (character === '[' || character === ']') this.kind = character;
    else if (character !== '"') {
      this.kind = 'word';
      while (this.end < text.length && !endsWord(text.charCodeAt(this.end))) this.end++;
    } else {
      [this.kind, this.end] = ['string', text.indexOf('"', at + 1) + 1];
      if (this.end === 0) throw new SyntaxProblem(at, at + 1, 'This string is never closed.');
    }
  }
}

function startsKey(word: string): boolean {
  const lowerCase = word.charCodeAt(0) | 32;
  return (lowerCase >= 97 && lowerCase <= 122) || /^[\p{L}_]/u.test(word);
}

function isBlank(code: number): boolean {
  return isSpace(code) || isLineEnd(code);
}

/** A blank, a quote or a bracket. */
function endsWord(code: number): boolean {
  return isBlank(code) || code === 34 || code === 91 || code === 93;
}
