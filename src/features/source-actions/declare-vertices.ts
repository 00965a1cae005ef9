import { declareAll } from '../../formats/digraph/edit-declarations';
import type { SourceAction } from './source-action';

export const declareVertices: SourceAction = {
  kind: 'source.declareVertices',
  title: 'Declare all vertices',
  run(document) {
    const edits = declareAll(document);
    return edits.length > 0 ? { edits } : { refusal: 'No vertex is left to declare.' };
  },
};
