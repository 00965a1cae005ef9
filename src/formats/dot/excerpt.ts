// Which statements of a long text the parser reads. It steps over the others, in the text as it stands.
import type { MentionTable } from '../../document/mention-table';
import type { Replacement } from '../../document/parts';
import type { Sliceable } from '../../text/edit';
import type { Span } from '../../text/span';
import { DotLexer } from './lexer';
import { EDGES, STRUCTURAL, type StatementTable } from './statements';

/** The parser has met no known statement for this long, as after a stray quote, so it may as well read them all. */
const MAX_UNKNOWN_LENGTH = 100_000;
/** So many characters after a token can decide what it is. */
const LOOKAHEAD = 3;

/** The statements of a text, and the names in them. */
export interface Outline {
  readonly statements: StatementTable;
  readonly mentions: MentionTable;
}

/** Statements that were left out, and how far the edits have moved them. */
export interface Skip extends Span {
  readonly shift: number;
}

/** Statements that the edits have changed: where they stood, and where those that replace them stand. */
export interface Change {
  readonly old: Span;
  readonly fresh: Span;
}

/**
 * Guides the parser through a text that `replacements` have made of the one that `statements` are of. The lexer sees
 * a window of it at a time, since joining a long text into one string takes longer than all the rest.
 */
export class Excerpt {
  /** How much of the text the lexer has before it at each statement, on the first try. */
  static reach = 2048;
  readonly lexer: DotLexer;
  readonly skips: Skip[] = [];
  readonly changes: Change[] = [];
  /** It has sent the parser to the end of the text, so the reading is of no use. */
  isLost = false;
  private readonly isEdited: Uint8Array;
  private passed = 0;
  private shift = 0;
  /** The start of the change that is being read. */
  private open: { readonly old: number; readonly fresh: number } | undefined;
  private lastKnown = 0;
  private nextEdited = -1;
  private nextWanted = -1;

  /** Has `parse` read the edited statements and those with a 1 in `isWanted`, which must hold the structural ones. */
  static read<Result>(
    text: Sliceable,
    statements: StatementTable,
    isWanted: Uint8Array,
    replacements: readonly Replacement[],
    parse: (excerpt: Excerpt) => Result,
  ): Result {
    for (let { reach } = Excerpt; ; reach *= 16) {
      const excerpt = new Excerpt(text, statements, isWanted, replacements, reach);
      const result = parse(excerpt);
      if (excerpt.isLost || !excerpt.isCutShort) return result;
    }
  }

  private constructor(
    private readonly text: Sliceable,
    private readonly statements: StatementTable,
    private readonly isWanted: Uint8Array,
    private readonly replacements: readonly Replacement[],
    private readonly reach: number,
  ) {
    this.lexer = new DotLexer(this.windowAt(0));
    this.isEdited = editedStatements(statements, replacements);
    if (this.isEdited[0]) this.open = { old: 0, fresh: 0 };
  }

  /** Moves the lexer, which is at a statement or a closing brace, to the next that is to be read. */
  resume(depth: number): void {
    const { lexer } = this;
    const start = this.isCutShort ? Infinity : this.nextStart(lexer.start, depth);
    const isInWindow = start + this.reach <= lexer.limit || lexer.limit === this.text.length || start === Infinity;
    if (!isInWindow) lexer.moveInto(this.windowAt(start), start);
    else if (start > lexer.start) lexer.moveTo(start);
  }

  /** The lexer has come to the end of its window, which it may have taken for the end of a token or of the text. */
  private get isCutShort(): boolean {
    const { end, limit } = this.lexer;
    return end + LOOKAHEAD > limit && limit < this.text.length;
  }

  private windowAt(start: number): string {
    return this.text.slice(start, Math.min(this.text.length, start + 2 * this.reach));
  }

  private nextStart(offset: number, depth: number): number {
    const { statements, isWanted, isEdited } = this;
    const row = this.rowAt(offset, depth);
    this.isLost ||= row < 0 && offset - this.lastKnown > MAX_UNKNOWN_LENGTH;
    if (row < 0) return this.isLost ? Infinity : offset;
    const { shift } = this;
    if (!isEdited[row]) this.endChange(offset - shift, offset);
    if (this.nextEdited < row) this.nextEdited = firstSet(isEdited, row);
    if (this.nextWanted < row) this.nextWanted = firstSet(isWanted, row);
    const next = Math.min(this.nextEdited, this.nextWanted);
    const start = statements.start[next];
    if (next > row) this.skips.push({ start: offset - shift, end: start, shift });
    if (isEdited[next]) this.open ??= { old: start, fresh: start + shift };
    return (this.lastKnown = start + shift);
  }

  /** The parser has reached the end of the text. */
  finish(): void {
    const growth = this.replacements.reduce((sum, { start, end, length }) => sum + length - (end - start), 0);
    this.endChange(this.text.length - growth, this.text.length);
  }

  /** The old statement that starts here, or -1. */
  private rowAt(offset: number, depth: number): number {
    const { statements, replacements } = this;
    for (; this.passed < replacements.length; this.passed++) {
      const { start, end, length } = replacements[this.passed];
      if (offset < start + this.shift) break;
      if (offset < start + this.shift + length) return -1;
      this.shift += length - (end - start);
    }
    const row = statements.rowAt(offset - this.shift);
    return !this.isLost && statements.start[row] === offset - this.shift && statements.depth[row] === depth ? row : -1;
  }

  private endChange(oldEnd: number, end: number): void {
    const { open } = this;
    if (open) this.changes.push({ old: { start: open.old, end: oldEnd }, fresh: { start: open.fresh, end } });
    this.open = undefined;
  }
}

/** The first 1 from `row` on, or else the length. */
function firstSet(flags: Uint8Array, row: number): number {
  const found = flags.indexOf(1, row);
  return found < 0 ? flags.length : found;
}

/** With the statement before each edit, since only the next token shows that a statement has ended. */
export function editedStatements(statements: StatementTable, replacements: readonly Span[]): Uint8Array {
  const isEdited = new Uint8Array(statements.count);
  for (const { start, end } of replacements) {
    isEdited.fill(1, Math.max(0, statements.rowAt(start - 1) - 1), statements.rowAt(end) + 1);
  }
  return isEdited;
}

/**
 * Adds to `isWanted` the statements that settle the attributes of some vertices, whatever becomes of those that are
 * `isInDoubt`: all that may describe one, and one that names it under each set of defaults and in each cluster.
 */
export function wantDescriptions(
  { statements, mentions }: Outline,
  vertices: Uint8Array,
  isInDoubt: Uint8Array,
  isWanted: Uint8Array,
): void {
  const { kind } = statements;
  const namedAfter = new Int32Array(vertices.length).fill(-1);
  const isStructural = statements.ofKinds(STRUCTURAL);
  let nextStructural = 0;
  statements.forEachNaming(mentions, vertices, (row, vertex) => {
    if (nextStructural < row) nextStructural = firstSet(isStructural, row);
    if (!(kind[row] & EDGES)) isWanted[row] = 1;
    if (isInDoubt[row] || !(kind[row] & EDGES) || namedAfter[vertex] === nextStructural) return;
    namedAfter[vertex] = nextStructural;
    isWanted[row] = 1;
  });
}

/** Adds to `isWanted` the statements that may have an edge between two of some vertices. */
export function wantEdgesAmong({ statements, mentions }: Outline, vertices: Uint8Array, isWanted: Uint8Array): void {
  let previous = -1;
  statements.forEachNaming(mentions, vertices, (row) => {
    if (row === previous) isWanted[row] = 1;
    previous = row;
  });
}

/** Adds to `vertices` those that the statements with a 1 in `isChosen` name. */
export function addVerticesOf({ statements, mentions }: Outline, isChosen: Uint8Array, vertices: Uint8Array): void {
  for (let row = -1; (row = isChosen.indexOf(1, row + 1)) >= 0 && row + 1 < statements.count;) {
    const end = mentions.firstFrom(statements.start[row + 1]);
    for (let at = mentions.firstFrom(statements.start[row]); at < end; at++) vertices[mentions.vertex[at]] = 1;
  }
}
