import { DUPLICATE } from '../../language/edge-table';
import { changeEdges, edgeRowAt, spellEdge } from '../edits/edges';
import type { Fixer } from './fix';

export const duplicateEdgeFixes: Fixer = (document, finding) => {
  // Building the index is what marks the duplicates.
  void document.index;
  const { edges } = document.tables;
  const isDuplicate = (row: number): boolean => edges.has(row, DUPLICATE);
  const row = edgeRowAt(document, finding, isDuplicate);
  if (row === undefined) return [];
  const title = `Remove the duplicate ${spellEdge(document, edges.from[row], edges.to[row])}`;
  const one = { title, isPreferred: true, edits: () => changeEdges(document, [row], 'remove') };
  const { flags, count } = edges;
  let other = 0;
  while (other < count && (other === row || !(flags[other] & DUPLICATE))) other++;
  if (other === count) return [one];
  const all = (): number[] => [...flags.subarray(0, count).keys()].filter(isDuplicate);
  return [
    one,
    { title: 'Remove all duplicate edges', isLong: true, edits: () => changeEdges(document, all(), 'remove') },
  ];
};
