import { breadthFirst } from '../core/breadth-first';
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
  return {
    negative: true,
    summary,
    notes: leadsBack ? [`There is one the other way, from ${naming.quoted(target)} to ${naming.quoted(source)}.`] : [],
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
