import { SyntaxProblem } from '../../document/problem';
import type { Span } from '../../text/span';
import { shownName } from '../../text/wording';
import { chooseColumns } from '../columns';
import { PlainShapes } from '../digraph/plain-shapes';
import { endOfLine } from '../lines';
import type { Reading } from '../reading';
import { rivalWeightsMessage, weightRank } from '../weight-keys';
import { findHeader, plainTitle, SAMPLE_ROWS, type Header } from './header';
import { isNumberCell } from './numbers';
import { CsvRows, SEPARATORS } from './rows';

/** Where a table's edges start, and what its columns hold. A column that the table lacks is -1. */
export interface Layout {
  readonly separator: string;
  readonly firstRow: number;
  readonly header?: Header;
  readonly source: number;
  readonly target: number;
  readonly weight: number;
  /** Every cell after the first is a target. */
  readonly isAdjacency?: boolean;
}

/** Excel's own way to name the separator. */
const SEPARATOR_LINE = /^\s*"?sep=([^\r\n])[^\r\n]*/;
const NAME_THE_COLUMNS = 'Put a header above the edges, such as Source,Target,Weight.';

export function findLayout(reading: Reading): Layout {
  const { text } = reading;
  const [line = '', named] = SEPARATOR_LINE.exec(text) ?? [];
  const separators = named ? [named] : SEPARATORS;
  const header = findHeader(text, line.length, separators);
  if (header) return layoutUnder(reading, header, weightColumn(reading, header));

  const samples = separators.map((separator) => sampleOf(new CsvRows(text, separator, line.length)));
  const widths = samples.map((sample) => sample.filter(({ cells }) => cells.length > 1).length);
  const best = widths.indexOf(Math.max(...widths));
  if (widths[best] === 0 && samples[best].length > 0) {
    const { start, end } = samples[best][0];
    throw new SyntaxProblem(start, end, 'Expected two columns, with a comma, a semicolon or a tab between them.');
  }
  const table = samples[best].filter(({ cells }) => cells.length > 1);
  refuseOtherTables(table);
  return (
    layoutUnderUnknownHeader(reading, table, separators[best]) ?? bareLayout(reading, separators[best], line.length)
  );
}

interface SampleRow extends Span {
  readonly cells: string[];
}

function sampleOf(rows: CsvRows): SampleRow[] {
  const sample: SampleRow[] = [];
  while (sample.length < SAMPLE_ROWS && rows.next()) {
    if (!rows.isComment) sample.push({ start: rows.start, end: rows.end, cells: rows.cells() });
  }
  return sample;
}

function layoutUnder(reading: Reading, header: Header, weight: number): Layout {
  const { separator, source, target, dataAbove, end } = header;
  if (dataAbove) reading.report('ignored-content', dataAbove, 'The rows above the header are left out.');
  return { separator, firstRow: endOfLine(reading.text, end), header, source, target, weight };
}

function weightColumn(reading: Reading, header: Header): number {
  const sample = sampleOf(new CsvRows(reading.text, header.separator, endOfLine(reading.text, header.end)));
  // A column such as Value is the weight only if it has numbers. The sample may end before its first cell.
  const mayBeWeights = (column: number): boolean =>
    sample.some(({ cells }) => /\d/.test(cells[column] ?? '')) || sample.every(({ cells }) => !cells[column]);
  const [best, rival] = header.titles
    .map((title, column) => ({ title, column, rank: weightRank(plainTitle(title).replace(/^edge/, '')) }))
    .filter(({ rank, column }) => rank === 0 || (rank < Infinity && mayBeWeights(column)))
    .sort((a, b) => a.rank - b.rank);
  if (rival && best.rank > 0) reading.report('assumed-reading', header, rivalWeightsMessage(best.title, rival.title));
  return best?.column ?? -1;
}

function refuseOtherTables([first, ...rest]: readonly SampleRow[]): void {
  if (rest.length === 0) return;
  const { cells, start, end } = first;
  if (
    rest.length > 1 &&
    rest.every(
      (row, index) =>
        row.cells[0] === cells[index + 1] && row.cells.slice(1).every((cell) => !cell || isNumberCell(cell)),
    )
  ) {
    if (cells.length > 3 || cells[0] === '')
      throw new SyntaxProblem(
        start,
        end,
        'This is a matrix. Expected a row for each edge, under a header such as Source,Target.',
      );
  }
  if (plainTitle(cells[0]) === 'id' && /^(?:label|name)$/.test(plainTitle(cells[1]))) {
    throw new SyntaxProblem(
      start,
      end,
      'This is a table of vertices. Open the table of edges, with Source and Target.',
    );
  }
}

/** A first row is a header in any language if it has words above a column of numbers. */
function layoutUnderUnknownHeader(
  reading: Reading,
  [first, ...rest]: readonly SampleRow[],
  separator: string,
): Layout | undefined {
  const hasNumbers = (column: number): boolean => rest.every(({ cells }) => isNumberCell(cells[column] ?? ''));
  if (rest.length === 0 || reading.options.columns === 'adjacency' || first.cells.some(isNumberCell)) return undefined;
  const { cells: titles, start, end } = first;
  if (!titles.some((_, column) => hasNumbers(column))) return undefined;
  if (titles.length > 3 || titles.includes('')) {
    throw new SyntaxProblem(start, end, 'Expected columns named Source and Target, or From and To.');
  }
  const weight = titles.length === 3 && hasNumbers(2) ? 2 : -1;
  const edges = `edges go from ${shownName(titles[0])} to ${shownName(titles[1])}`;
  const weights = weight < 0 ? '' : `, with ${shownName(titles[2])} as the weight`;
  reading.report(
    'assumed-reading',
    first,
    `This row is read as a header: ${edges}${weights}. To be sure, name the columns Source and Target.`,
  );
  return layoutUnder(reading, { start, end, separator, titles, source: 0, target: 1, isCertain: false }, weight);
}

function bareLayout(reading: Reading, separator: string, firstRow: number): Layout {
  const isAdjacency =
    (reading.options.columns ?? columnsOf(reading, new CsvRows(reading.text, separator, firstRow))) === 'adjacency';
  return { separator, firstRow, source: 0, target: 1, weight: isAdjacency ? -1 : 2, isAdjacency };
}

function columnsOf(reading: Reading, rows: CsvRows): string {
  const shapes = new PlainShapes();
  let firstWide: Span | undefined;
  while (rows.next()) {
    if (rows.count < 2 || rows.isComment || rows.syntaxProblem) continue;
    if (rows.count > 2) firstWide ??= { start: rows.start, end: rows.end };
    const isWhole = shapes.notAllWhole === 0 && rows.cells().every((cell) => /^\d+$/.test(cell));
    shapes.count(rows.count, rows.count > 2 && isNumberCell(rows.cell(2)), isWhole);
  }
  return firstWide ? chooseColumns(reading, shapes, firstWide, NAME_THE_COLUMNS) : 'weighted';
}
