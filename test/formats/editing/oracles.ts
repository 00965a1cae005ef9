// A graph as the format's own tool reads it: { vertices: { id: attributes }, edges: [{ from, to, ... }], groups }.

let viz;
let mermaid;

export async function asGraphvizReads(text) {
  viz ??= await (await import('@viz-js/viz')).instance();
  const result = viz.render(text, { format: 'dot_json', engine: 'patchwork' });
  if (result.status !== 'success') throw new Error(`Graphviz refuses this: ${result.errors[0]?.message}\n${text}`);
  const { objects = [], edges = [], _subgraph_cnt: subgraphCount } = JSON.parse(result.output);
  const own = (object, ...others) =>
    Object.fromEntries(
      Object.entries(object).filter(
        ([key, value]) => value !== '' && value !== '\\N' && !['_gvid', ...others].includes(key),
      ),
    );
  return {
    vertices: Object.fromEntries(objects.slice(subgraphCount).map((node) => [node.name, own(node, 'name')])),
    edges: edges.map((edge) => ({
      ...own(edge, 'tail', 'head'),
      from: objects[edge.tail].name,
      to: objects[edge.head].name,
    })),
    // Braces that have no name and no rank only make a list.
    groups: objects
      .slice(0, subgraphCount)
      .filter(({ name, rank }) => !name.startsWith('%') || rank)
      .map(({ name, nodes = [] }) => ({
        name: name.replace(/^%.*/, ''),
        members: nodes.map((node) => objects[node].name),
      })),
  };
}

export async function asMermaidReads(text) {
  mermaid ??= (await import('mermaid')).default;
  const { vertices, edges, subgraphs } = await mermaid.prepare(text).then(
    ({ parse }) => parse.model,
    ({ message }) => Promise.reject(new Error(`Mermaid refuses this: ${message}\n${text}`)),
  );
  return {
    vertices: Object.fromEntries(
      vertices.map(({ id, text, type, styles, classes, link }) => [
        id,
        { text: text === id ? undefined : text, type: type === 'square' ? undefined : type, styles, classes, link },
      ]),
    ),
    edges: edges.flatMap(({ start, end, id, isUserDefinedId, type, stroke, text, length, style, animate }) => {
      const looks = { head: type.replace('double_', ''), stroke, text, length, style, animate };
      const edge = { ...looks, from: start, to: end, id: isUserDefinedId ? id : undefined };
      return type.startsWith('double_') && start !== end ? [edge, { ...edge, from: end, to: start }] : edge;
    }),
    groups: subgraphs.map(({ id, nodes }) => ({ name: id, members: nodes })),
  };
}

/** In an order that does not depend on the text's. */
export function canonical({ vertices, edges, groups }, directed) {
  const sorted = (items) =>
    items
      .map((item) =>
        JSON.stringify(
          Object.entries(item)
            .filter(([, value]) => value !== undefined)
            .sort(),
        ),
      )
      .sort();
  const turned = (edge) => (directed || edge.from <= edge.to ? edge : reversed(edge));
  return {
    vertices: sorted(Object.entries(vertices).map(([id, attributes]) => ({ ...attributes, id }))),
    edges: sorted(edges.map(turned)),
    groups: sorted(
      groups
        .filter(({ members }) => members.length > 0)
        .map(({ name, members }) => ({ name, members: members.toSorted() })),
    ),
  };
}

/** What belongs to one end stays with its vertex. */
export function reversed({ from, to, headport, tailport, headlabel, taillabel, ...rest }) {
  return {
    ...rest,
    from: to,
    to: from,
    headport: tailport,
    tailport: headport,
    headlabel: taillabel,
    taillabel: headlabel,
  };
}
