import { breadthFirst } from '../core/breadth-first';
import { connectedComponents } from '../core/connected-components';
import { reach } from '../core/reach';
import type { GraphDocument } from '../document/document';
import type { Answer } from './analysis';
import { underSummary } from './lines';
import { endsLegend, highlight } from './marks';
import { Naming } from './naming';
import { edgeTable } from './tables';

/** The answer where nothing leads from `source` to `target`. Its picture shows how far one can get. */
export function noPathAnswer(document: GraphDocument, source: number, target: number, json: object): Answer {
  const { graph } = document;
  const naming = new Naming(document);
  const summary = `There is no path from ${naming.quoted(source)} to ${naming.quoted(target)}.`;
  const leadsBack = breadthFirst(graph, { roots: [target] }).depth[source] >= 0;
  const { componentOf } = connectedComponents(graph);
  const isConnected = componentOf[source] === componentOf[target];
  const note = leadsBack
    ? `There is one the other way, from ${naming.quoted(target)} to ${naming.quoted(source)}.`
    : 'There is one if the direction of the edges is ignored.';
  return {
    negative: true,
    summary,
    notes: isConnected ? [note] : [],
    remedies: leadsBack ? ['swap', 'undirected'] : isConnected ? ['undirected'] : [],
    json: () => json,
    text: () => underSummary(summary, []),
    table: () => edgeTable(document, []),
    overlay() {
      const { vertices, edges } = reach(graph, source);
      const legend = [...endsLegend(source, target)];
      if (edges.length > 0) legend.push({ role: 'result', text: 'All that the start reaches' });
      return highlight(graph, { legend, vertices: [target, ...vertices], edges, source, target });
    },
  };
}
