import type { GraphDocument } from '../document/document';
import type { Span } from '../text/span';

/** The first rows of the mention table that name a vertex. */
export function mentionRows({ tables: { mentions } }: GraphDocument, vertex: number, limit = Infinity): number[] {
  const column = mentions.vertex.subarray(0, mentions.count);
  const rows: number[] = [];
  for (let row = -1; rows.length < limit && (row = column.indexOf(vertex, row + 1)) >= 0;) rows.push(row);
  return rows;
}

export function mentionSpans(document: GraphDocument, vertex: number): Span[] {
  return mentionRows(document, vertex).map((row) => document.tables.mentions.span(row));
}
