import type { GraphDocument } from '../language/document';
import { Refusal } from './analysis';

/** `what` starts a sentence, such as "An order". */
export function requireDirected(document: GraphDocument, what: string): void {
  if (!document.settings.directed) throw new Refusal(`${what} needs a directed graph, and this one is undirected.`);
}
