import type { Attributes } from '../../document/attributes';
import { WEIGHTED } from '../../document/edge-table';
import { SyntaxProblem, problem } from '../../document/problem';
import type { Reading } from '../reading';
import { attributeKey } from '../records';
import { UniqueTitles } from '../unique-titles';
import { plainTitle } from './header';
import { findLayout, type Layout } from './layout';
import { WeightColumn } from './numbers';
import { CsvRows } from './rows';

/** A table with a row for each edge. A row without a target is a vertex. */
export function readCsv(reading: Reading): void {
  const layout = findLayout(reading);
  new TableReader(reading, layout).readRows();
  if (!layout.header) doubtFirstRow(reading);
}

class TableReader {
  private readonly rows: CsvRows;
  private readonly weights: WeightColumn | undefined;
  /** The column that may say Directed or Undirected. */
  private readonly typeColumn: number;
  private readonly attributeColumns: { readonly column: number; readonly key: string }[];
  private readonly headerText: string | undefined;

  constructor(
    private readonly reading: Reading,
    private readonly layout: Layout,
  ) {
    const { separator, firstRow, header, source, target, weight } = layout;
    const titles = header?.titles ?? [];
    this.rows = new CsvRows(reading.text, separator, firstRow);
    this.weights = weight < 0 ? undefined : new WeightColumn(reading, this.rows, weight, firstRow);
    this.typeColumn = titles.findIndex((title) => /^(?:edge)?(?:type|direction)$/.test(plainTitle(title)));
    this.headerText = header && reading.text.slice(header.start, header.end);
    const keys = new UniqueTitles();
    keys.add('weight');
    this.attributeColumns = titles.flatMap((title, column) => {
      if ([source, target, weight].includes(column)) return [];
      // A table's own numbering would make every repeated edge a different one.
      if (title === '' || title === 'Id') reading.leftOut.add('the numbers of rows, and columns without a title');
      else if (column === this.typeColumn) return { column, key: title };
      else return { column, key: keys.add(attributeKey(title)) };
      return [];
    });
  }

  readRows(): void {
    const { rows, reading } = this;
    const readRow = (): void => this.readRow();
    while (rows.next()) {
      if (rows.isComment) this.doubtComment();
      else if (!this.repeatsHeader()) reading.attempt(readRow);
    }
  }

  /** Among the data, a spreadsheet writes an edge from "# of items" just like a comment. */
  private doubtComment(): void {
    const { rows, reading, layout } = this;
    if (rows.count < 2 || (!layout.header && reading.tables.names.count === 0)) return;
    const message = 'This row is left out as a comment. If it is an edge, put its first cell in quotes.';
    reading.tables.report({ ...problem('ignored-content', rows, message), severity: 'information' });
  }

  /** As it does where files were joined. */
  private repeatsHeader(): boolean {
    const { rows, headerText, reading } = this;
    if (rows.end - rows.start !== headerText?.length || !reading.text.startsWith(headerText, rows.start)) return false;
    reading.report('ignored-content', rows, 'This row repeats the header, and is left out.');
    return true;
  }

  private readRow(): void {
    const { rows, reading } = this;
    const { header, source, target, isAdjacency } = this.layout;
    if (rows.syntaxProblem) throw rows.syntaxProblem;
    if (header && rows.count > header.titles.length) {
      const message = `This row has more cells than the header. A cell with ${rows.separator === '\t' ? 'a tab' : `"${rows.separator}"`} in it needs quotes.`;
      throw new SyntaxProblem(rows.starts[header.titles.length], rows.end, message);
    }
    if (rows.isEmpty(source)) {
      // The root of a tree has no parent.
      if (!rows.isEmpty(target) && /^parent/i.test(header?.titles[source] ?? '')) return this.readVertex(target);
      throw new SyntaxProblem(
        rows.start,
        rows.end,
        'This row has no source. Fill it in, also where cells were merged.',
      );
    }
    if (!isAdjacency && rows.isEmpty(target)) return this.readVertex(source);

    const from = this.mention(source);
    if (isAdjacency) {
      for (let column = 1; column < rows.count; column++) {
        if (!rows.isEmpty(column)) reading.tables.edge(from, this.mention(column), rows.start, rows.ends[column]);
      }
      return;
    }
    if (!header && rows.count > 3) reading.leftOut.add('the columns after the weight');
    const attributeSet = reading.tables.attributeSet(this.readOtherCells(), rows);
    reading.tables.edge(from, this.mention(target), rows.start, rows.end, this.weights?.read(), attributeSet);
  }

  private readVertex(column: number): void {
    const { rows, reading, weights } = this;
    if (weights && !rows.isEmpty(weights.index)) {
      return reading.report('ignored-content', rows, 'This row has a weight but no target, and is left out.');
    }
    const attributes = this.readOtherCells();
    const vertex = this.mention(column);
    if (attributes) reading.tables.addVertexAttributes(vertex, attributes, rows);
  }

  private readOtherCells(): Attributes | undefined {
    const { rows } = this;
    let attributes: Map<string, string> | undefined;
    for (const { column, key } of this.attributeColumns) {
      const cell = rows.cell(column);
      const type = column === this.typeColumn ? cell.trim().toLowerCase() : '';
      if (type === 'directed' || type === 'undirected') this.reading.direct(type === 'directed', rows.span(column));
      else if (cell !== '') (attributes ??= new Map()).set(key, cell);
    }
    return attributes;
  }

  private mention(column: number): number {
    const { rows, reading } = this;
    const [start, end] = [rows.starts[column], rows.ends[column]];
    return rows.isLiteral(column)
      ? reading.mentionAt(start, end)
      : reading.tables.mention(rows.cell(column), start, end);
  }
}

/** A title, or a header in unknown words, gives itself away only by having nothing to do with the other rows. */
function doubtFirstRow(reading: Reading): void {
  const { mentions, names, edges } = reading.tables;
  if (edges.count < 2) return;
  const inFirstRow = edges.start[0] === mentions.start[0] ? 2 : 1;
  if (edges.has(0, WEIGHTED) && inFirstRow === 2) return;
  for (let row = inFirstRow; row < mentions.count; row++) if (mentions.vertex[row] < inFirstRow) return;
  if (!/\p{L}\p{L}/u.test(names.get(0))) return;
  const [kind, other] = inFirstRow === 2 ? ['an edge', 'a header'] : ['a vertex', 'a title'];
  const message = `The first row is read as ${kind}, but may be ${other}. To be sure, give the table the header Source,Target.`;
  reading.report('assumed-reading', { start: mentions.start[0], end: mentions.end[inFirstRow - 1] }, message);
}
