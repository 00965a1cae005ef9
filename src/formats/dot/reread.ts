// What a DOT text says after some edits, from what it said before and a reading of the statements that matter.
import { NameTable } from '../../document/name-table';
import type { Replacement } from '../../document/parts';
import type { ReadOptions } from '../../document/settings';
import type { SpanTable } from '../../document/span-table';
import type { GraphTables } from '../../document/tables';
import { Reading } from '../../format-kit/reading/reading';
import type { Sliceable } from '../../text/edit';
import { addVerticesOf, editedStatements, Excerpt, wantDescriptions, wantEdgesAmong } from './excerpt';
import type { Change, Outline, Skip } from './excerpt';
import { parseDot } from './parser';
import { ENTANGLED, StatementRecorder, StatementTable, STRUCTURAL } from './statements';

/** A text with one graph, as the parser leaves it: before arrows are turned or weights inferred. */
export interface Written {
  readonly tables: GraphTables;
  readonly statements: StatementTable;
  readonly directed: boolean | undefined;
  /** The graph is strict or has keys, so a statement may be about an earlier one's edge. */
  readonly mayRepeatEdges: boolean;
}

/** Parses the text, or an excerpt of it. Nothing if its statements cannot be read apart. */
export function parseWritten(reading: Reading, excerpt?: Excerpt): Written | undefined {
  const { tables } = reading;
  const recorder = new StatementRecorder(tables);
  const { mayRepeatEdges } = parseDot(reading, { recorder, excerpt });
  const isWhole = !tables.lacksAttributes && tables.omittedProblems === 0;
  if (!isWhole || !recorder.isSeparable || reading.graphs.length !== 1) return undefined;
  return { tables, statements: recorder.table, directed: reading.directed, mayRepeatEdges };
}

/**
 * Nothing where the whole text must be read, as after a change to a structural statement. `old` stays as it is, but
 * for the new names that are added to `names`. `spent` is used up. O(mentions) in typed arrays, and parsing for an excerpt only.
 */
export function reread(
  old: Written,
  replacements: readonly Replacement[],
  text: Sliceable,
  { options, names, spent }: { options: ReadOptions; names: NameTable; spent?: Written },
): { written: Written; changes: Change[] } | undefined {
  const { statements } = old;
  const outline = { statements, mentions: old.tables.mentions };
  const isChanged = editedStatements(statements, replacements);
  const isTouched = new Uint8Array(names.count);
  // Only a reading shows how far the changes reach and which vertices they name, so a second may be needed.
  for (;;) {
    addVerticesOf(outline, isChanged, isTouched);
    const isWanted = statements.ofKinds(STRUCTURAL | ENTANGLED);
    wantDescriptions(outline, isTouched, isChanged, isWanted);
    if (old.mayRepeatEdges) wantEdgesAmong(outline, isTouched, isWanted);

    const { read, excerpt } = Excerpt.read(text, statements, isWanted, replacements, (excerpt) => {
      const reading = new Reading('', options, '', old.tables.sibling(0, new NameTable()));
      let read: Written | undefined;
      reading.tables.readWithinLimits(() => (read = parseWritten(reading, excerpt)));
      return { read, excerpt };
    });
    if (!read || excerpt.isLost || !keepsStructure(statements, read.statements, replacements)) return undefined;
    excerpt.finish();
    if (widen(outline, read.tables, names, excerpt.changes, isChanged, isTouched)) continue;
    return { written: joined(old, read, excerpt.skips, { names, isTouched, spent }), changes: excerpt.changes };
  }
}

/** Whether the structural statements are the same ones, and no edit reaches into any. */
function keepsStructure(old: StatementTable, read: StatementTable, replacements: readonly Replacement[]): boolean {
  const [was, is] = [old.ofKinds(STRUCTURAL), read.ofKinds(STRUCTURAL)];
  let [before, after, passed, shift] = [-1, -1, 0, 0];
  for (;;) {
    before = was.indexOf(1, before + 1);
    after = is.indexOf(1, after + 1);
    if (before < 0 || after < 0) return before === after;
    const { start, end } = old.span(before);
    for (; passed < replacements.length && replacements[passed].end <= start; passed++) {
      shift += replacements[passed].length - (replacements[passed].end - replacements[passed].start);
    }
    const isEdited = passed < replacements.length && replacements[passed].start < end;
    if (isEdited || read.start[after] !== start + shift || read.end[after] !== end + shift) return false;
  }
}

/** Adds the statements and the known vertices that the changes have turned out to hold. Returns whether any is new. */
function widen(
  { statements }: Outline,
  read: GraphTables,
  names: NameTable,
  changes: readonly Change[],
  isChanged: Uint8Array,
  isTouched: Uint8Array,
): boolean {
  let hasGrown = false;
  const add = (set: Uint8Array, index: number): void => {
    hasGrown ||= set[index] === 0;
    set[index] = 1;
  };
  for (const { old, fresh } of changes) {
    const [first, last] = statements.rowsIn(old);
    for (let row = first; row < last; row++) add(isChanged, row);
    for (const vertex of read.mentions.vertex.subarray(...read.mentions.rowsIn(fresh))) {
      const known = names.find(read.names.get(vertex));
      if (known >= 0) add(isTouched, known);
    }
  }
  return hasGrown;
}

/** The rows that were read, and between them those of the statements that were skipped. */
function joined(
  old: Written,
  read: Written,
  skips: readonly Skip[],
  { names, isTouched, spent }: { names: NameTable; isTouched: Uint8Array; spent?: Written },
): Written {
  const part = read.tables;
  const numbers = Int32Array.from({ length: part.names.count }, (_, vertex) => names.add(part.names.get(vertex)));
  for (const column of [part.mentions.vertex, part.edges.from, part.edges.to, part.descriptions.vertex]) {
    for (let row = 0; row < column.length; row++) column[row] = numbers[column[row]];
  }
  const tables = old.tables.sibling(0, names);
  const statements = new StatementTable();
  tables.mentions.recycle(spent?.tables.mentions);
  tables.edges.recycle(spent?.tables.edges);
  statements.recycle(spent?.statements);
  interleave(tables.mentions, old.tables.mentions, part.mentions, skips);
  interleave(tables.edges, old.tables.edges, part.edges, skips);
  interleave(statements, old.statements, read.statements, skips);
  tables.problems = part.problems;

  // The excerpt has all that is said of the touched vertices, and only a part of what is said of the others.
  // A vertex that is new lies past the end of `isTouched`.
  const sets = new Int32Array(names.count);
  const [was, is] = [old.tables.descriptions, part.descriptions];
  for (let row = 0; row < was.count; row++) if (!isTouched[was.vertex[row]]) sets[was.vertex[row]] = was.set[row];
  for (let row = 0; row < is.count; row++) if (isTouched[is.vertex[row]] !== 0) sets[is.vertex[row]] = is.set[row];
  describeAtFirstMention(tables, sets);
  return { ...read, tables, statements, mayRepeatEdges: old.mayRepeatEdges || read.mayRepeatEdges };
}

function interleave<Table extends SpanTable>(target: Table, old: Table, read: Table, skips: readonly Skip[]): void {
  target.reserve(old.count + read.count);
  let taken = 0;
  for (const skip of skips) {
    const reached = read.firstFrom(skip.start + skip.shift);
    target.append(read, taken, reached);
    target.append(old, ...old.rowsIn(skip), skip.shift);
    taken = reached;
  }
  target.append(read, taken, read.count);
}

/** Uses up `sets`, which has the number of each vertex's attributes. */
function describeAtFirstMention({ mentions, descriptions }: GraphTables, sets: Int32Array): void {
  const { vertex, start, end, count } = mentions;
  descriptions.reserve(sets.length);
  for (let row = 0, left = countNonZero(sets); left > 0 && row < count; row++) {
    const set = sets[vertex[row]];
    if (set === 0) continue;
    descriptions.push(vertex[row], set, start[row], end[row]);
    sets[vertex[row]] = 0;
    left--;
  }
}

function countNonZero(values: Int32Array): number {
  let count = 0;
  for (let at = 0; at < values.length; at++) if (values[at] !== 0) count++;
  return count;
}
