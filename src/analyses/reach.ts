import { reach as findReach } from '../core/reach';
import { counted } from '../text/wording';
import type { Analysis } from './analysis';
import { countArgument, requiredVertex, vertexParameter, type CountParameter } from './arguments';
import { linesOf } from './lines';
import { highlight } from './marks';
import { Naming } from './naming';
import { numberColumn, textColumn } from './tables';

const VERTEX = vertexParameter('vertex', 'The vertex to start from');
const DEPTH: CountParameter = { kind: 'count', name: 'depth', description: 'The most edges to follow', minimum: 0 };

export const reach: Analysis = {
  id: 'reach',
  description: 'List all that a vertex leads to, or all that leads to it',
  palette: [
    { command: 'edgewise.showDownstream', title: 'Show Downstream', preset: { upstream: false } },
    { command: 'edgewise.showUpstream', title: 'Show Upstream', preset: { upstream: true } },
  ],
  parameters: [VERTEX, { kind: 'flag', name: 'upstream', description: 'Go against the arrows' }, DEPTH],
  run(document, args) {
    const naming = new Naming(document);
    const start = requiredVertex(document, args, VERTEX);
    const upstream = args.upstream === true;
    const maxDepth = countArgument(args, DEPTH);
    const { vertices, edges, depth } = findReach(document.graph, start, { upstream, maxDepth });
    const others = counted(vertices.length - 1, 'other vertex', 'other vertices');
    const within = maxDepth === Infinity ? '' : `, within ${counted(maxDepth, 'edge')}`;
    return {
      negative: false,
      summary: `${naming.quoted(start)} ${upstream ? 'is reached from' : 'reaches'} ${others}${within}.`,
      notes: [],
      json: () => ({ vertices: naming.names(vertices), edges: naming.jsonEdges(edges) }),
      text: () => linesOf(vertices, naming.shown),
      table: () => ({
        columns: [textColumn('Vertex'), numberColumn('Depth')],
        rowCount: vertices.length,
        row: (at) => ({ cells: [naming.shown(vertices[at]), String(depth[vertices[at]])], vertex: vertices[at] }),
      }),
      overlay: () =>
        highlight(document.graph, {
          legend: [
            { role: upstream ? 'target' : 'source', text: 'The chosen vertex' },
            { role: 'result', text: upstream ? 'Upstream' : 'Downstream' },
            { text: 'Numbers on vertices count the edges between' },
          ],
          vertices,
          edges,
          ...(upstream ? { target: start } : { source: start }),
          note: (vertex) => (depth[vertex] > 0 ? String(depth[vertex]) : undefined),
        }),
    };
  },
};
