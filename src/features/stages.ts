import { StageSearch } from '../core/stages';
import type { GraphDocument } from '../document/document';

/** The stages of a document that is being edited. */
export class Stages extends StageSearch {
  constructor({ index: { graph }, settings }: GraphDocument) {
    super(graph.vertexCount, settings.dependsOn ? graph.forward : graph.backward, graph.rank);
  }
}
