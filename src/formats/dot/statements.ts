import { withRoom, type NumberArray } from '../../core/grow';
import type { MentionTable } from '../../document/mention-table';
import { SpanTable } from '../../document/span-table';
import type { GraphTables } from '../../document/tables';

// The bits of a statement's kind. One without any is about nodes, or is a short subgraph that sets nothing lasting.

/** It shapes what others mean: the header, defaults, a cluster's label, and the two ends of a subgraph with any. */
export const STRUCTURAL = 1;
/** It has a problem, or is one of several statements about the same edge. */
export const ENTANGLED = 2;
/** Edges between names, with no subgraph. */
export const EDGES = 4;

/** The statements of a longer subgraph keep their own rows, so that one can be read without the others. */
const MAX_WHOLE_SUBGRAPH = 4096;

/**
 * Where the statements of a DOT text stand. A parser that has read the structural ones before any of them can take it
 * up, and leave out the rest.
 */
export class StatementTable extends SpanTable {
  kind = new Uint8Array(0);
  /** How many subgraphs stand around it. */
  depth = new Int32Array(0);

  constructor() {
    super(0);
  }

  push(start: number, depth: number, kind: number): number {
    const row = this.count++;
    if (row === this.start.length) this.reserve(row + 1);
    this.start[row] = this.end[row] = start;
    this.depth[row] = depth;
    this.kind[row] = kind;
    return row;
  }

  /** The statement that holds an offset, or the gap after which does. */
  rowAt(offset: number): number {
    return Math.max(0, this.firstFrom(offset + 1) - 1);
  }

  /** 1 for each statement that has one of the bits of `kinds`. */
  ofKinds(kinds: number): Uint8Array {
    const { kind, count } = this;
    const found = new Uint8Array(count);
    for (let row = 0; row < count; row++) if (kind[row] & kinds) found[row] = 1;
    return found;
  }

  /** Calls `visit` with the statement of each mention of a wanted vertex, in the order of the text. O(mentions). */
  forEachNaming(mentions: MentionTable, isWanted: Uint8Array, visit: (row: number, vertex: number) => void): void {
    const { vertex, start, count } = mentions;
    for (let at = 0; (at = nextWanted(vertex, isWanted, at, count)) < count; at++)
      visit(this.rowAt(start[at]), vertex[at]);
  }

  override reserve(count: number): void {
    super.reserve(count);
    this.kind = withRoom(this.kind, count);
    this.depth = withRoom(this.depth, count);
  }

  protected columns(): NumberArray[] {
    return [this.start, this.end, this.kind, this.depth];
  }
}

/** Apart from its caller, so that it stays compiled whatever that does with each mention. */
function nextWanted(vertices: Int32Array, isWanted: Uint8Array, at: number, end: number): number {
  while (at < end && isWanted[vertices[at]] !== 1) at++;
  return at;
}

/** A statement that is being read, and the counts from before it. */
interface OpenStatement {
  readonly row: number;
  readonly problems: number;
  readonly settings: number;
}

/** Fills a `StatementTable` as the parser goes. */
export class StatementRecorder {
  readonly table = new StatementTable();
  /** False once a subgraph with a name or settings stands beside an arrow, where its statements make edges outside it. */
  isSeparable = true;

  constructor(private readonly tables: GraphTables) {}

  /** The header, or a closing brace. */
  structure(start: number, depth: number): void {
    this.table.push(start, depth, STRUCTURAL);
  }

  /** The last row runs up to `end`. */
  reach(end: number): void {
    this.table.end[this.table.count - 1] = end;
  }

  /** `settings` counts the lasting changes so far. */
  open(start: number, depth: number, settings: number): OpenStatement {
    return { row: this.table.push(start, depth, 0), problems: this.tables.problems.length, settings };
  }

  /** `operands` is 0 for a statement that has none, or has an error. */
  close({ row, problems, settings }: OpenStatement, end: number, settingsNow: number, operands: number): void {
    const { table } = this;
    const hasSubgraph = table.count > row + 1;
    const isLong = hasSubgraph && operands === 1 && end - table.start[row] > MAX_WHOLE_SUBGRAPH;
    if (settingsNow !== settings || isLong) {
      table.kind[row] = STRUCTURAL;
      if (hasSubgraph && operands !== 1) this.isSeparable = false;
    } else {
      table.count = row + 1;
      table.kind[row] =
        (this.tables.problems.length > problems ? ENTANGLED : 0) | (operands > 1 && !hasSubgraph ? EDGES : 0);
    }
    this.reach(end);
  }

  /** The rows that a scan has added to the tables, each statement of which is one edge or one node. */
  scanned(firstMention: number, firstEdge: number, depth: number): void {
    const { mentions, edges } = this.tables;
    for (let mention = firstMention, edge = firstEdge; mention < mentions.count; mention++) {
      const isEdge = edge < edges.count && edges.start[edge] === mentions.start[mention];
      this.table.push(mentions.start[mention], depth, isEdge ? EDGES : 0);
      if (isEdge) [mention, edge] = [mention + 1, edge + 1];
    }
  }

  entangle(offsets: readonly number[]): void {
    for (const offset of offsets) this.table.kind[this.table.rowAt(offset)] |= ENTANGLED;
  }
}
