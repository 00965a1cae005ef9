import { FieldLines } from './lines';
import { addNumberedEdge, EdgeCount, expectedField, NumberedVertices } from './numbered';
import type { Reading } from './reading';

/** The files of Sedgewick and Wayne's Algorithms: the two counts, then `from to [weight]`, with vertices from 0. */
export function readAlgs4(reading: Reading): void {
  const lines = new FieldLines(reading.text);
  if (!lines.next()) return;
  const vertices = new NumberedVertices(reading, lines, 0);
  vertices.declare(0);
  const countField = lines.count > 1 ? 1 : 0;
  if (countField === 0) lines.next();
  const edgeCount = new EdgeCount(lines, countField);
  if (lines.count > countField + 1) throw expectedField(lines, countField + 1, 'only the number of edges');

  const readEdge = (): void => {
    if (lines.count > 3) throw expectedField(lines, 3, 'nothing after the weight');
    addNumberedEdge(reading, lines, 0, vertices);
  };
  while (lines.next()) reading.attempt(readEdge);
  edgeCount.check(reading);
}
