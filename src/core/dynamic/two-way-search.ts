import type { Frontier } from './frontier';

/** Whether the first vertex is preferred to the second where both would do. */
export type Preference = (a: number, b: number) => boolean;

/**
 * Returns a path with the fewest edges between the origins of two fresh frontiers, or nothing. Searching from both
 * ends visits about the square root of what one end would on a well-connected graph. The path depends only on the
 * graph and on `prefer`, not on the order of the rows, so an edited graph gives the same one as a fresh reading.
 * After `maxWork` slots it gives up, and returns nothing too.
 */
export function twoWaySearch(
  ahead: Frontier,
  behind: Frontier,
  rank: Float64Array,
  prefer: Preference,
  maxWork = Infinity,
): Int32Array | undefined {
  const lowest = rank[ahead.newest(0)];
  const highest = rank[behind.newest(0)];
  let meeting = meetingOf(ahead, behind, prefer);
  while (meeting < 0) {
    const side = ahead.width <= behind.width ? ahead : behind;
    if (side.width === 0 || ahead.work + behind.work > maxWork) return undefined;
    side.advance(rank, lowest, highest);
    meeting = meetingOf(side, side === ahead ? behind : ahead, prefer);
  }

  const middle = ahead.distance(meeting);
  const path = new Int32Array(middle + behind.distance(meeting) + 1);
  path[middle] = meeting;
  for (let at = middle; at > 0; at--) path[at - 1] = stepBack(path[at], ahead, behind, prefer);
  for (let at = middle + 1; at < path.length; at++) path[at] = stepBack(path[at - 1], behind, ahead, prefer);
  return path;
}

/** Returns every vertex on any shortest path, from the frontiers of a `twoWaySearch` that has just found one. */
export function shortestPathVertices(ahead: Frontier, behind: Frontier): number[] {
  const meetings = Array.from(ahead.reached).filter((vertex) => behind.distance(vertex) >= 0);
  const found = new Set(meetings);
  for (const [side, opposite] of [
    [ahead, behind],
    [behind, ahead],
  ]) {
    const { start, end, neighbors } = opposite.rows;
    const pending = [...meetings];
    for (let vertex = pending.pop(); vertex !== undefined; vertex = pending.pop()) {
      const wanted = side.distance(vertex) - 1;
      for (let slot = start[vertex]; wanted >= 0 && slot < end[vertex]; slot++) {
        const next = neighbors[slot];
        if (side.distance(next) !== wanted || found.has(next)) continue;
        found.add(next);
        pending.push(next);
      }
    }
  }
  return [...found];
}

function meetingOf(side: Frontier, other: Frontier, prefer: Preference): number {
  let best = -1;
  for (let index = 0; index < side.width; index++) {
    const vertex = side.newest(index);
    if (other.distance(vertex) >= 0 && (best < 0 || prefer(vertex, best))) best = vertex;
  }
  return best;
}

/** The neighbour of `vertex` that is one hop nearer to the origin of `side`. */
function stepBack(vertex: number, side: Frontier, opposite: Frontier, prefer: Preference): number {
  const { start, end, neighbors } = opposite.rows;
  const wanted = side.distance(vertex) - 1;
  let best = -1;
  for (let slot = start[vertex]; slot < end[vertex]; slot++) {
    const next = neighbors[slot];
    if (side.distance(next) === wanted && (best < 0 || prefer(next, best))) best = next;
  }
  return best;
}
