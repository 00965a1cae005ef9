// Some edges close no cycle: an import of types alone, which is gone once the code is compiled, a dynamic import in a
// folder of source code, and an edge that the file's `acyclic` lines do not select.
import { gather, indices, indicesWhere, positionsIn } from '../core/indices';
import { strongComponents } from '../core/strong-components';
import { GraphDocument } from './document';
import { EdgeTable } from './edge-table';
import type { DocumentParts } from './parts';
import { GraphTables } from './tables';

/** A document as questions about cycles and order see it. Its vertices have the same numbers. */
export interface CycleView {
  readonly document: GraphDocument;
  /** For each of its edge rows, the row in the whole document. */
  readonly rows: Int32Array;
  /** The same for each edge of its graph. */
  readonly edges: Int32Array;
}

const views = new WeakMap<DocumentParts, CycleView | undefined>();
const counted = new WeakMap<DocumentParts, Uint8Array | undefined>();

/** 1 for each row of the edge table that can close a cycle. Nothing if all can. */
function cycleClosingRows(document: GraphDocument): Uint8Array | undefined {
  const { parts, settings } = document;
  if (!counted.has(parts))
    counted.set(parts, settings.directed ? (acyclicRows(document) ?? valueImports(document)) : undefined);
  return counted.get(parts);
}

/** Returns a test of whether the edge in a row counts towards cycles. */
export function closesCycles(document: GraphDocument): (row: number) => boolean {
  const closes = cycleClosingRows(document);
  return (row) => closes?.[row] !== 0;
}

/** The document without the edges that lie on a cycle but close none. Nothing if it has no such edge. O(V + E). */
export function withoutTypeCycles(document: GraphDocument): CycleView | undefined {
  const closes = cycleClosingRows(document);
  if (!closes) return undefined;
  if (!views.has(document.parts)) {
    const { edges, names } = document.tables;
    const { componentOf } = strongComponents(names.count, document.graph.forward);
    const isKept = (row: number): boolean =>
      closes[row] === 1 || componentOf[edges.from[row]] !== componentOf[edges.to[row]];
    views.set(document.parts, viewOf(document, indicesWhere(edges.count, isKept)));
  }
  return views.get(document.parts);
}

/** The document whose cycles count. Its vertices have the same numbers, but its rows do not. */
export function cycleDocument(document: GraphDocument): GraphDocument {
  return withoutTypeCycles(document)?.document ?? document;
}

/** The document with only the edges that can close a cycle, to tell whether a new edge would. */
export function withClosingEdgesOnly(document: GraphDocument): GraphDocument {
  const closes = cycleClosingRows(document);
  const rows = closes && indicesWhere(closes.length, closesCycles(document));
  return (rows && viewOf(document, rows)?.document) ?? document;
}

/** Whether a row of the edge table lies on a cycle that counts. */
export function onCycleTest(document: GraphDocument): (row: number) => boolean {
  const { rank } = cycleDocument(document).index.graph;
  const { from, to } = document.tables.edges;
  const closes = cycleClosingRows(document);
  return (row) => rank[from[row]] === rank[to[row]] && closes?.[row] !== 0;
}

export function hasAcyclicLine({ tables }: GraphDocument): boolean {
  return tables.settingLines.some(({ key }) => key === 'acyclic');
}

/** A line with an error must not hide a cycle, so then every edge counts. */
function acyclicRows(document: GraphDocument): Uint8Array | undefined {
  if (!hasAcyclicLine(document)) return undefined;
  const { origin } = document.parts;
  if (origin) {
    const whole = cycleClosingRows(origin.document);
    return whole && Uint8Array.from(origin.rows, (row) => whole[row]);
  }
  const { rowsOf, unite } = require('./selection/evaluate') as typeof import('./selection/evaluate');
  const { linesWithKey, selectedBy } = require('./selection/lines') as typeof import('./selection/lines');
  const selections = linesWithKey(document, 'acyclic').map((line) => selectedBy(document, line));
  if (selections.some(({ errors }) => errors.length > 0)) return undefined;
  return selections.reduce(
    (all, each) => unite(all, rowsOf(document, each)),
    new Uint8Array(document.tables.edges.count) as Uint8Array,
  );
}

function valueImports({ traits, parts, tables: { edges, attributeSets } }: GraphDocument): Uint8Array | undefined {
  if (!traits.typeImports || parts.options?.literal || parts.options?.allImports) return undefined;
  const bySet = attributeSets.test('kind', (kind) => kind !== 'type' && !(kind === 'dynamic' && traits.imports));
  return new Uint8Array(edges.count).map((_, row) => bySet[edges.attributes[row]]);
}

function viewOf(document: GraphDocument, rows: Int32Array): CycleView | undefined {
  const { edges } = document.tables;
  if (rows.length === edges.count) return undefined;
  const kept = new EdgeTable(rows.length);
  kept.gather(edges, rows);
  // The copy below shares the mentions, which are worked out from the edges when they are first asked for.
  void document.tables.mentions;
  const tables = Object.assign(new GraphTables(0), document.tables, { edges: kept });
  const view = new GraphDocument({ ...document.parts, tables, index: undefined, origin: undefined });
  counted.set(view.parts, undefined);
  const edgeRows = ({ distinct }: GraphDocument): Int32Array => distinct.rowOf ?? indices(distinct.graph.edgeCount);
  const edgeAt = positionsIn(edgeRows(document), edges.count);
  return { document: view, rows, edges: gather(edgeAt, gather(rows, edgeRows(view))) };
}
