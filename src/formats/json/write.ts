import type { CompactGraph } from '../../core/compact-graph';
import type { Attributes } from '../../document/attributes';
import { quoted } from '../../text/wording';
import { isPlainField } from '../records';
import type { Writer } from '../writing';

const RESERVED = { vertex: /^id$/i, edge: /^(?:source|target|id|key|(?:un)?directed)$/i };

/** Node-link data, as NetworkX's `node_link_graph` takes it. */
export const jsonWriter: Writer = {
  holds: (key, value, owner) => isPlainField(key, value, owner === 'edge') && !RESERVED[owner].test(key),
  *lines(source) {
    const { graph } = source;
    const { vertexCount, edgeCount, from, to } = graph;
    const names = source.spellNames(quoted);
    yield `{\n  "directed": ${graph.directed},\n  "multigraph": ${hasParallelEdges(graph)},\n  "graph": {},\n  "nodes": [`;
    for (let vertex = 0; vertex < vertexCount; vertex++) {
      yield `    {"id": ${names[vertex]}${members(source.vertexAttributes(vertex))}}${vertex + 1 < vertexCount ? ',' : ''}`;
    }
    yield '  ],\n  "edges": [';
    for (let edge = 0; edge < edgeCount; edge++) {
      const weight = source.weight(edge);
      const rest = (weight === undefined ? '' : `, "weight": ${weight}`) + members(source.edgeAttributes(edge));
      yield `    {"source": ${names[from[edge]]}, "target": ${names[to[edge]]}${rest}}${edge + 1 < edgeCount ? ',' : ''}`;
    }
    yield '  ]\n}';
  },
};

function members(attributes: Attributes): string {
  let text = '';
  if (attributes.size > 0) for (const [key, value] of attributes) text += `, ${quoted(key)}: ${quoted(value)}`;
  return text;
}

/** NetworkX merges such edges unless it is told of them. */
function hasParallelEdges({ vertexCount, edgeCount, from, to, directed }: CompactGraph): boolean {
  const pairs = new Float64Array(edgeCount).map((_, edge) =>
    directed || from[edge] < to[edge] ? from[edge] * vertexCount + to[edge] : to[edge] * vertexCount + from[edge],
  );
  return pairs.sort().some((pair, index) => index > 0 && pair === pairs[index - 1]);
}
