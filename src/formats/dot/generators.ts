import type { Span } from '../../text/span';
import { counted } from '../../text/wording';
import { inform } from '../notes';
import type { Reading } from '../reading';

/** Bazel joins the labels of targets that have the same edges with `\n`. */
const FACTORED_NAME = /^@{0,2}[^\s/\\]*\/\/[^\s\\:]*:[^\\]+\\n(?:@{0,2}[^\s/\\]*\/\/|\.\.\.and \d)/;

/** Tells of vertices that a tool adds or merges for the sake of its picture. */
export function noteGeneratedVertices(reading: Reading): void {
  const { tables } = reading;
  const { names } = tables;
  const spanOf = (vertex: number): Span => tables.mentions.span(tables.mentions.vertex.indexOf(vertex));
  const legend = names.find('legendNode0');
  if (legend >= 0 && !reading.options.exclude) {
    const message = `CMake's legend is read as part of the graph. Leave it out with --exclude "legendNode*".`;
    inform(reading, spanOf(legend), message);
  }

  if (!['\\n//', '\\n@'].some((joint) => reading.text.includes(joint))) return;
  const factored: number[] = [];
  for (let vertex = 0; vertex < names.count; vertex++) if (FACTORED_NAME.test(names.get(vertex))) factored.push(vertex);
  if (factored.length === 0) return;
  const finding = `Bazel has merged several targets into each of ${counted(factored.length, 'vertex', 'vertices')}, such as this`;
  inform(reading, spanOf(factored[0]), `${finding}. For one vertex a target, query with --nograph:factored.`);
}
