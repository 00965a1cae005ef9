// What `dot` will make of a scene: which nodes share a rank, and how large the picture gets.
import type { CompactGraph } from '../core/compact-graph';
import { depthFirst } from '../core/depth-first';
import { groupBy } from '../core/groups';
import { countOfValues, indices, sortedByKey } from '../core/indices';
import { sizeOf, SMALL_FONT_SIZE, type Size, type Spacing } from './measures';
import type { Scene } from './scene';
import { textWidth } from './text';

/** Ranks much as `dot` will: longest paths, without the edges that lead back in a depth-first walk. */
export function estimateRanks(graph: CompactGraph): Int32Array {
  const { start, end, neighbors } = graph.forward;
  const { finished, postorder } = depthFirst(graph);
  const ranks = new Int32Array(graph.vertexCount);
  const headsOf = (node: number): Int32Array =>
    neighbors.subarray(start[node], end[node]).filter((head) => finished[head] < finished[node]);
  for (const node of postorder.toReversed()) {
    for (const head of headsOf(node)) ranks[head] = Math.max(ranks[head], ranks[node] + 1);
  }
  // To keep edges short, `dot` moves a node with more edges out than in up to its heads.
  for (const node of postorder) {
    const heads = headsOf(node);
    if (heads.length > graph.inDegree(node))
      ranks[node] = heads.reduce((least, head) => Math.min(least, ranks[head]), Infinity) - 1;
  }
  return ranks;
}

/** The extent of a node across its rank, and along the flow. */
function extentsOf({ width, height }: Size, isSideways: boolean): [number, number] {
  return isSideways ? [height, width] : [width, height];
}

/** The size of a picture with these ranks. Nodes whose rank is negative are left out. */
export function layeredSize(scene: Scene, ranks: Int32Array, spacing: Spacing, isSideways: boolean): Size {
  const count = countOfValues(ranks);
  const [breadths, depths, gaps] = [0, 0, spacing.betweenRanks].map((value) => new Float64Array(count).fill(value));
  scene.nodes.forEach((node, index) => {
    if (ranks[index] < 0) return;
    const [across, along] = extentsOf(sizeOf(node, spacing), isSideways);
    breadths[ranks[index]] += across + spacing.betweenNodes;
    depths[ranks[index]] = Math.max(depths[ranks[index]], along);
  });
  // An edge takes room in each rank that it passes. They are counted where they start and end, and then summed.
  const passing = new Int32Array(count + 1);
  for (const { from, to, label } of scene.edges) {
    const [low, high] = [Math.min(ranks[from], ranks[to]), Math.max(ranks[from], ranks[to])];
    if (low < 0 || low === high) continue;
    passing[low + 1]++;
    passing[high]--;
    const labelDepth = !label ? 0 : SMALL_FONT_SIZE * (isSideways ? textWidth(label) : 1.2);
    gaps[low] = Math.max(gaps[low], spacing.betweenRanks + labelDepth);
  }
  let [breadth, length] = [1, 1];
  for (let rank = 0, lines = 0; rank < count; rank++) {
    lines += passing[rank];
    breadth = Math.max(breadth, breadths[rank] + lines * (spacing.betweenNodes + 1));
    length += depths[rank] + (rank + 1 < count ? gaps[rank] : 0);
  }
  return isSideways ? { width: length, height: breadth } : { width: breadth, height: length };
}

/**
 * A rank for each node, such that each band has ranks of its own. A band takes several where it is broader than
 * `maxBreadth`, or where edges join its nodes.
 */
export function ranksOfBands(
  scene: Scene,
  graph: CompactGraph,
  spacing: Spacing,
  isSideways: boolean,
  maxBreadth: number,
): Int32Array {
  const { start, end, neighbors } = graph.undirected().forward;
  const bandOf = Int32Array.from(scene.nodes, ({ band = 0 }) => band);
  const bands = groupBy(bandOf, countOfValues(bandOf), sortedByKey(indices(bandOf.length), estimateRanks(graph)));
  const breadthOf = (node: number): number =>
    extentsOf(sizeOf(scene.nodes[node], spacing), isSideways)[0] + spacing.betweenNodes;
  const ranks = new Int32Array(bandOf.length).fill(-1);
  for (let band = 0, first = 0; band < bands.count; band++) {
    const members = bands.get(band);
    const total = members.reduce((sum, node) => sum + breadthOf(node), 0);
    const share = total / Math.ceil(total / maxBreadth);
    const used: number[] = [];
    for (const node of members) {
      const lastJoined = neighbors
        .subarray(start[node], end[node])
        .reduce((last, each) => Math.max(last, ranks[each]), -1);
      let row = Math.max(0, lastJoined + 1 - first);
      while (used[row] + breadthOf(node) / 2 > share) row++;
      used[row] = (used[row] ?? 0) + breadthOf(node);
      ranks[node] = first + row;
    }
    first += used.length;
  }
  return ranks;
}
