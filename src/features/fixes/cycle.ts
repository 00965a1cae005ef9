import { formatCount } from '../../language/wording';
import { warnsOfCycles } from '../diagnostics/cycle';
import { changeEdges, edgeRowAt, rowsBetween, spellEdge } from '../edits/edges';
import { insertSettings } from '../edits/settings';
import { hasDetour } from './detour';
import { fewestEdgesFixes } from './fewest-edges';
import type { Fix, Fixer } from './fix';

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
