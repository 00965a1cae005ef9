import { SaxesParser } from 'saxes';

/** Every element of an SVG, with its text and the `<g>` around it. Throws unless it is well-formed XML. */
export function elementsOf(svg) {
  const parser = new SaxesParser();
  const elements = [];
  const open = [];
  parser.on('opentag', ({ name, attributes }) => {
    const element = { name, attributes, text: '', group: open.findLast((each) => each.name === 'g') };
    elements.push(element);
    open.push(element);
  });
  parser.on('text', (text) => open.length > 0 && (open.at(-1).text += text));
  parser.on('closetag', () => open.pop());
  parser.write(svg).close();
  return elements;
}

/** Each node, edge, cluster or legend row: its lines of text, and its shapes. */
export function drawn(svg, kind) {
  const elements = elementsOf(svg);
  return elements
    .filter(({ name, attributes }) => name === 'g' && attributes.class?.split(' ')[0] === kind)
    .map((group) => {
      const inside = elements.filter((element) => element.group === group);
      const texts = inside.filter(({ name }) => name === 'text');
      return {
        id: group.attributes.id,
        classes: group.attributes.class.split(' ').slice(1),
        // Graphviz keeps a run of spaces apart with no-break ones.
        lines: texts.map(({ text }) => text.replaceAll('\u00a0', ' ')),
        texts: texts.map(({ attributes }) => attributes),
        shapes: inside.filter(({ name }) => name !== 'text' && name !== 'title').map(({ attributes }) => attributes),
      };
    });
}

export const nodeNamed = (svg, name) => drawn(svg, 'node').find(({ lines }) => lines[0] === name);
export const legendOf = (svg) => drawn(svg, 'legend').map(({ lines }) => lines[0]);

const INERT_ELEMENTS = new Set(['svg', 'g', 'title', 'text', 'rect', 'line', 'path', 'polygon', 'polyline', 'ellipse']);

/** Whatever in an SVG could link, load or run something. */
export function activeParts(svg) {
  return elementsOf(svg).flatMap(({ name, attributes }) => [
    ...(INERT_ELEMENTS.has(name) ? [] : [name]),
    ...Object.keys(attributes).filter((key) => /^on|href$/i.test(key) || /url\(/i.test(attributes[key])),
  ]);
}
