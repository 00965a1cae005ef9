import type { Adjacency } from '../../core/rows';
import type { LiveDocument } from '../../language/live/live-document';
import { formatCount } from '../../language/wording';
import { warnsOfCycles } from '../diagnostics/cycle';
import { changeEdges, edgeRowAt, rowsBetween, spellEdge } from '../edits/edges';
import { insertSettings } from '../edits/settings';
import type { Fix, Fixer } from './fix';

/** How many edges the search for a detour may follow. */
const SEARCH_BUDGET = 20_000;

/** The ways out of a cycle. They serve any edge on one, not only the edge that carries the warning. */
export const cycleFixes: Fixer = (document, finding) => {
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
  if (isOnlyWay(document, from, to)) {
    fixes.push({
      title: `Reverse ${edge}`,
      edits: () => changeEdges(document, rowsBetween(document, from, to), 'reverse'),
    });
  }
  fixes.push({ title: 'Allow cycles in this file', edits: () => [insertSettings(document, ['cycles: allow'])] });
  return fixes;
};

/** With another path between its ends, a reversed edge would only close a new cycle. */
function isOnlyWay({ index: { graph } }: LiveDocument, from: number, to: number): boolean {
  const detour = hasDetour(graph.forward, graph.rank, from, to) ?? hasDetour(graph.backward, graph.rank, to, from);
  return from !== to && detour === false;
}

/** Whether a path of two or more edges joins two vertices of one component, or undefined if the budget ran out. */
function hasDetour(rows: Adjacency, rank: Float64Array, origin: number, goal: number): boolean | undefined {
  const reached = new Set([origin]);
  let work = 0;
  for (const vertex of reached) {
    for (let slot = rows.start[vertex]; slot < rows.end[vertex]; slot++) {
      const next = rows.neighbors[slot];
      if (++work > SEARCH_BUDGET) return undefined;
      if (next === goal && vertex !== origin) return true;
      if (next !== goal && rank[next] === rank[origin]) reached.add(next);
    }
  }
  return false;
}
