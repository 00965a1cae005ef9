// Places the nodes of each band in rows that wrap like text. `dot` cannot: it would route every edge between them.
import type { CompactGraph } from '../core/compact-graph';
import { groupBy } from '../core/groups';
import type { Point } from './geometry';
import { DENSE, sizeOf, type Size } from './measures';
import type { Scene } from './scene';

const GAP = { width: 8, height: 5 };
const BETWEEN_BANDS = 24;

/** Each node lies near the nodes of earlier bands that it is joined to. No row is much wider than `maxWidth`. */
export function bandGrid(
  { nodes, bands = [] }: Scene,
  graph: CompactGraph,
  maxWidth: number,
): { places: Point[]; size: Size } {
  const { start, end, neighbors } = graph.undirected().forward;
  const members = groupBy(
    Int32Array.from(nodes, ({ band = 0 }) => band),
    bands.length,
  );
  const sizes = nodes.map((node) => sizeOf(node, DENSE));
  const widthOf = (row: readonly number[]): number => row.reduce((sum, node) => sum + sizes[node].width + GAP.width, 0);
  const places: Point[] = [];
  const pullOn = (node: number): number => {
    if (nodes[node].folded !== undefined) return maxWidth;
    const xs = Array.from(neighbors.subarray(start[node], end[node])).flatMap((other) => places[other]?.x ?? []);
    return xs.reduce((sum, x) => sum + x / xs.length, 0);
  };

  let [width, top] = [0, 0];
  for (let band = 0; band < bands.length; band++) {
    const pulls = new Map(Array.from(members.get(band), (node) => [node, pullOn(node)]));
    const sorted = [...pulls.keys()].sort((a, b) => pulls.get(a)! - pulls.get(b)!);
    const rows = Array.from({ length: Math.ceil(widthOf(sorted) / maxWidth) }, (): number[] => []);
    for (const node of sorted) rows.reduce((least, row) => (widthOf(row) < widthOf(least) ? row : least)).push(node);
    for (const row of rows.filter(({ length }) => length > 0)) {
      const height = Math.max(...row.map((node) => sizes[node].height));
      let left = -widthOf(row) / 2;
      for (const node of row) {
        places[node] = { x: left + sizes[node].width / 2, y: top + height / 2 };
        left += sizes[node].width + GAP.width;
      }
      width = Math.max(width, widthOf(row));
      top += height + GAP.height;
    }
    top += BETWEEN_BANDS - GAP.height;
  }
  return { places, size: { width, height: top } };
}
