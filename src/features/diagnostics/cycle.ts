import type { GraphDocument } from '../../document/document';
import { DUPLICATE } from '../../document/edge-table';
import { problem, type Problem } from '../../document/problem';
import type { Span } from '../../text/span';
import { shortName, spellCycle, formatCount } from '../../text/wording';
import { changeEdges, edgeRowAt, rowsBetween, spellEdge } from '../edits/edges';
import { insertSettings } from '../../formats/digraph/edit-settings';
import { hasDetour } from './detour';
import { NOTHING, type Fix, type Fixer, type Diagnostic, type Finder } from './diagnostic';
import { fewestEdgesFixes } from './fewest-edges';

/** A longer cycle links only its first edges. */
const MAX_LINKS = 100;

export function warnsOfCycles({ settings }: GraphDocument): boolean {
  return settings.directed && !settings.allowCycles;
}

/** The row of the last edge of each strong component that has a cycle, in the order of the text. */
export function closingEdges(document: GraphDocument): number[] {
  const { rank } = document.index.graph;
  const { from, to, flags, count } = document.tables.edges;
  const seen = new Set<number>();
  const rows: number[] = [];
  let latest = Infinity;
  for (let row = count - 1; row >= 0; row--) {
    const component = rank[from[row]];
    if (component === latest || component !== rank[to[row]] || flags[row] & DUPLICATE) continue;
    if (!seen.has(component)) rows.push(row);
    seen.add((latest = component));
  }
  return rows.reverse();
}

/** The edges within `span` that lie on a cycle and carry no warning of their own. An editor marks them quietly. */
export function quietCycleEdges(document: GraphDocument, span: Span, limit: number): Span[] {
  if (!warnsOfCycles(document)) return [];
  const { rank } = document.index.graph;
  const { edges } = document.tables;
  const warned = new Set(closingEdges(document));
  const spans: Span[] = [];
  for (let row = 0; row < edges.count && spans.length < limit; row++) {
    if (edges.end[row] <= span.start || edges.start[row] >= span.end || warned.has(row)) continue;
    if (rank[edges.from[row]] === rank[edges.to[row]]) spans.push(edges.span(row));
  }
  return spans;
}

const find: Finder = (document, limit) => {
  if (!warnsOfCycles(document)) return NOTHING;
  const rows = closingEdges(document);
  return { problems: rows.length > 0 ? describeCycles(document, rows.slice(0, limit)) : [], total: rows.length };
};

function describeCycles(document: GraphDocument, rows: readonly number[]): Problem[] {
  const { edges } = document.tables;
  const nameOf = document.displayName;
  const cycles = rows.map((row) => document.index.shortestPath(edges.to[row], edges.from[row])!);
  const leavingRow = rowsAlong(document, cycles);
  return cycles.map((cycle, index) => {
    const linked = Array.from(cycle.subarray(0, Math.min(cycle.length - 1, MAX_LINKS - 1)), (vertex) =>
      leavingRow.get(vertex)!,
    );
    const related = [...linked, rows[index]].map((row) => ({
      ...edges.span(row),
      message: `${shortName(nameOf(edges.from[row]))} → ${shortName(nameOf(edges.to[row]))}`,
    }));
    return { ...problem('cycle', edges.span(rows[index]), `Cycle: ${spellCycle(cycle, nameOf)}`), related };
  });
}

/** The first row that leads on from each linked vertex. The cycles share no vertex, so one pass serves them all. */
function rowsAlong(document: GraphDocument, cycles: readonly Int32Array[]): Map<number, number> {
  const { from, to, count } = document.tables.edges;
  const successor = new Int32Array(document.index.graph.vertexCount);
  let wanted = 0;
  for (const cycle of cycles) {
    for (let at = 1; at < Math.min(cycle.length, MAX_LINKS); at++, wanted++) successor[cycle[at - 1]] = cycle[at] + 1;
  }
  const rows = new Map<number, number>();
  for (let row = 0; wanted > 0 && row < count; row++) {
    if (successor[from[row]] !== to[row] + 1) continue;
    rows.set(from[row], row);
    successor[from[row]] = 0;
    wanted--;
  }
  return rows;
}

/** The ways out of a cycle. They serve any edge on one, not only the edge that carries the warning. */
const fixes: Fixer = (document, finding) => {
  if (!warnsOfCycles(document)) return [];
  const { graph } = document.index;
  const { edges } = document.tables;
  const { rank } = graph;
  const row = edgeRowAt(document, finding, (each) => rank[edges.from[each]] === rank[edges.to[each]]);
  if (row === undefined) return [];

  const [from, to] = [edges.from[row], edges.to[row]];
  // The cycle stays as long as any copy of the edge does.
  const copies = graph.forward.row(from).filter((next) => next === to).length;
  const edge = spellEdge(document, from, to) + (copies > 1 ? ` (written ${formatCount(copies)} times)` : '');
  const fixes: Fix[] = [
    { title: `Remove ${edge}`, edits: () => changeEdges(document, rowsBetween(document, from, to), 'remove') },
  ];
  // With another path between its ends, a reversed edge would only close a new cycle.
  if (from !== to && hasDetour(document, from, to) === false) {
    fixes.push({
      title: `Reverse ${edge}`,
      edits: () => changeEdges(document, rowsBetween(document, from, to), 'reverse'),
    });
  }
  fixes.push(...fewestEdgesFixes(document, row));
  fixes.push({ title: 'Allow cycles in this file', edits: () => [insertSettings(document, ['cycles: allow'])] });
  return fixes;
};

export const cycle: Diagnostic = { code: 'cycle', find, fixes };
