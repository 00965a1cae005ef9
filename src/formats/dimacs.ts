import type { Format } from './format';
import { importer } from './importer';
import { FieldLines } from './lines';
import { addNumberedEdge, EdgeCount, expectedField, NumberedVertices } from './numbered';
import type { Reading } from './reading';

export const dimacs = {
  id: 'dimacs',
  title: 'DIMACS',
  extensions: ['dimacs', 'gr', 'max', 'col', 'clq'],
  detect: looksLikeDimacs,
  read: importer(readDimacs),
} as const satisfies Format;

function looksLikeDimacs(head: string): boolean {
  const lines = new FieldLines(head);
  while (lines.next() && lines.firstCharacter === 'c');
  const isKnown = /^(?:sp|max|min|edges?|col|clq|asn|mat)$/.test(lines.field(1));
  return lines.field(0) === 'p' && isKnown && lines.count === 4 && lines.natural(2) + lines.natural(3) >= 0;
}

/** The files of the DIMACS challenges: `p kind vertices edges`, then `a` for an arc, `e` for an edge, `n` for a vertex. */
function readDimacs(reading: Reading): void {
  const lines = new FieldLines(reading.text);
  const nextLine = (): boolean => {
    while (lines.next()) if (lines.firstCharacter !== 'c') return true;
    return false;
  };
  if (!nextLine()) return;
  if (lines.field(0) !== 'p') throw expectedField(lines, 0, 'a line such as "p sp 10 20"');
  const kind = lines.field(1);
  const vertices = new NumberedVertices(reading, lines, 1);
  const edgeCount = new EdgeCount(lines, 3);
  vertices.declare(2);

  const readLine = (): void => {
    const letter = lines.field(0);
    if (letter === 'n') return readVertex(reading, lines, vertices);
    if (letter !== 'a' && letter !== 'e') throw expectedField(lines, 0, 'a line that starts with "a", "e", "n" or "c"');
    reading.direct(letter === 'a', lines);
    if (kind === 'min' && lines.count === 6) return readCostedArc(reading, lines, vertices);
    if (lines.count > 4) throw expectedField(lines, 4, 'nothing after the weight');
    if (lines.count === 3 && (kind === 'sp' || kind === 'max')) throw expectedField(lines, 3, 'a weight');
    addNumberedEdge(reading, lines, 1, vertices);
  };
  while (nextLine()) reading.attempt(readLine);
  reading.directed ??= !/^(?:edges?|col|clq)$/.test(kind);
  edgeCount.check(reading);
}

function readVertex(reading: Reading, lines: FieldLines, vertices: NumberedVertices): void {
  const vertex = vertices.mention(1);
  const value = lines.field(2);
  if (value === 's' || value === 't') {
    const end = value === 's' ? 'source' : 'sink';
    if ((reading.flowEnds[end] ??= vertex) === vertex) return;
    reading.report('ignored-content', lines, `The file names a ${end} already, and that one is kept.`);
  } else if (value !== '') {
    if (Number.isNaN(Number(value))) throw expectedField(lines, 2, '"s", "t" or a number');
    reading.tables.addVertexAttributes(vertex, new Map([['value', value]]), lines);
  }
}

/** `a from to least capacity cost`. */
function readCostedArc(reading: Reading, lines: FieldLines, vertices: NumberedVertices): void {
  const message = 'Arcs have a capacity and a cost. The capacity is read as the weight, and the cost as an attribute.';
  reading.reportOnce('assumed-reading', lines, message);
  const attributes = new Map([['cost', lines.field(5)]]);
  if (lines.field(3) !== '0') attributes.set('least', lines.field(3));
  const [from, to] = [vertices.mention(1), vertices.mention(2)];
  const capacity = reading.weightAt(lines.starts[4], lines.ends[4]);
  reading.tables.edge(from, to, lines.start, lines.end, capacity, reading.tables.attributeSet(attributes, lines));
}
