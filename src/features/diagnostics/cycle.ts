import { DUPLICATE } from '../../language/edge-table';
import type { LiveDocument } from '../../language/live/live-document';
import { problem, type Problem, type Span } from '../../language/problem';
import { shortName, spellCycle } from '../../language/wording';
import { NOTHING, type Check } from './check';

/** A longer cycle links only its first edges. */
const MOST_LINKS = 100;

export function warnsOfCycles({ settings }: LiveDocument): boolean {
  return settings.directed && !settings.allowCycles;
}

/** The row of the last edge of each strong component that has a cycle, in the order of the text. */
export function closingEdges(document: LiveDocument): number[] {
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
export function quietCycleEdges(document: LiveDocument, span: Span, limit: number): Span[] {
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

export const cycleCheck: Check = {
  code: 'cycle',
  find(document, limit) {
    if (!warnsOfCycles(document)) return NOTHING;
    const rows = closingEdges(document);
    return { problems: rows.length > 0 ? describeCycles(document, rows.slice(0, limit)) : [], total: rows.length };
  },
};

function describeCycles(document: LiveDocument, rows: readonly number[]): Problem[] {
  const { edges } = document.tables;
  const nameOf = document.displayNames();
  const cycles = rows.map((row) => document.index.shortestPath(edges.to[row], edges.from[row])!);
  const leavingRow = rowsAlong(document, cycles);
  return cycles.map((cycle, index) => {
    const linked = Array.from(cycle.subarray(0, Math.min(cycle.length - 1, MOST_LINKS - 1)), (vertex) =>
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
function rowsAlong(document: LiveDocument, cycles: readonly Int32Array[]): Map<number, number> {
  const { from, to, count } = document.tables.edges;
  const successor = new Int32Array(document.index.graph.vertexCount);
  let wanted = 0;
  for (const cycle of cycles) {
    for (let at = 1; at < Math.min(cycle.length, MOST_LINKS); at++, wanted++) successor[cycle[at - 1]] = cycle[at] + 1;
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
