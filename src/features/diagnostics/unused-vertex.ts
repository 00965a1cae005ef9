import { DECLARATION } from '../../language/mention-table';
import { problem } from '../../language/problem';
import { shownName } from '../../language/wording';
import { findRows, NOTHING, type Check } from './check';

export const unusedVertexCheck: Check = {
  code: 'unused-vertex',
  find(document, limit) {
    // In other formats, a list of nodes is the only way to write a vertex that has no edges.
    if (!document.settings.declaresVertices || document.format !== 'digraph') return NOTHING;
    const { mentionCounts, declarationCounts } = document.index;
    const { mentions } = document.tables;
    const { role, vertex } = mentions;
    return findRows(
      mentions,
      limit,
      (row) => role[row] === DECLARATION && mentionCounts[vertex[row]] === declarationCounts[vertex[row]],
      (row) =>
        problem(
          'unused-vertex',
          mentions.span(row),
          `${shownName(document.name(vertex[row]))} is declared but never used.`,
        ),
    );
  },
};
