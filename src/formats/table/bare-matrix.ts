import type { Reading } from '../reading';
import { NO_EDGE, type MatrixLayout } from './matrix';
import { isNumberCell } from './numbers';
import { sampleOf, type SampleRow, type TableRows } from './rows';

const isEntry = (cell: string): boolean => isNumberCell(cell) || NO_EDGE.test(cell);
const isZero = (cell: string): boolean => NO_EDGE.test(cell) || /^0+(?:[.,]0*)?(?:e[-+]?\d+)?$/i.test(cell);
const isOne = (cell: string): boolean => /^1(?:[.,]0*)?(?:e[-+]?0+)?$/i.test(cell);

/** A square of numbers whose rows have no names, with or without a header. It is doubted where it may be a list of edges. */
export function findBareMatrix(reading: Reading, tables: readonly TableRows[]): MatrixLayout | undefined {
  const { columns, weight } = reading.options;
  if (columns !== undefined || weight !== undefined) return undefined;
  for (const table of tables) {
    const first = sampleOf(table).find(({ cells }) => cells.length > 1);
    const size = first?.cells.length ?? 0;
    if (!first || size < 3) continue;
    const rows = sampleOf(table.from(first.next), size + 1).map(({ cells }) => cells);
    const hasNames = rows.length === size;
    if (hasNames ? !namesColumns(first.cells) : rows.unshift(first.cells) !== size) continue;
    if (!rows.every((cells) => cells.length === size && cells.every(isEntry))) continue;
    const isTypical = looksLikeAdjacency(rows);
    if (size === 3 && !isTypical) continue;
    if (size === 3 || !isTypical) {
      const advice = 'To be sure, name its rows and columns, or give edges the header Source,Target.';
      reading.report('assumed-reading', first, `This square of numbers is read as an adjacency matrix. ${advice}`);
    }
    const titles = hasNames ? first.cells : first.cells.map((_, column) => String(column));
    const header = {
      start: first.start,
      end: first.end,
      titles,
      body: table.from(hasNames ? first.next : first.start),
    };
    return { kind: 'matrix', header, corner: 0, isBare: true };
  }
  return undefined;
}

/** A square whose last column is empty cannot be told from rows of edges that each end in a separator. */
export function doubtOpenSquare(reading: Reading, table: TableRows, first: SampleRow): void {
  const { columns, weight } = reading.options;
  const width = first.cells.length;
  if (columns !== undefined || weight !== undefined) return;
  if (!reading.text.slice(first.end, first.next).includes(table.separator)) return;
  const rows = sampleOf(table.from(first.start), width + 2).map(({ cells }) => cells);
  if (rows.length !== width + 1 || !rows.every((cells) => cells.length <= width && cells.every(isEntry))) return;
  if (!looksLikeAdjacency(rows)) return;
  const advice = 'If it is one, fill that column with 0. If not, give it the header Source,Target.';
  const message = `This is read as a list of edges, but may be an adjacency matrix with an empty last column. ${advice}`;
  reading.report('assumed-reading', first, message);
}

/** It has no loops, or no weights. */
function looksLikeAdjacency(rows: readonly (readonly string[])[]): boolean {
  const hasNoLoops = rows.every((cells, row) => isZero(cells[row] ?? ''));
  return hasNoLoops || rows.flat().every((cell) => isZero(cell) || isOne(cell));
}

/** Distinct words, or the numbers from 0 or from 1, as pandas and R write them. */
function namesColumns(cells: readonly string[]): boolean {
  if ([0, 1].some((base) => cells.every((cell, column) => cell === String(base + column)))) return true;
  return new Set(cells).size === cells.length && !cells.includes('') && !cells.every(isNumberCell);
}
