// Signs that an edge table was not read as its author meant. They are looked for afterwards, among the distinct names,
// so that they cost a large table next to nothing.
import { writtenDuration } from '../../document/durations';
import { WEIGHTED } from '../../document/edge-flags';
import type { GraphTables } from '../../document/tables';
import { counted, shownName } from '../../text/wording';
import { inform } from '../notes';
import { reviewNames } from '../plausibility';
import type { Reading } from '../reading';
import type { EdgeLayout } from './layout';

/** How many names are set against the others. */
const MAX_COMPARED_NAMES = 20_000;

export function doubtEdgeTable(reading: Reading, layout: EdgeLayout): void {
  if (!layout.header) doubtFirstRow(reading);
  doubtEmptyWeights(reading);
  doubtLists(reading);
  reading.parts.review = reviewNames;
}

/** The names in a cell such as `b, c` or `['b', 'c']`. */
export function listedNames(cell: string): string[] {
  const printed = /^\[.*\]$/s.test(cell);
  const names = (printed ? cell.slice(1, -1) : cell).split(/[,;|\n]/).map((name) => name.trim());
  return names.map((name) => (printed ? name.replace(/^['"]|['"]$/g, '') : name)).filter(Boolean);
}

function doubtEmptyWeights(reading: Reading): void {
  const { edges, vertexAttributes, problems } = reading.tables;
  if (!(edges.flagsInUse() & WEIGHTED) || problems.some(({ code }) => code === 'bad-weight')) return;
  let [first, count] = [-1, 0];
  for (let row = edges.count - 1; row >= 0; row--) {
    if (edges.flags[row] & WEIGHTED) continue;
    first = row;
    count++;
  }
  // Between tasks a weight is a wait, and most links have none.
  if (count === 0 || vertexAttributes.some(({ attributes }) => writtenDuration(attributes) !== undefined)) return;
  const others = count > 1 ? ` The same goes for ${counted(count - 1, 'more row')}.` : '';
  const message = `This row has no weight, though others do, so it counts as 1.${others} Fill it in, also where cells were merged.`;
  // No warning, since a graph in which only some edges have weights is converted to just such a table.
  inform(reading, edges.span(first), message);
}

/** One warning, for the first name that seems to be a list of others. */
function doubtLists(reading: Reading): void {
  const { tables } = reading;
  const { names } = tables;
  const compared = Math.min(names.count, MAX_COMPARED_NAMES);
  const { characters, offsets } = names.pack(compared);
  for (let vertex = 0; vertex < compared; vertex++) {
    if (!hasDelimiter(characters, offsets[vertex], offsets[vertex + 1])) continue;
    const name = names.get(vertex);
    const parts = listedNames(name);
    if (parts.length < 2 || !(/^\[|[;|]|,\S|,.*,/.test(name) || parts.some((part) => names.find(part) >= 0))) continue;
    // Where names such as "Ng, A" start edges too, the comma is part of them.
    if (hasPunctuatedSource(tables)) return;
    const { mentions } = tables;
    const advice = 'If it lists several targets, give each a row, or read the table with --columns adjacency.';
    const message = `${shownName(name)} is read as one name. ${advice}`;
    return reading.report('assumed-reading', mentions.span(mentions.vertex.indexOf(vertex)), message);
  }
}

function hasPunctuatedSource({ names, edges }: GraphTables): boolean {
  return [...new Set(edges.from.subarray(0, Math.min(edges.count, MAX_COMPARED_NAMES)))].some((vertex) => {
    const parts = listedNames(names.get(vertex));
    // A source that lists other vertices is a list itself.
    return parts.length > 1 && !parts.every((part) => names.find(part) >= 0);
  });
}

/** A comma, a semicolon, a bar or a line break. */
function hasDelimiter(characters: Uint16Array, start: number, end: number): boolean {
  for (let at = start; at < end; at++) {
    const code = characters[at];
    if (code === 44 || code === 59 || code === 124 || code === 10) return true;
  }
  return false;
}

/** A title, or a header in unknown words, gives itself away only by having nothing to do with the other rows. */
function doubtFirstRow(reading: Reading): void {
  const { mentions, names, edges } = reading.tables;
  if (edges.count < 2) return;
  const inFirstRow = edges.start[0] === mentions.start[0] ? 2 : 1;
  if (edges.has(0, WEIGHTED) && inFirstRow === 2) return;
  for (let row = inFirstRow; row < mentions.count; row++) if (mentions.vertex[row] < inFirstRow) return;
  if (!/\p{L}\p{L}/u.test(names.get(0))) return;
  const [kind, other] = inFirstRow === 2 ? ['an edge', 'a header'] : ['a vertex', 'a title'];
  const message = `The first row is read as ${kind}, but may be ${other}. To be sure, give the table the header Source,Target.`;
  reading.report('assumed-reading', { start: mentions.start[0], end: mentions.end[inFirstRow - 1] }, message);
}
