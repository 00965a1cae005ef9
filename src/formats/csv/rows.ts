import { checkParts } from '../../document/limits';
import { SyntaxProblem } from '../../document/problem';
import { isSpace } from '../../text/spaces';
import type { Span } from '../../text/span';
import { endOfLine, isLineEnd, matchAt } from '../lines';
import { withoutGuard } from './cell';

/** Where two fit equally well the earlier wins, since a comma is the likeliest to stand within a cell. */
export const SEPARATORS = ['\t', ';', ',', '|'];

const QUOTE = 34;

/** Walks the rows of a table that are not empty. It keeps where each cell stands, and makes no string until asked. */
export class CsvRows implements Span {
  start = 0;
  end = 0;
  /** Up to the last cell that is not empty. */
  count = 0;
  /** What is wrong with the quotes of the current row. */
  syntaxProblem: SyntaxProblem | undefined;
  /** Each cell with its quotes, and without the spaces around it. */
  readonly starts: number[] = [];
  readonly ends: number[] = [];
  private readonly separatorCode: number;
  /** The file's own line end, which is a plain line break within a cell too. */
  private lineEnd: string | undefined;

  constructor(
    private readonly text: string,
    readonly separator: string,
    private at = 0,
  ) {
    this.separatorCode = separator.charCodeAt(0);
  }

  next(): boolean {
    const { text, starts, ends } = this;
    while (this.at < text.length) {
      this.count = 0;
      this.syntaxProblem = undefined;
      let cell = 0;
      do {
        this.readCell(cell);
        checkParts(cell + 1, starts[cell], ends[cell]);
        const length = ends[cell] - starts[cell];
        if (length > (text.charCodeAt(starts[cell++]) === QUOTE ? 2 : 0) || this.syntaxProblem) this.count = cell;
      } while (text.charCodeAt(this.at++) === this.separatorCode);
      this.lineEnd ??= matchAt(/\r*\n|\r/y, text, this.at - 1)?.[0];
      if (this.count === 0) continue;
      this.start = starts[0];
      this.end = ends[this.count - 1];
      return true;
    }
    this.count = 0;
    return false;
  }

  /** `# ` starts a comment, but `#topic` is a name. */
  get isComment(): boolean {
    return this.text[this.start] === '#' && /^[\s#]?$/.test(this.text.charAt(this.start + 1));
  }

  /** Whether the cell's text is just what stands from its start to its end. */
  isLiteral(index: number): boolean {
    const first = this.text[this.starts[index]];
    return index < this.count && first !== '"' && first !== "'" && first !== '=';
  }

  isEmpty(index: number): boolean {
    return this.isLiteral(index) ? this.starts[index] === this.ends[index] : this.cell(index) === '';
  }

  /** Empty past the last cell. */
  cell(index: number): string {
    if (index < 0 || index >= this.count) return '';
    const written = this.text.slice(this.starts[index], this.ends[index]);
    if (written[0] !== '"') return withoutGuard(written);
    const inner = written.slice(1, -1).replaceAll('""', '"');
    return withoutGuard(inner.replaceAll(this.lineEnd ?? '\n', '\n'));
  }

  cells(): string[] {
    return Array.from({ length: this.count }, (_, index) => this.cell(index));
  }

  span(index: number): Span {
    return { start: this.starts[index], end: this.ends[index] };
  }

  private readCell(index: number): void {
    const { text, separatorCode } = this;
    let start = this.at;
    while (text.charCodeAt(start) !== separatorCode && isSpace(text.charCodeAt(start))) start++;
    const closed = text.charCodeAt(start) === QUOTE ? this.endOfQuoted(start) : start;
    let end = closed;
    for (let code; end < text.length && (code = text.charCodeAt(end)) !== separatorCode && !isLineEnd(code);) end++;
    this.at = end;
    while (end > closed && isSpace(text.charCodeAt(end - 1))) end--;
    if (closed > start && end > closed) {
      const message = 'This cell goes on after its closing quote. Within quotes, write a quote twice ("").';
      this.syntaxProblem ??= new SyntaxProblem(start, end, message);
    }
    this.starts[index] = start;
    this.ends[index] = end;
  }

  private endOfQuoted(start: number): number {
    const { text } = this;
    for (let at = text.indexOf('"', start + 1); at >= 0; at = text.indexOf('"', at + 2)) {
      if (text.charCodeAt(at + 1) !== QUOTE) return at + 1;
    }
    const end = endOfLine(text, start);
    this.syntaxProblem ??= new SyntaxProblem(start, end, 'This quote is never closed.');
    return end;
  }
}
