/** The neighbours of vertex `v` are `neighbors[start[v]]` up to, but not including, `neighbors[end[v]]`. */
export interface Adjacency {
  readonly start: Int32Array;
  readonly end: Int32Array;
  readonly neighbors: Int32Array;
}

/** Compressed rows: an adjacency that also says which edge fills each slot. A row is in edge order. */
export interface Rows extends Adjacency {
  readonly edges: Int32Array;
}

/** Groups edges by their tail in O(V + E). With `bothWays`, each edge is also in its head's row. */
export function buildRows(vertexCount: number, tails: Int32Array, heads: Int32Array, bothWays = false): Rows {
  const edgeCount = tails.length;
  // Counted two places ahead, so that filling the rows leaves each offset at its row's start.
  const offsets = new Int32Array(vertexCount + 2);
  for (let edge = 0; edge < edgeCount; edge++) offsets[tails[edge] + 2]++;
  if (bothWays) for (let edge = 0; edge < edgeCount; edge++) offsets[heads[edge] + 2]++;
  for (let vertex = 2; vertex < offsets.length; vertex++) offsets[vertex] += offsets[vertex - 1];

  const neighbors = new Int32Array(bothWays ? 2 * edgeCount : edgeCount);
  const edges = new Int32Array(neighbors.length);
  for (let edge = 0; edge < edgeCount; edge++) {
    const slot = offsets[tails[edge] + 1]++;
    neighbors[slot] = heads[edge];
    edges[slot] = edge;
    if (bothWays) {
      const mirror = offsets[heads[edge] + 1]++;
      neighbors[mirror] = tails[edge];
      edges[mirror] = edge;
    }
  }
  return { start: offsets.subarray(0, vertexCount), end: offsets.subarray(1, vertexCount + 1), neighbors, edges };
}
