import type { Format } from './format';
import { importer } from './importer';
import { FieldLines } from './lines';
import { addNumberedEdge, EdgeCount, NumberedVertices } from './numbered';
import type { Reading } from './reading';

export const konect = {
  id: 'konect',
  title: 'KONECT',
  extensions: ['konect'],
  detect: (head) => /^\s*%[ \t]*(?:a?sym|bip)(?:[ \t]+[a-z]+){0,3}[ \t]*[\r\n]/.test(head),
  read: importer(readKonect),
} as const satisfies Format;

/** KONECT's `out.*` files: `% sym|asym|bip weights`, `% edges vertices vertices`, then `from to [weight [time]]`. */
function readKonect(reading: Reading): void {
  const lines = new FieldLines(reading.text);
  let hasLine = lines.next();
  const kind = lines.firstCharacter === '%' ? reading.text.slice(lines.start, lines.end).split(/[%\s]+/) : [];
  const isBipartite = kind[1] === 'bip';
  reading.directed = kind[1] !== 'sym' && !isBipartite;
  if (kind[2] === 'dynamic') {
    const message = 'This network adds and removes edges over time. Each such event is read as an edge.';
    reading.report('assumed-reading', lines, message);
  }

  // The two sides of a bipartite network are each numbered from 1.
  const tails = new NumberedVertices(reading, lines, 1, isBipartite ? 'L' : '');
  const heads = isBipartite ? new NumberedVertices(reading, lines, 1, 'R') : tails;
  let edgeCount: EdgeCount | undefined;
  if (kind.length > 0) hasLine = lines.next();
  if (lines.field(0) === '%' && lines.count <= 4 && lines.natural(1) >= 0 && lines.natural(lines.count - 1) >= 0) {
    edgeCount = new EdgeCount(lines, 1);
    if (lines.count > 2) tails.declare(2);
    if (lines.count > 3 && isBipartite) heads.declare(3);
  }

  const readEdge = (): void => addNumberedEdge(reading, lines, 0, tails, heads);
  for (; hasLine; hasLine = lines.next()) {
    if (lines.firstCharacter === '%') continue;
    if (lines.count > 3) reading.leftOut.add('the times of edges');
    reading.attempt(readEdge);
  }
  edgeCount?.check(reading);
}
