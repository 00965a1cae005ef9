import { feedbackEdges } from '../core/feedback-edges';
import { membership } from '../core/indices';
import { redundantEdges } from '../core/transitive-reduction';
import { totalWeight } from '../core/weights';
import type { GraphDocument } from '../document/document';
import type { Mark } from '../drawing/overlay';
import { counted } from '../text/wording';
import type { Analysis, Answer } from './analysis';
import { linesOf } from './lines';
import { endsOf } from './marks';
import { Naming } from './naming';
import { edgeTable } from './tables';

const REMOVED: Mark = { role: 'removed' };

export const redundant: Analysis = {
  id: 'redundant',
  description: 'List the edges that other paths imply, which the transitive reduction drops',
  palette: [{ command: 'edgewise.showRedundantEdges', title: 'Show Redundant Edges' }],
  parameters: [],
  run(document, _args, progress) {
    const { graph } = document;
    const edges = redundantEdges(graph, { progress });
    const caveat = 'Weights play no part here, so distances may change without these edges.';
    return {
      ...removal(document, edges, 'Implied by another path'),
      summary:
        edges.length === 0
          ? 'No edge is redundant.'
          : `${counted(edges.length, 'edge')} can go, and every vertex still reaches all that it did.`,
      notes: graph.weights && edges.length > 0 ? [caveat] : [],
    };
  },
};

export const breakCycles: Analysis = {
  id: 'break-cycles',
  description: 'List the fewest edges, or those of least weight, without which there is no cycle',
  palette: [{ command: 'edgewise.showEdgesThatBreakAllCycles', title: 'Show Edges That Break All Cycles' }],
  parameters: [],
  run(document, _args, progress) {
    const { graph } = document;
    const { edges, optimal } = feedbackEdges(graph, progress);
    const answer = removal(document, edges, 'Remove to break the cycles');
    const weight = graph.weights ? `, of weight ${new Naming(document).amount(totalWeight(graph, edges))},` : '';
    const better = `${graph.weights ? 'lighter' : 'smaller'} set`;
    return {
      ...answer,
      summary:
        edges.length === 0
          ? 'There are no cycles.'
          : `Removing ${counted(edges.length, 'edge')}${weight} breaks every cycle.${optimal ? ` No ${better} does.` : ''}`,
      notes: optimal ? [] : [`None of these edges can be spared, but a different and ${better} may exist.`],
      json: () => ({ ...answer.json(), optimal }),
    };
  },
};

function removal(document: GraphDocument, edges: Int32Array, reason: string): Omit<Answer, 'summary' | 'notes'> {
  const { graph } = document;
  const naming = new Naming(document);
  return {
    negative: false,
    json: () => ({ edges: naming.jsonEdges(edges) }),
    text: () => linesOf(edges, naming.edgeLine),
    table: () => edgeTable(document, edges),
    overlay() {
      if (edges.length === 0) return { legend: [] };
      const isRemoved = membership(graph.edgeCount, [edges]);
      return {
        legend: [{ role: 'removed', text: reason }],
        edge: (edge) => (isRemoved[edge] ? REMOVED : undefined),
        subject: endsOf(graph, edges),
      };
    },
  };
}
