import { SyntaxProblem } from '../../document/problem';
import type { Span } from '../../text/span';
import { shownName } from '../../text/wording';
import { PlainRows } from '../csv/plain-rows';
import { CsvRows } from '../csv/rows';
import type { Reading } from '../reading';
import { attributeColumns, TableBody, type AttributeColumn } from './body';
import { DirectionColumn } from './directions';
import { doubtEdgeTable, listedNames } from './doubts';
import type { EdgeLayout } from './layout';
import { NumberColumn } from './numbers';
import type { TableRows } from './rows';

/** A table with a row for each edge. A row without a target is a vertex. */
export function readEdgeRows(reading: Reading, layout: EdgeLayout): void {
  new EdgeReader(reading, layout).readRows();
  doubtEdgeTable(reading, layout);
}

class EdgeReader {
  private readonly rows: TableRows;
  private readonly weights: NumberColumn | undefined;
  private readonly directions: DirectionColumn | undefined;
  private readonly others: AttributeColumn[];
  private readonly labelled = new Set<number>();
  /** A cell under a header holds a list of targets. */
  private readonly hasLists: boolean;
  private doubtedMerge = false;

  constructor(
    private readonly reading: Reading,
    private readonly layout: EdgeLayout,
  ) {
    const { body, firstRow, header, source, target, weight, labels = [] } = layout;
    const titles = header?.titles ?? [];
    this.rows = body.from(firstRow);
    this.weights = weight < 0 ? undefined : new NumberColumn(reading, this.rows, weight, firstRow);
    const used = [source, target, weight, ...labels];
    const free = titles.map((title, column) => (used.includes(column) ? '' : title));
    const directions = (this.directions = DirectionColumn.find(reading, this.rows, free));
    this.others = attributeColumns(reading, titles, [...used, directions?.index ?? -1], ['weight']);
    this.hasLists = header !== undefined && reading.options.columns === 'adjacency';
  }

  readRows(): void {
    const { rows, reading, layout } = this;
    const body = new TableBody(reading, rows, layout.header);
    const readRow = (): void => this.readRow();
    const plainRows = this.plainRows();
    while (body.next()) {
      reading.attempt(readRow);
      if (plainRows) rows.at = plainRows.readFrom(rows.at);
    }
    if (this.labelled.size > 0) reading.parts.opaqueNames = true;
  }

  /** The fast path, where a row holds nothing but an edge and its weight. */
  private plainRows(): PlainRows | undefined {
    const { rows, reading } = this;
    const { header, source, target, weight, labels, isAdjacency } = this.layout;
    if (!(rows instanceof CsvRows) || labels || isAdjacency || this.hasLists) return undefined;
    if (this.directions || this.others.length > 0) return undefined;
    const width = Math.max(header?.titles.length ?? 0, source + 1, target + 1, weight + 1);
    const headerText = header && reading.text.slice(header.start, header.end);
    const columns = { separator: rows.separator, source, target, weight, width, headerText };
    return PlainRows.suits(columns) ? new PlainRows(reading, columns) : undefined;
  }

  private readRow(): void {
    const { rows, reading } = this;
    const { header, source, target, isAdjacency } = this.layout;
    if (rows.isEmpty(source)) return this.readWithoutSource();
    if (!isAdjacency && rows.isEmpty(target)) return this.readWithoutTarget();
    const from = this.mention(source);
    if (isAdjacency) {
      for (let column = 1; column < rows.count; column++) {
        if (!rows.isEmpty(column)) reading.tables.edge(from, this.mention(column), rows.start, rows.ends[column]);
      }
      return;
    }
    if (!header && rows.count > 3) reading.leftOut.add('the columns after the weight');
    this.readEdges(from);
  }

  private readEdges(from: number): void {
    const { rows, layout } = this;
    const { tables } = this.reading;
    const direction = this.directions?.read();
    const attributeSet = tables.attributeSet(this.readOtherCells(direction === undefined), rows);
    const weight = this.weights?.read();
    for (const to of this.hasLists ? this.mentionList(layout.target) : [this.mention(layout.target)]) {
      tables.edge(from, to, rows.start, rows.end, weight, attributeSet);
      if (direction === 'mutual' && from !== to) tables.edge(to, from, rows.start, rows.end, weight, attributeSet);
    }
  }

  /** A spreadsheet saves merged cells as one filled cell with empty ones under it. But the root of a tree has no parent. */
  private readWithoutSource(): void {
    const { rows, reading } = this;
    const { header, source, target } = this.layout;
    if (rows.isEmpty(target) || !/^parent/i.test(header?.titles[source] ?? '')) {
      throw new SyntaxProblem(
        rows.start,
        rows.end,
        'This row has no source. Fill it in, also where cells were merged.',
      );
    }
    const { edges, names } = reading.tables;
    if (edges.count === 0 || source > target || this.isParentBelow(rows.cell(target))) return this.readVertex(target);
    const above = edges.from[edges.count - 1];
    const taken = `An empty parent is read as the one above, here ${shownName(names.get(above))}, as merged cells are saved.`;
    this.doubtMerge(rows, `${taken} Fill it in, or move a root's row to the top.`);
    this.readEdges(above);
  }

  /** Whether the next row has this parent, as it does under the root of a second tree. */
  private isParentBelow(name: string): boolean {
    const below = this.rows.from(this.rows.at);
    if (!below.next() || below.cell(this.layout.source) !== name) return false;
    this.doubtMerge(this.rows, 'A row without a parent is read as a root. If cells were merged, fill them in.');
    return true;
  }

  private readWithoutTarget(): void {
    const { rows, reading } = this;
    const { source, target } = this.layout;
    if (target < source && reading.tables.edges.count > 0) {
      this.doubtMerge(rows, 'This row has no target, and is read as a vertex. If cells were merged, fill them in.');
    }
    this.readVertex(source);
  }

  private doubtMerge(span: Span, message: string): void {
    if (!this.doubtedMerge) this.reading.report('assumed-reading', span, message);
    this.doubtedMerge = true;
  }

  private readVertex(column: number): void {
    const { rows, reading, weights } = this;
    if (weights && !rows.isEmpty(weights.index)) {
      return reading.report('ignored-content', rows, 'This row has a weight but no target, and is left out.');
    }
    const attributes = this.readOtherCells(this.directions?.read() === undefined);
    const vertex = this.mention(column);
    if (attributes) reading.tables.addVertexAttributes(vertex, attributes, rows);
  }

  private readOtherCells(withType: boolean): Map<string, string> | undefined {
    const { rows, directions } = this;
    let attributes: Map<string, string> | undefined;
    if (withType && directions && !rows.isEmpty(directions.index)) {
      attributes = new Map([[this.layout.header!.titles[directions.index], rows.cell(directions.index)]]);
    }
    for (const { column, key } of this.others) {
      if (column >= rows.count) break;
      const cell = rows.cell(column);
      if (cell !== '') (attributes ??= new Map()).set(key, cell);
    }
    return attributes;
  }

  private mention(column: number): number {
    const { rows, reading } = this;
    const { labels, source } = this.layout;
    const [start, end] = [rows.starts[column], rows.ends[column]];
    const vertex = rows.isLiteral(column)
      ? reading.mentionAt(start, end)
      : reading.tables.mention(rows.cell(column), start, end);
    const label = labels && !this.labelled.has(vertex) && rows.cell(labels[column === source ? 0 : 1]);
    if (label) {
      this.labelled.add(vertex);
      reading.tables.addVertexAttributes(vertex, new Map([['label', label]]), rows);
    }
    return vertex;
  }

  private mentionList(column: number): number[] {
    const { start, end } = this.rows.span(column);
    return listedNames(this.rows.cell(column)).map((name) => this.reading.tables.mention(name, start, end));
  }
}
