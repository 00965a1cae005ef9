import { SyntaxProblem } from '../../document/problem';
import { endOf } from '../../text/end-of';
import { isSpace } from '../../text/spaces';
import type { Span } from '../../text/span';
import { shownName } from '../../text/wording';
import { endOfLine, isLineEnd, matchAt } from '../../format-kit/reading/lines';
import { readProperties, type NodeText } from './properties';
import { plainText } from './text';

export interface Link extends Span {
  readonly kind: 'arrow' | 'both' | 'open' | 'invisible';
  readonly style?: string;
  /** As it is written, without its quotes. */
  readonly text?: string;
  /** Why the link may not mean what its author thinks. */
  readonly ambiguity?: 'swallows-line' | 'lone-tail';
}

/** A hyphen or an equals sign belongs to an id unless it starts a link. */
const ID = /(?:[^\s\-=:;"@|~^<>()[\]{}]|-(?![-.>])|=(?!=)|:(?!::)){1,5000}/y;
/** A link's text whose first line could be a node, as in `a -- b`. */
const LIKE_A_NODE = /^\s*[^\s[({]+(?:[[({].*)?[ \t;]*[\r\n]/;
/** An opening, its closings and the shape that they give. The longer openings come first. */
const SHAPES: readonly (readonly [string, RegExp, string?])[] = [
  ['(((', /\)\)\)/y, 'doublecircle'],
  ['((', /\)\)/y, 'circle'],
  ['([', /\]\)/y],
  ['(-', /-\)/y, 'ellipse'],
  ['(', /\)/y],
  ['[[', /\]\]/y],
  ['[(', /\)\]/y, 'cylinder'],
  ['[/', /[/\\]\]/y, 'parallelogram'],
  ['[\\', /[/\\]\]/y, 'parallelogram'],
  ['[', /\]/y],
  ['{{', /\}\}/y, 'hexagon'],
  ['{', /\}/y, 'diamond'],
  ['>', /\]/y],
];
/** What starts no closing mark, ends no line and needs no quotes. */
const PLAIN_TEXT = /(?:[^\-=./\\()[\]{}|\r\n]+|[-./](?=\w)){0,1000}/y;
const BLANK = /\s*/y;
const BAR = /\|/y;
const WHOLE_LINK = /[xo<]?(?:-{2,}[-xo>]|={2,}[=xo>]|-?\.+-[xo>]?)|~{3,}/y;
const LINK_OPENING = /[xo<]?(--|==|-\.)/y;
const LINK_CLOSINGS: Record<string, RegExp> = {
  '--': /-{2,500}[-xo>]/y,
  '==': /={2,500}[=xo>]/y,
  '-.': /-?\.{1,500}-[xo>]?/y,
};

/** Reads the pieces of a flowchart: ids, the texts in their brackets, and links. */
export class MermaidScanner {
  at = 0;
  /** How far each closing mark was last sought in vain, so that many unclosed texts do not take quadratic time. */
  private readonly soughtUpTo = new Map<RegExp, number>();

  constructor(private readonly text: string) {}

  get done(): boolean {
    return this.at >= this.text.length;
  }

  get atStatementEnd(): boolean {
    const { text, at } = this;
    return this.done || text[at] === ';' || isLineEnd(text.charCodeAt(at)) || text.startsWith('%%', at);
  }

  /** Moves past what a sticky pattern matches here. */
  take(pattern: RegExp): RegExpExecArray | null {
    const match = matchAt(pattern, this.text, this.at);
    if (match) this.at += match[0].length;
    return match;
  }

  /** As `take`, for a match that is not needed. An empty one at the start of the text counts as none. */
  skip(pattern: RegExp): boolean {
    const end = endOf(pattern, this.text, this.at);
    if (end > 0) this.at = end;
    return end > 0;
  }

  /** Whether a sticky pattern that takes at least one character matches here. */
  isAt(pattern: RegExp): boolean {
    return endOf(pattern, this.text, this.at) > 0;
  }

  get next(): string {
    return this.text.charAt(this.at);
  }

  skipSpaces(): void {
    while (isSpace(this.text.charCodeAt(this.at))) this.at++;
  }

  /** Also line ends, comments and directives. */
  skipBlank(): void {
    const { text } = this;
    for (this.skip(BLANK); text.startsWith('%%', this.at); this.skip(BLANK)) {
      if (text[this.at + 2] === '{') this.skipPast('}%%');
      else this.skipLine();
    }
  }

  skipLine(): void {
    this.at = endOfLine(this.text, this.at);
  }

  /** A block that is never closed takes the rest of the text. */
  skipPast(closing: string): void {
    const start = this.at;
    const found = this.text.indexOf(closing, start);
    this.at = found < 0 ? this.text.length : found + closing.length;
    if (found < 0) throw new SyntaxProblem(start - 1, start, `This is never closed. Expected ${shownName(closing)}.`);
  }

  readId(what: string): Span {
    const start = this.at;
    if (!this.skip(ID)) throw this.expected(what);
    return { start, end: this.at };
  }

  readNodeText(): NodeText | undefined {
    const shape =
      '([{>'.includes(this.text[this.at]) && SHAPES.find(([opening]) => this.text.startsWith(opening, this.at));
    if (!shape) return undefined;
    this.at += shape[0].length;
    if (shape[0] === '[') this.take(/\|\w+:\w+\|/y);
    return { text: plainText(this.readUntil(shape[1], '[](){}|').text), shape: shape[2] };
  }

  /** `@{ shape: circle, label: "text" }`. */
  readProperties(): NodeText | undefined {
    if (this.next !== '@' || !this.skip(/@\{/y)) return undefined;
    const start = this.at;
    for (this.take(/[^"}]*/y); this.take(/"/y); this.take(/[^"}]*/y)) this.skipPast('"');
    this.skipPast('}');
    return readProperties(this.text.slice(start, this.at - 1));
  }

  readLink(): Link | undefined {
    const start = this.at;
    let line = this.take(WHOLE_LINK)?.[0];
    let text: string | undefined;
    let ambiguity: Link['ambiguity'];
    if (line === undefined) {
      const opening = this.take(LINK_OPENING);
      if (!opening) return undefined;
      const rest = this.readUntil(LINK_CLOSINGS[opening[1]], '');
      [text, line] = [rest.text, opening[0] + rest.closing];
      if (rest.spansLines && LIKE_A_NODE.test(text)) ambiguity = 'swallows-line';
    }
    const end = this.at;
    this.skipSpaces();
    if (this.skip(BAR)) text = this.readUntil(BAR, '').text;
    const kind = kindOf(line);
    if (kind === 'open' && line[0] === '<') ambiguity = 'lone-tail';
    const style = line.includes('.') ? 'dashed' : line.includes('=') ? 'bold' : undefined;
    return { kind, text, style, ambiguity, start, end };
  }

  expected(what: string): SyntaxProblem {
    const { text, at } = this;
    if (this.atStatementEnd)
      return new SyntaxProblem(Math.max(0, at - 1), at, `The statement ends here. Expected ${what}.`);
    const found = matchAt(/\S{0,30}/y, text, at)![0];
    return new SyntaxProblem(at, at + found.length, `Found ${shownName(found)}, but expected ${what}.`);
  }

  /** Text up to a closing mark, which may be on a later line. Only in quotes may it hold the `barred` characters. */
  private readUntil(closing: RegExp, barred: string): { text: string; closing: string; spansLines: boolean } {
    const { text } = this;
    const opened = this.at;
    this.skip(BLANK);
    let quoted = '';
    if (this.next === '"') {
      const start = ++this.at;
      this.skipPast('"');
      quoted = text.slice(start, this.at - 1);
    }
    let firstLineEnd: number | undefined;
    for (const start = this.at; !this.done; this.at++) {
      this.skip(PLAIN_TEXT);
      const end = this.at;
      if (this.done) break;
      if (this.skip(closing)) {
        const spansLines = firstLineEnd !== undefined;
        return { text: quoted + text.slice(start, end), closing: text.slice(end, this.at), spansLines };
      }
      if (isLineEnd(text.charCodeAt(end))) {
        firstLineEnd ??= end;
        if (end < (this.soughtUpTo.get(closing) ?? 0)) break;
      } else if (barred.includes(text[end])) {
        if (firstLineEnd !== undefined) break;
        throw new SyntaxProblem(end, end + 1, `A text with ${shownName(text[end])} in it needs double quotes.`);
      }
    }
    this.soughtUpTo.set(closing, Math.max(this.at, this.soughtUpTo.get(closing) ?? 0));
    this.at = firstLineEnd ?? this.at;
    throw new SyntaxProblem(opened - 1, this.at, 'This text is never closed.');
  }
}

/** Mermaid draws a head at the start of a link only if it matches the one at the end. */
function kindOf(line: string): Link['kind'] {
  if (line[0] === '~') return 'invisible';
  if (!/[xo>]$/.test(line)) return 'open';
  return ['<>', 'xx', 'oo'].includes(line[0] + line.at(-1)) ? 'both' : 'arrow';
}
