/** The neighbours of vertex `v` are `neighbors[start[v]]` up to, but not including, `neighbors[end[v]]`. */
export interface NeighborLists {
  readonly start: Int32Array;
  readonly end: Int32Array;
  readonly neighbors: Int32Array;
}

/** Compressed rows: an adjacency that also says which edge fills each slot. A row is in edge order. */
export interface Adjacency extends NeighborLists {
  readonly edges: Int32Array;
}

/** Groups edges by their tail in O(V + E). With `bothWays`, each edge is also in its head's row. */
export function buildAdjacency(vertexCount: number, tails: Int32Array, heads: Int32Array, bothWays = false): Adjacency {
  const edgeCount = tails.length;
  // Counted two places ahead, so that filling the rows leaves each offset at its row's start.
  const offsets = new Int32Array(vertexCount + 2);
  countInto(offsets.subarray(2), tails);
  if (bothWays) countInto(offsets.subarray(2), heads);
  accumulate(offsets);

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

/** Most files give all of a vertex's edges together, and then `heads` itself holds the lists. Else nothing. */
export function groupedNeighbors(vertexCount: number, tails: Int32Array, heads: Int32Array): NeighborLists | undefined {
  const start = new Int32Array(vertexCount);
  const end = new Int32Array(vertexCount);
  return findRuns(tails, start, end) ? { start, end, neighbors: heads } : undefined;
}

/** As `buildAdjacency` for one way, and faster, as it does not say which edge fills each slot. */
export function buildNeighborLists(vertexCount: number, tails: Int32Array, heads: Int32Array): NeighborLists {
  const offsets = new Int32Array(vertexCount + 2).fill(0);
  countInto(offsets.subarray(2), tails);
  accumulate(offsets);
  const neighbors = new Int32Array(tails.length);
  scatter(tails, heads, offsets.subarray(1), neighbors);
  return { start: offsets.subarray(0, vertexCount), end: offsets.subarray(1, vertexCount + 1), neighbors };
}

// One loop to a function, because V8 compiles a running loop before it has seen the code after it, and starts again there.

/** Notes where the run of each key starts and ends. False if a key has several runs. */
function findRuns(keys: Int32Array, start: Int32Array, end: Int32Array): boolean {
  for (let at = 0; at < keys.length; at++) {
    const key = keys[at];
    if (end[key] === 0) start[key] = at;
    else if (end[key] !== at) return false;
    end[key] = at + 1;
  }
  return true;
}

export function countInto(counts: Int32Array, values: Int32Array): void {
  for (let at = 0; at < values.length; at++) counts[values[at]]++;
}

function accumulate(counts: Int32Array): void {
  for (let at = 1; at < counts.length; at++) counts[at] += counts[at - 1];
}

function scatter(keys: Int32Array, values: Int32Array, nextSlot: Int32Array, target: Int32Array): void {
  for (let at = 0; at < keys.length; at++) target[nextSlot[keys[at]]++] = values[at];
}

/**
 * Shrinks fresh `rows` in place to the rising edges `kept`, which are numbered anew from 0. Where few are dropped, that
 * is several times as fast as building rows again.
 */
export function compactAdjacency(rows: Adjacency, kept: Int32Array, edgeCount: number): Adjacency {
  // A bit for each edge and a count for each 32 stay in the cache, where a table of new numbers would not.
  const bits = new Int32Array((edgeCount + 31) >>> 5);
  for (let at = 0; at < kept.length; at++) bits[kept[at] >>> 5] |= 1 << kept[at];
  const keptBefore = new Int32Array(bits.length);
  for (let word = 1; word < bits.length; word++) keptBefore[word] = keptBefore[word - 1] + bitCount(bits[word - 1]);

  const { start, end, neighbors, edges } = rows;
  let used = 0;
  for (let vertex = 0, slot = 0; vertex < start.length; vertex++) {
    for (const rowEnd = end[vertex]; slot < rowEnd; slot++) {
      const edge = edges[slot];
      const word = bits[edge >>> 5];
      if ((word & (1 << edge)) === 0) continue;
      neighbors[used] = neighbors[slot];
      edges[used++] = keptBefore[edge >>> 5] + bitCount(word & ~(-1 << edge));
    }
    // `start` is a view of the same offsets, so the next row's start moves too.
    end[vertex] = used;
  }
  return { start, end, neighbors: neighbors.subarray(0, used), edges: edges.subarray(0, used) };
}

function bitCount(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}
