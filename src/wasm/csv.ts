// The fast path of CSV: rows of one line, with every cell filled and nothing to unescape or doubt.
import { TEXT } from '../text/character-kinds';
import { PRINTABLE, without } from './alphabets';
import { APOSTROPHE, COMMA, CR, DOT, EQUALS, HASH, LF, QUOTE, SPACE } from './ascii';
import { byteAt } from './bytes';
import { isReserved } from './host';
import { addEdge, NOT_SIMPLE, scan, setName } from './scan';
import { decimal, endOfName, shift } from './text';

const QUOTED_CELL = without(PRINTABLE, QUOTE);

let bareCell = PRINTABLE;
let separator = 0;
let width = 0;
let sourceColumn = 0;
let targetColumn = 0;
let weightColumn = 0;
let headerLength = 0;

/** `weight` is -1 for none. `header` is the length of the header's text, or 0. */
export function scanCsv(between: i32, columns: i32, source: i32, target: i32, weight: i32, header: i32): i32 {
  bareCell = without(PRINTABLE, between);
  separator = between;
  width = columns;
  sourceColumn = source;
  targetColumn = target;
  weightColumn = weight;
  headerLength = header;
  return scan(readRow);
}

function readRow(rowStart: i32): i32 {
  const rowOffset = rowStart + shift;
  let at = rowStart;
  let weight: f64 = NaN;
  for (let column = 0; column < width; column++) {
    if (column > 0 && byteAt(at++) !== separator) return NOT_SIMPLE;
    const offset = at + shift;
    const quotes = byteAt(at) === QUOTE ? 1 : 0;
    const start = at + quotes;
    const first = byteAt(start);
    // These may be padding, a comment, or a spreadsheet's guard against formulas.
    if (first === SPACE || first === HASH || first === APOSTROPHE || first === EQUALS) return NOT_SIMPLE;
    const end = endOfName(start, quotes ? QUOTED_CELL : bareCell, TEXT);
    if (end === start || (quotes ? byteAt(end) !== QUOTE : byteAt(end - 1) === SPACE)) return NOT_SIMPLE;
    at = end + quotes;
    if (column === weightColumn) {
      weight = decimal(start, end);
      // Beside other separators than the comma, 1.234 may be a thousand and more.
      if (quotes || !isFinite(weight) || (separator !== COMMA && byteAt(end - 4) === DOT)) return NOT_SIMPLE;
    }
    if (column !== sourceColumn && column !== targetColumn) continue;
    if (setName(column === sourceColumn ? 0 : 1, start, end, offset, quotes) === NOT_SIMPLE) return NOT_SIMPLE;
  }
  const rowEnd = at;
  if (byteAt(at) === CR) at++;
  if (byteAt(at) !== LF) return NOT_SIMPLE;
  if (rowEnd + shift - rowOffset === headerLength && isReserved(rowStart, rowEnd, rowOffset)) return NOT_SIMPLE;
  addEdge(rowOffset, rowEnd + shift, 0, weight);
  return at + 1;
}
