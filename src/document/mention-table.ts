import { withRoom, type NumberArray } from '../core/grow';
import { SpanTable } from './span-table';

export const USE = 0;
export const DECLARATION = 1;
export type MentionRole = typeof USE | typeof DECLARATION;

/** Every place where a name stands, in the order of the text. */
export class MentionTable extends SpanTable {
  vertex: Int32Array;
  role: Uint8Array;

  constructor(capacity: number) {
    super(capacity);
    this.vertex = new Int32Array(capacity);
    this.role = new Uint8Array(capacity);
  }

  push(vertex: number, start: number, end: number, role: MentionRole): void {
    const row = this.count++;
    if (row === this.start.length) this.reserve(row + 1);
    this.vertex[row] = vertex;
    this.start[row] = start;
    this.end[row] = end;
    if (role !== USE) this.role[row] = role;
  }

  /** For each vertex, the row of its first declaration, or else of its first mention; -1 if it has none. */
  definitions(vertexCount: number): Int32Array {
    const { vertex, role } = this;
    const definitions = new Int32Array(vertexCount).fill(-1);
    for (let row = this.count - 1; row >= 0; row--) definitions[vertex[row]] = row;
    for (let row = this.count - 1; row >= 0; row--) if (role[row] === DECLARATION) definitions[vertex[row]] = row;
    return definitions;
  }

  override reserve(count: number): void {
    super.reserve(count);
    this.vertex = withRoom(this.vertex, count);
    this.role = withRoom(this.role, count);
  }

  protected columns(): NumberArray[] {
    return [this.start, this.end, this.vertex, this.role];
  }
}
