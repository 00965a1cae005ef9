import type { GraphDocument } from '../../document/document';
import type { Span } from '../../text/span';

/** The first rows of the mention table that name a vertex. */
export function mentionRows({ tables: { mentions } }: GraphDocument, vertex: number, limit = Infinity): number[] {
  const column = mentions.vertex.subarray(0, mentions.count);
  const rows: number[] = [];
  for (let row = -1; rows.length < limit && (row = column.indexOf(vertex, row + 1)) >= 0;) rows.push(row);
  return rows;
}

export function mentionSpans(document: GraphDocument, vertex: number): Span[] {
  return mentionRows(document, vertex).map((row) => document.tables.mentions.span(row));
}

/** The rows of the mention table from `firstRow` up to `endRow`: what a graph or a subgraph names. */
export interface MentionRange {
  readonly firstRow: number;
  endRow: number;
}

/** An edit of a few edges looks at few vertices, and so many searches cost less than one pass that links all. */
const MAX_SEARCHES = 16;

/** The mentions that an edit leaves in the text, as a doubly linked list for each vertex. */
export class RemainingMentions {
  private readonly vertices: Int32Array;
  private readonly previous: Int32Array;
  private readonly next: Int32Array;
  private readonly isLinked: Uint8Array;
  private searches = 0;

  constructor({ tables: { mentions, names } }: GraphDocument) {
    this.vertices = mentions.vertex.subarray(0, mentions.count);
    this.previous = new Int32Array(mentions.count);
    this.next = new Int32Array(mentions.count);
    this.isLinked = new Uint8Array(names.count);
  }

  isFirst(row: number): boolean {
    return this.previous[this.linked(row)] < 0;
  }

  /** The vertex's next mention, or -1. */
  after(row: number): number {
    return this.next[this.linked(row)];
  }

  /** Takes a mention out if another keeps its vertex in the same subgraph, and returns whether it did. */
  drop(row: number, { firstRow, endRow }: MentionRange): boolean {
    const [before, after] = [this.previous[this.linked(row)], this.next[row]];
    if (before < firstRow && (after < 0 || after >= endRow)) return false;
    if (before >= 0) this.next[before] = after;
    if (after >= 0) this.previous[after] = before;
    return true;
  }

  /** Returns `row`, once its vertex has a list. */
  private linked(row: number): number {
    const { vertices, isLinked } = this;
    if (isLinked[vertices[row]]) return row;
    const last = new Int32Array(isLinked.length).fill(-1);
    const append = (at: number): void => {
      const before = (this.previous[at] = last[vertices[at]]);
      if (before >= 0) this.next[before] = at;
      this.next[(last[vertices[at]] = at)] = -1;
    };
    if (++this.searches <= MAX_SEARCHES) {
      for (let at = -1; (at = vertices.indexOf(vertices[row], at + 1)) >= 0;) append(at);
      isLinked[vertices[row]] = 1;
    } else {
      for (let at = 0; at < vertices.length; at++) if (!isLinked[vertices[at]]) append(at);
      isLinked.fill(1);
    }
    return row;
  }
}
