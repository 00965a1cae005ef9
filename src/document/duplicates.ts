import { buildAdjacency, compactAdjacency, type Adjacency } from '../core/adjacency';
import { CompactGraph } from '../core/compact-graph';
import { pairKey } from '../core/pair-key';
import { DISTINCT, DUPLICATE, WEIGHTED } from './edge-flags';
import type { EdgeTable } from './edge-table';

/** A graph without the repeated edges, and the row of the edge table that each of its edges came from. */
export interface DistinctGraph {
  readonly graph: CompactGraph;
  /** Absent when nothing was repeated, so that edges and rows are the same numbers. */
  readonly rowOf: Int32Array | undefined;
}

/** Flags each edge without a weight that repeats an earlier one with the same attributes. Returns the rows it built. */
export function markDuplicates(edges: EdgeTable, vertexCount: number, directed: boolean): Adjacency {
  const { count, flags } = edges;
  if (edges.flagsInUse() & DUPLICATE) for (let row = 0; row < count; row++) flags[row] &= ~DUPLICATE;
  const rows = buildAdjacency(vertexCount, edges.from.subarray(0, count), edges.to.subarray(0, count), !directed);
  const { start, end, neighbors } = rows;
  const lastSeenFrom = new Int32Array(vertexCount);
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    for (let slot = start[vertex], rowEnd = end[vertex]; slot < rowEnd; slot++) {
      if (lastSeenFrom[neighbors[slot]] === vertex + 1) {
        markDuplicatesAmong(edges, rows.edges.subarray(start[vertex], rowEnd), directed);
        break;
      }
      lastSeenFrom[neighbors[slot]] = vertex + 1;
    }
  }
  return rows;
}

/** As `markDuplicates`, for rising `rows` that hold every edge between the pairs of vertices that they touch. */
export function markDuplicatesAmong(edges: EdgeTable, rows: Iterable<number>, directed: boolean): void {
  const { from, to, flags, attributes } = edges;
  const firstRows = new Map<number | string, number>();
  for (const row of rows) {
    if (flags[row] & (WEIGHTED | DISTINCT)) continue;
    const turned = !directed && from[row] > to[row];
    const pair = turned ? pairKey(to[row], from[row]) : pairKey(from[row], to[row]);
    const key = attributes[row] === 0 ? pair : `${pair} ${attributes[row]}`;
    const first = firstRows.get(key) ?? row;
    firstRows.set(key, first);
    flags[row] = first === row ? flags[row] & ~DUPLICATE : flags[row] | DUPLICATE;
  }
}

/** Builds the graph of a table whose duplicates are marked. `rows`, from `markDuplicates`, are used up. */
export function distinctGraph(
  edges: EdgeTable,
  vertexCount: number,
  directed: boolean,
  rows?: Adjacency,
): DistinctGraph {
  const inUse = edges.flagsInUse();
  const rowOf = inUse & DUPLICATE ? distinctRows(edges) : undefined;
  const from = pick(edges.from, edges.count, rowOf);
  const to = pick(edges.to, edges.count, rowOf);
  const weights = inUse & WEIGHTED ? weightsOf(edges, from.length, rowOf) : undefined;
  const forward = rows && rowOf ? compactAdjacency(rows, rowOf, edges.count) : rows;
  return {
    graph: new CompactGraph({ vertexCount, from, to, weights, directed, forward }),
    rowOf,
  };
}

function distinctRows({ count, flags }: EdgeTable): Int32Array {
  const rows = new Int32Array(count);
  let kept = 0;
  for (let row = 0; row < count; row++) if (!(flags[row] & DUPLICATE)) rows[kept++] = row;
  return rows.subarray(0, kept);
}

function pick(column: Int32Array, count: number, rows: Int32Array | undefined): Int32Array {
  if (!rows) return column.subarray(0, count);
  const picked = new Int32Array(rows.length);
  for (let edge = 0; edge < rows.length; edge++) picked[edge] = column[rows[edge]];
  return picked;
}

function weightsOf({ flags, weight }: EdgeTable, count: number, rows: Int32Array | undefined): Float64Array {
  const weights = new Float64Array(count);
  for (let edge = 0; edge < count; edge++) {
    const row = rows ? rows[edge] : edge;
    weights[edge] = flags[row] & WEIGHTED ? weight[row] : 1;
  }
  return weights;
}
