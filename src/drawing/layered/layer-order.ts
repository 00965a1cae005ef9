// The order of the items in each layer, and the moves that lower its crossings.
import { CompactGraph } from '../../core/compact-graph';
import type { NeighborLists } from '../../core/adjacency';
import type { Hierarchy } from './hierarchy';

/** An item is sifted no further once that has added this many crossings, and two for each of its segments. */
const MAX_SETBACK = 3;
const MAX_SIFTING_DISTANCE = 40;

/** The neighbours in the layer above, or in that below. */
interface Side extends NeighborLists {
  /** An item's only neighbour, or else -1. Most items are a piece of an edge, and have one. */
  readonly only: Int32Array;
}

function sideOf({ start, end, neighbors }: NeighborLists): Side {
  return { start, end, neighbors, only: start.map((slot, item) => (end[item] === slot + 1 ? neighbors[slot] : -1)) };
}

/** The items of a cluster stay together in each layer, and the clusters have the same order in all. */
export class LayerOrder {
  readonly layers: number[][];
  /** Each item's place in its layer. */
  readonly positions: Int32Array;
  /** The steps taken so far. */
  work = 0;
  private readonly up: Side;
  private readonly down: Side;
  private readonly clusterOf: Int32Array;
  /** What the clusters are sorted by. Until they have one, their items move freely. */
  private clusterKeys: Map<number, number> | undefined;

  constructor(
    private readonly hierarchy: Hierarchy,
    private readonly random: () => number,
  ) {
    const { items, chains, layerCount } = hierarchy;
    const segments = chains.flat();
    const { forward, backward } = new CompactGraph({
      vertexCount: items.length,
      from: Int32Array.from(segments, ({ top }) => top),
      to: Int32Array.from(segments, ({ bottom }) => bottom),
    });
    [this.down, this.up] = [sideOf(forward), sideOf(backward)];
    this.clusterOf = Int32Array.from(items, ({ cluster }) => cluster);
    this.layers = Array.from({ length: layerCount }, (): number[] => []);
    this.positions = Int32Array.from(items, ({ layer }, item) => this.layers[layer].push(item) - 1);
  }

  /** Sorts each layer by a key for each item, whatever their clusters. */
  arrange(keys: ArrayLike<number>): void {
    this.clusterKeys = undefined;
    for (const layer of this.layers) this.sort(layer, keys);
  }

  /** Brings the items of each cluster together. `keyOf` is comparable from layer to layer. */
  gatherClusters(keyOf: (item: number) => number): void {
    if (this.hierarchy.spans.size === 0) return;
    const keys = Array.from(this.positions, (_, item) => keyOf(item));
    this.clusterKeys = this.meansOfClusters([...keys.keys()].slice(0, this.hierarchy.nodeCount), keys);
    for (const layer of this.layers) this.sort(layer, keys);
  }

  /** Sorts layer after layer by the barycentres of the neighbours in the one before. */
  sweep(isDownward: boolean): void {
    const { positions } = this;
    const { start, end, neighbors } = isDownward ? this.up : this.down;
    const keys = new Float64Array(positions.length);
    for (const layer of isDownward ? this.layers : this.layers.toReversed()) {
      // An item without such neighbours stays beside the one before it.
      let key = -1;
      for (const item of layer) {
        let sum = 0;
        for (let slot = start[item]; slot < end[item]; slot++) sum += positions[neighbors[slot]];
        keys[item] = key = end[item] > start[item] ? sum / (end[item] - start[item]) : key;
      }
      this.sort(layer, keys);
    }
    this.work += 20 * positions.length;
  }

  /**
   * Moves each item that `moves` to the place in its layer where it crosses least. Up to `noise` is added to the
   * crossings of each place, so that it may take an equal or a worse one. Gives the change in crossings.
   */
  sift(noise: number, moves?: (item: number) => boolean): number {
    let change = 0;
    for (const layer of this.layers) {
      for (const item of layer.slice()) if (!moves || moves(item)) change += this.siftItem(layer, item, noise);
    }
    return change;
  }

  /** By the accumulator tree of Barth, Jünger and Mutzel. O(E log V). */
  crossings(): number {
    const { positions, layers } = this;
    const { start, end, neighbors } = this.down;
    let count = 0;
    for (let at = 1; at < layers.length; at++) {
      const size = layers[at].length;
      // Counts the segments so far that end further on than a position.
      const tree = new Int32Array(size + 1);
      for (const item of layers[at - 1]) {
        for (let slot = start[item]; slot < end[item]; slot++) {
          for (let node = size - 1 - positions[neighbors[slot]]; node > 0; node &= node - 1) count += tree[node];
        }
        for (let slot = start[item]; slot < end[item]; slot++) {
          for (let node = size - positions[neighbors[slot]]; node <= size; node += node & -node) tree[node]++;
        }
      }
    }
    this.work += 4 * positions.length;
    return count;
  }

  private siftItem(layer: number[], item: number, noise: number): number {
    const { positions, clusterOf, up, down, random } = this;
    const from = positions[item];
    const cluster = clusterOf[item];
    const degree = up.end[item] - up.start[item] + down.end[item] - down.start[item];
    let best = from;
    let bestChange = 0;
    let lowest = noise > 0 ? noise * random() : 0;
    for (let step = -1; step <= 1; step += 2) {
      const last = Math.max(0, Math.min(layer.length - 1, from + step * MAX_SIFTING_DISTANCE));
      for (let to = from, change = 0; to !== last && change <= MAX_SETBACK + 2 * degree;) {
        const other = layer[(to += step)];
        if (cluster >= 0 && clusterOf[other] !== cluster) break;
        change += step * (passingCost(up, positions, item, other) + passingCost(down, positions, item, other));
        this.work += 1 + degree;
        if (cluster < 0 && clusterOf[other] >= 0 && clusterOf[other] === clusterOf[layer[to + step]]) continue;
        const cost = noise > 0 ? change + noise * random() : change;
        if (cost >= lowest) continue;
        best = to;
        bestChange = change;
        lowest = cost;
      }
    }
    for (let at = from, step = Math.sign(best - from); at !== best; at += step) {
      positions[(layer[at] = layer[at + step])] = at;
    }
    positions[(layer[best] = item)] = best;
    return bestChange;
  }

  private sort(layer: number[], keys: ArrayLike<number>): void {
    const { clusterOf, clusterKeys } = this;
    layer.sort((a, b) => keys[a] - keys[b]);
    if (clusterKeys) {
      // The clusters take the places of their means, in the order that they have in every layer.
      const means = this.meansOfClusters(layer, keys);
      const places = [...means.values()].sort((a, b) => a - b);
      const inOrder = [...means.keys()].sort((a, b) => clusterKeys.get(a)! - clusterKeys.get(b)! || a - b);
      const turns = new Map(inOrder.map((cluster, turn) => [cluster, turn]));
      const turnOf = (item: number): number => turns.get(clusterOf[item]) ?? -1;
      const placeOf = (item: number): number => places[turnOf(item)] ?? keys[item];
      layer.sort((a, b) => placeOf(a) - placeOf(b) || turnOf(a) - turnOf(b));
    }
    for (let at = 0; at < layer.length; at++) this.positions[layer[at]] = at;
  }

  private meansOfClusters(items: readonly number[], keys: ArrayLike<number>): Map<number, number> {
    const totals = new Map<number, { sum: number; count: number }>();
    for (const item of items) {
      const cluster = this.clusterOf[item];
      const { sum = 0, count = 0 } = totals.get(cluster) ?? {};
      if (cluster >= 0) totals.set(cluster, { sum: sum + keys[item], count: count + 1 });
    }
    return new Map(Array.from(totals, ([cluster, { sum, count }]) => [cluster, sum / count]));
  }
}

/** How many more crossings there are on one side, once `item` has gone from before `other` to after it. */
function passingCost(
  { start, end, neighbors, only }: Side,
  positions: Int32Array,
  item: number,
  other: number,
): number {
  if ((only[item] | only[other]) >= 0) return sign(positions[only[other]] - positions[only[item]]);
  let cost = 0;
  for (let own = start[item]; own < end[item]; own++) {
    const position = positions[neighbors[own]];
    for (let slot = start[other]; slot < end[other]; slot++) cost += sign(positions[neighbors[slot]] - position);
  }
  return cost;
}

/** Without a branch, which the processor would guess wrong half of the time. */
function sign(value: number): number {
  return (value >> 31) - ((0 - value) >> 31);
}
