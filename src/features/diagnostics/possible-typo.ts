import { problem } from '../../language/problem';
import { shownName } from '../../language/wording';
import { findRows, NOTHING, type Check } from './check';

export const possibleTypoCheck: Check = {
  code: 'possible-typo',
  find(document, limit) {
    if (document.settings.declaresVertices || document.reading.opaqueNames) return NOTHING;
    const { typos, graph, mentionCounts } = document.index;
    if (typos.size === 0) return NOTHING;
    const { mentions } = document.tables;
    const isTypo = new Uint8Array(graph.vertexCount);
    for (const vertex of typos.keys()) isTypo[vertex] = 1;
    return findRows(
      mentions,
      limit,
      (row) => isTypo[mentions.vertex[row]] === 1,
      (row) => {
        const meant = typos.get(mentions.vertex[row])!;
        const suggestion = document.name(meant);
        const name = shownName(document.name(mentions.vertex[row]));
        const message = `${name} is used only here. Did you mean ${shownName(suggestion)}, which is used ${mentionCounts[meant]} times?`;
        return { ...problem('possible-typo', mentions.span(row), message), suggestion };
      },
    );
  },
};
