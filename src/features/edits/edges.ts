import { indicesWhere } from '../../core/indices';
import { pairKey } from '../../core/pair-key';
import type { EdgeTable } from '../../document/edge-table';
import type { GraphDocument } from '../../document/document';
import { quoteName } from '../../formats/digraph/quote';
import type { Span } from '../../text/span';
import { shortName } from '../../text/wording';
import { lineAt, lineSpanAt } from '../lines';
import { changedStatements, type EdgeChange } from './edge-statements';
import { replaceStatement, type Edit } from './edit';
import { keepingColumns } from './settings';

/** Removes or reverses rows of the edge table. Every other edge, weight, comment and vertex stays. */
export function changeEdges(document: GraphDocument, rows: Iterable<number>, change: EdgeChange): Edit[] {
  const { edges, mentions, names } = document.tables;
  const chosen = new Set(rows);
  const mentionsLeft = document.index.mentionCounts.slice(0, names.count);

  const edits: Edit[] = [];
  let next = 0;
  for (const row of Int32Array.from(chosen).sort()) {
    if (row < next) continue;
    const line = lineAt(document, edges.start[row]);
    const first = edges.firstFrom(line.start);
    next = edges.firstFrom(line.end);
    const changes = Array.from({ length: next - first }, (_, index) =>
      chosen.has(first + index) ? change : undefined,
    );
    const statements = changedStatements(line, changes);

    // A vertex that would leave the text with its last edge gets a line of its own.
    const vertices = mentions.vertex.subarray(mentions.firstFrom(line.start), mentions.firstFrom(line.end));
    for (const vertex of vertices) mentionsLeft[vertex]--;
    for (let each = first; each < next; each++) {
      if (changes[each - first] === 'remove') continue;
      mentionsLeft[edges.from[each]]++;
      mentionsLeft[edges.to[each]]++;
    }
    for (const vertex of new Set(vertices))
      if (mentionsLeft[vertex] === 0) statements.push(quoteName(names.get(vertex)));
    edits.push(replaceStatement(document, line, statements));
  }
  return keepingColumns(document, edits);
}

/** The row of the shortest wanted edge that covers `span`. */
export function edgeRowAt(document: GraphDocument, span: Span, isWanted: (row: number) => boolean): number | undefined {
  const { edges } = document.tables;
  const line = lineSpanAt(document, span.start);
  let best: number | undefined;
  let shortest = Infinity;
  for (let row = edges.firstFrom(line.start), end = edges.firstFrom(line.end); row < end; row++) {
    const length = edges.end[row] - edges.start[row];
    if (edges.start[row] > span.start || edges.end[row] < span.end || length > shortest || !isWanted(row)) continue;
    best = row;
    shortest = length;
  }
  return best;
}

/** Every row that joins two vertices: repeats and parallel edges too, and either way round if undirected. */
export function rowsBetween({ tables, settings }: GraphDocument, source: number, target: number): number[] {
  const { from, to, count } = tables.edges;
  const rows: number[] = [];
  for (let row = 0; row < count; row++) {
    const isTurned = !settings.directed && from[row] === target && to[row] === source;
    if (isTurned || (from[row] === source && to[row] === target)) rows.push(row);
  }
  return rows;
}

/** One number for all the rows that lead from the same vertex to the same vertex. */
export function pairOf({ from, to }: EdgeTable, row: number): number {
  return pairKey(from[row], to[row]);
}

/** These rows of a directed graph, and every other that leads between the same vertices as one of them. */
export function withCopies({ tables: { edges } }: GraphDocument, rows: readonly number[]): Int32Array {
  const sources = new Set(rows.map((row) => edges.from[row]));
  const pairs = new Set(rows.map((row) => pairOf(edges, row)));
  return indicesWhere(edges.count, (row) => sources.has(edges.from[row]) && pairs.has(pairOf(edges, row)));
}

/** `a → b`, for a title. */
export function spellEdge(document: GraphDocument, from: number, to: number): string {
  return [from, to].map((vertex) => shortName(document.name(vertex))).join(document.settings.directed ? ' → ' : ' – ');
}
