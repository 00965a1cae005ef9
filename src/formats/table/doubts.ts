// Signs that an edge table was not read as its author meant. They are looked for afterwards, among the distinct names,
// so that they cost a large table next to nothing.
import { writtenDuration } from '../../document/durations';
import { WEIGHTED } from '../../document/edge-table';
import type { GraphTables } from '../../document/tables';
import type { Span } from '../../text/span';
import { counted, shownName } from '../../text/wording';
import type { Reading } from '../reading';
import type { EdgeLayout } from './layout';

/** How many names are set against the others. */
const MAX_COMPARED_NAMES = 20_000;
/** What R, pandas, Excel and databases write for an empty cell. */
const MISSING_VALUES = [
  'NA',
  'N/A',
  'n/a',
  '#N/A',
  '<NA>',
  'NaN',
  'nan',
  'NULL',
  'null',
  'None',
  'NONE',
  'none',
  '\\N',
  '-',
];

export function doubtEdgeTable(reading: Reading, layout: EdgeLayout): void {
  if (!layout.header) doubtFirstRow(reading);
  doubtEmptyWeights(reading);
  doubtMissingValues(reading);
  doubtSpellings(reading);
}

/** The names in a cell such as `b, c` or `['b', 'c']`. */
export function listedNames(cell: string): string[] {
  const printed = /^\[.*\]$/s.test(cell);
  const names = (printed ? cell.slice(1, -1) : cell).split(/[,;|\n]/).map((name) => name.trim());
  return names.map((name) => (printed ? name.replace(/^['"]|['"]$/g, '') : name)).filter(Boolean);
}

function firstMention({ mentions }: GraphTables, vertex: number): Span {
  return mentions.span(mentions.vertex.indexOf(vertex));
}

function isSource({ edges }: GraphTables, vertex: number): boolean {
  return edges.from.subarray(0, edges.count).includes(vertex);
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
  reading.report('assumed-reading', edges.span(first), message);
}

function doubtMissingValues(reading: Reading): void {
  const { tables } = reading;
  const { edges, names } = tables;
  for (const word of MISSING_VALUES) {
    const vertex = names.find(word);
    // A name that edges both enter and leave is meant, as Namibia's code is.
    if (vertex < 0 || (isSource(tables, vertex) && edges.to.subarray(0, edges.count).includes(vertex))) continue;
    const message = `${shownName(word)} is read as a vertex. If it stands for no value, leave the cell empty.`;
    return reading.report('assumed-reading', firstMention(tables, vertex), message);
  }
}

/** One warning for the first name that seems to be another one, or a list of others. */
function doubtSpellings(reading: Reading): void {
  const { tables } = reading;
  const { names } = tables;
  const { characters, offsets } = names.packed;
  const count = Math.min(names.count, MAX_COMPARED_NAMES);
  let arePunctuated: boolean | undefined;
  for (let vertex = 0; vertex < count; vertex++) {
    if (!maySurprise(characters, offsets[vertex], offsets[vertex + 1])) continue;
    const name = names.get(vertex);
    const doubt = (message: string): void => reading.report('assumed-reading', firstMention(tables, vertex), message);
    const twin = /^-?\d+\.0$/.test(name) ? name.slice(0, -2) : name.trim();
    if (twin !== name && names.find(twin) >= 0) {
      return doubt(
        `${shownName(name)} and ${shownName(twin)} are read as two vertices. If they are one, write them alike.`,
      );
    }
    const parts = listedNames(name);
    const known = parts.filter((part) => part !== name && names.find(part) >= 0).length;
    // Where names such as "Ng, A" start edges too, the comma is part of them.
    const isList = parts.length > 1 && (known > 0 || /^\[|[;|]|,\S|,.*,/.test(name));
    if (isList && !(arePunctuated ??= hasPunctuatedSource(tables))) {
      const advice = 'If it lists several targets, give each a row, or read the table with --columns adjacency.';
      return doubt(`${shownName(name)} is read as one name. ${advice}`);
    }
  }
}

function hasPunctuatedSource({ names, edges }: GraphTables): boolean {
  return [...new Set(edges.from.subarray(0, Math.min(edges.count, MAX_COMPARED_NAMES)))].some((vertex) => {
    const parts = listedNames(names.get(vertex));
    // A source that lists other vertices is a list itself.
    return parts.length > 1 && !parts.every((part) => names.find(part) >= 0);
  });
}

/** Whether a name has a delimiter, a space at an end, or `.0` at its end. It makes no string. */
function maySurprise(characters: Uint16Array, start: number, end: number): boolean {
  if (characters[start] === 32 || characters[end - 1] === 32) return true;
  if (characters[end - 1] === 48 && characters[end - 2] === 46) return true;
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
