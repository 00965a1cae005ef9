import fc from 'fast-check';
import { parseDigraph } from '../../src/formats/digraph/parse';

export const SEEDED = { seed: 5, numRuns: 600 };

const NAMES = ['a', 'b', 'c', 'd', 'build', 'biuld', '1', '2', '"x y"', '"a"', '😀', 'db:80', 'C#', '"#e"', '%f'];
const name = fc.constantFrom(...NAMES);
const gap = fc.constantFrom('', ' ', ' ', '  ');
const list = fc
  .tuple(
    fc.array(fc.oneof({ arbitrary: name, weight: 20 }, fc.constant('two words')), { minLength: 1, maxLength: 3 }),
    gap,
  )
  .map(([names, space]) => names.join(`,${space}`));
const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(''));
const suffix = fc.constantFrom('', '', '', ' : 2', ': 0.5', ' [color=red]', ' [weight=3,label="x, y"]', ' [a=b] : 4');

function edgeLine(arrow) {
  const hops = fc.array(joined(gap, arrow, gap, list), { minLength: 1, maxLength: 3 }).map((all) => all.join(''));
  return joined(list, hops, suffix);
}

const plainLine = fc
  .tuple(fc.array(name, { minLength: 2, maxLength: 4 }), fc.constantFrom(' ', '\t', ','))
  .map(([fields, separator]) => fields.join(separator));

function textOf(arrow, firstLine) {
  const statement = fc.oneof(
    { arbitrary: edgeLine(arrow), weight: 8 },
    { arbitrary: plainLine, weight: 4 },
    joined(name, fc.constantFrom('', ' [color=red]', ' [color=blue,group=g]')),
    joined(fc.constant('vertices: '), list),
    joined(name, fc.constant(': '), list),
    fc.constantFrom('', '# a -> b', 'a -> "b', 'a -> b : x', 'a -> b 3', 'columns: weighted', 'arrows: depends-on'),
  );
  const line = joined(gap, statement, fc.constantFrom('', '', '', ';', '  # why a, b'));
  return fc
    .tuple(fc.array(line, { maxLength: 7 }), fc.constantFrom('\n', '\r\n', '\r'), fc.boolean())
    .map(([lines, end, closed]) => [...firstLine, ...lines].join(end) + (closed ? end : ''));
}

/** Small files with every kind of line, full of cycles, repeats and mistakes. */
export const graphText = fc.oneof(
  { arbitrary: textOf(fc.constantFrom('->', '->', '-->', '→', '<-'), []), weight: 5 },
  textOf(fc.constant(' -- '), ['edges: undirected']),
);

const PIECES = ['a', 'b', '2', ' ', ' ', '\t', '->', '->', '<-', '--', ',', ':', ';', '#', '%', '//', '"', '"q"', '\n'];
const MORE_PIECES = ['[', ']', '[k=v', '[k=v]', '=', '-', '>', 'vertices:', 'cycles:', 'allow', '\u00a0', '\ufeff'];

/** The language's punctuation in any order. */
export const punctuationSoup = fc
  .array(fc.constantFrom(...PIECES, ...PIECES, ...MORE_PIECES), { maxLength: 10, size: 'max' })
  .map((pieces) => pieces.join(''));

/** What a text means, whatever the order and the spelling of its lines. */
export function meaningOf(text, rename = (each) => each) {
  const document = parseDigraph(text);
  const { graph, settings, tables } = document;
  const nameOf = (vertex) => rename(document.names.normal(vertex));
  const edges = Array.from({ length: graph.edgeCount }, (_, edge) => {
    const ends = [nameOf(graph.from[edge]), nameOf(graph.to[edge])];
    const [from, to] = settings.directed ? ends : ends.sort();
    const weight = document.hasWeight(edge) ? graph.weight(edge) : null;
    return { from, to, weight, attributes: [...document.edgeAttributes(edge)].sort() };
  });
  const vertices = Array.from({ length: tables.names.count }, (_, vertex) => ({
    name: nameOf(vertex),
    attributes: [...document.vertexAttributes(vertex)].sort(),
  }));
  return { vertices: sorted(vertices), edges: sorted(edges), settings };
}

export function sorted(items) {
  return items.toSorted((a, b) => (JSON.stringify(a) < JSON.stringify(b) ? -1 : 1));
}

/** Whether a walk along the edges of a meaning leads from one name to another. */
export function reaches(edges, from, to) {
  const reached = new Set([from]);
  for (const vertex of reached) for (const edge of edges) if (edge.from === vertex) reached.add(edge.to);
  return reached.has(to);
}
