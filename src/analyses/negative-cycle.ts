import type { Cycle } from '../core/walk';
import { totalWeight } from '../core/weights';
import type { GraphDocument } from '../document/document';
import type { Answer } from './analysis';
import { underSummary } from './lines';
import { cyclesOverlay } from './marks';
import { Naming } from './naming';
import { edgeTable } from './tables';

/** What a question about shortest paths gets in place of them. */
export function negativeCycleAnswer(document: GraphDocument, cycle: Cycle): Answer {
  const { graph } = document;
  const naming = new Naming(document);
  const weight = naming.amount(totalWeight(graph, cycle.edges));
  const summary = `No path is the shortest, because the cycle ${naming.shortCycle(cycle)} weighs ${weight}.`;
  return {
    negative: true,
    summary,
    notes: graph.directed
      ? []
      : ['An undirected edge can be walked there and back, so a negative one is such a cycle.'],
    json: () => ({ negativeCycle: naming.names(cycle.vertices) }),
    text: () => underSummary(summary, [naming.cycleLine(cycle)]),
    table: () => edgeTable(document, cycle.edges, 'cycle'),
    overlay: () => cyclesOverlay(graph, [cycle], `Negative cycle, of weight ${weight}`),
  };
}
