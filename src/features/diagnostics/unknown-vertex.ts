import { unknownVertices } from '../../language/unknown-vertices';
import { NOTHING, type Check } from './check';

export const unknownVertexCheck: Check = {
  code: 'unknown-vertex',
  find(document, limit) {
    if (!document.settings.declaresVertices) return NOTHING;
    const { mentionCounts, declarationCounts, graph } = document.index;
    for (let vertex = 0; vertex < graph.vertexCount; vertex++) {
      if (declarationCounts[vertex] === 0 && mentionCounts[vertex] > 0) return unknownVertices(document.tables, limit);
    }
    return NOTHING;
  },
};
