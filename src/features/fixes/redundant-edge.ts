import { changeEdges, edgeRowAt, rowsBetween, spellEdge } from '../edits/edges';
import { removeRedundantEdges } from '../source-actions/remove-redundant-edges';
import { hasDetour } from './detour';
import type { Fixer } from './fix';

export const redundantEdgeFixes: Fixer = (document, finding) => {
  if (!document.settings.directed) return [];
  const { edges } = document.tables;
  const { rank } = document.index.graph;
  const row = edgeRowAt(document, finding, (each) => rank[edges.from[each]] !== rank[edges.to[each]]);
  if (row === undefined) return [];
  const [from, to] = [edges.from[row], edges.to[row]];
  if (hasDetour(document, from, to) === false) return [];
  return [
    {
      title: `Remove the redundant edge ${spellEdge(document, from, to)}`,
      isPreferred: true,
      edits: () => changeEdges(document, rowsBetween(document, from, to), 'remove'),
    },
    {
      title: 'Remove all redundant edges',
      isLong: true,
      edits(progress) {
        const outcome = removeRedundantEdges.run(document, progress);
        return 'edits' in outcome ? outcome.edits : [];
      },
    },
  ];
};
