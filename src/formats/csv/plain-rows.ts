import type { Reading } from '../reading';
import { alphabetWithout } from '../scanning/characters';
import { EdgeScanner } from '../scanning/edge-scanner';

const LF = 10;
const CR = 13;
const SPACE = 32;
const QUOTE = 34;
const HASH = 35;
const APOSTROPHE = 39;
const COMMA = 44;
const DOT = 46;
const EQUALS = 61;

const QUOTED = alphabetWithout('"');

/** Which columns hold what. Any others are left out. */
export interface PlainColumns {
  readonly separator: string;
  readonly source: number;
  readonly target: number;
  /** -1 for none. */
  readonly weight: number;
  readonly width: number;
  /** The header as it is written, since a row that repeats it is no edge. */
  readonly headerText?: string;
}

/** The fast path of CSV: rows of one line, with every cell filled and nothing to unescape or doubt. */
export class PlainRows extends EdgeScanner {
  private readonly separator: number;
  private readonly unquoted: Uint8Array;

  /** The scan passes some punctuation unseen, so only the usual separators will do. */
  static suits({ separator, source, target }: PlainColumns): boolean {
    return /^[\t,;|]$/.test(separator) && source !== target;
  }

  constructor(
    private readonly reading: Reading,
    private readonly columns: PlainColumns,
  ) {
    super(reading.text, reading.tables);
    this.separator = columns.separator.charCodeAt(0);
    this.unquoted = alphabetWithout(columns.separator);
  }

  protected readStatement(at: number): number {
    const { window, separator } = this;
    const { bytes } = window;
    const { source, target, weight: weightColumn, width, headerText } = this.columns;
    const rowStart = at + window.shift;
    let weight = NaN;
    for (let column = 0; column < width; column++) {
      if (column > 0 && bytes[at++] !== separator) return -1;
      const offset = at + window.shift;
      const quotes = bytes[at] === QUOTE ? 1 : 0;
      const start = at + quotes;
      const first = bytes[start];
      // These may be padding, a comment, or a spreadsheet's guard against formulas.
      if (first === SPACE || first === HASH || first === APOSTROPHE || first === EQUALS) return -1;
      const end = window.endOfName(start, quotes ? QUOTED : this.unquoted);
      if (end === start || (quotes ? bytes[end] !== QUOTE : bytes[end - 1] === SPACE)) return -1;
      at = end + quotes;
      if (column === weightColumn) {
        weight = window.decimal(start, end);
        // Beside other separators than the comma, 1.234 may be a thousand and more.
        if (quotes || !Number.isFinite(weight) || (separator !== COMMA && bytes[end - 4] === DOT)) return -1;
      }
      if (column !== source && column !== target) continue;
      if (this.setName(column === source ? 0 : 1, start, end, offset, quotes) < 0) return -1;
    }
    const rowEnd = at + window.shift;
    if (bytes[at] === CR) at++;
    if (bytes[at] !== LF) return -1;
    if (rowEnd - rowStart === headerText?.length && this.reading.text.startsWith(headerText, rowStart)) return -1;
    this.addEdge(rowStart, rowEnd, 0, weight);
    return at + 1;
  }
}
