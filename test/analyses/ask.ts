import { ANALYSES } from '../../src/analyses';
import { readGraph } from '../../src/formats';

/** Puts a question to a document, or to a text in which `;` also ends a line. */
export function ask(id, graph, args = {}, progress = undefined) {
  const document = typeof graph === 'string' ? readGraph(graph.replaceAll('; ', '\n')) : graph;
  return ANALYSES.find((analysis) => analysis.id === id).run(document, args, progress);
}

export function rowsOf(table) {
  return Array.from({ length: table.rowCount }, (_, index) => table.row(index));
}
