import type { Attributes } from '../../document/attributes';
import { isPlainField } from '../records';
import type { Owner, Writer } from '../writing';

const ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

export const graphmlWriter: Writer = {
  forbidden: /(?![\t\n\r\x7f-\x9f])[\p{Cc}\p{Cs}\ufffe\uffff]/gu,
  holds: (key, value, owner) => isPlainField(key, value, owner === 'edge') && key !== 'Edge Label',
  *lines(source) {
    const { graph } = source;
    const names = source.spellNames(escapeXml);
    const keyIds = (owner: Owner): Map<string, string> =>
      new Map(source.keys(owner).map((key, index) => [key, `${owner[0]}${index}`]));
    const [vertexKeys, edgeKeys] = [keyIds('vertex'), keyIds('edge')];

    yield '<?xml version="1.0" encoding="UTF-8"?>\n<graphml xmlns="http://graphml.graphdrawing.org/xmlns">';
    for (const [key, id] of vertexKeys) yield keyLine(id, 'node', key, 'string');
    for (const [key, id] of edgeKeys) yield keyLine(id, 'edge', key, 'string');
    if (graph.weights) yield keyLine('weight', 'edge', 'weight', 'double');
    yield `  <graph edgedefault="${graph.directed ? 'directed' : 'undirected'}">`;
    for (let vertex = 0; vertex < names.length; vertex++) {
      yield elementLine('node', `id="${names[vertex]}"`, dataOf(source.vertexAttributes(vertex), vertexKeys));
    }
    for (let edge = 0; edge < graph.edgeCount; edge++) {
      const weight = source.weight(edge);
      const data =
        (weight === undefined ? '' : `<data key="weight">${weight}</data>`) +
        dataOf(source.edgeAttributes(edge), edgeKeys);
      yield elementLine('edge', `source="${names[graph.from[edge]]}" target="${names[graph.to[edge]]}"`, data);
    }
    yield '  </graph>\n</graphml>';
  },
};

/** A parser would turn tabs and line ends into spaces, and a terminal would obey the other controls. */
function escapeXml(text: string): string {
  return text.replace(/[&<>"\p{Cc}\u2028]/gu, (character) => ESCAPES[character] ?? `&#${character.charCodeAt(0)};`);
}

function keyLine(id: string, owner: string, name: string, type: string): string {
  return `  <key id="${id}" for="${owner}" attr.name="${escapeXml(name)}" attr.type="${type}"/>`;
}

function elementLine(name: string, attributes: string, content: string): string {
  return content ? `    <${name} ${attributes}>${content}</${name}>` : `    <${name} ${attributes}/>`;
}

function dataOf(attributes: Attributes, keyIds: ReadonlyMap<string, string>): string {
  if (attributes.size === 0) return '';
  return Array.from(attributes, ([key, value]) => `<data key="${keyIds.get(key)}">${escapeXml(value)}</data>`).join('');
}
