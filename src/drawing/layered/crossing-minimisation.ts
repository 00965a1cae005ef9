// Orders the layers from several starts, each by barycentres and then by sifting that is annealed.
import { seededRandom } from '../../core/random';
import { shuffledIndices } from '../../core/shuffle';
import type { Hierarchy } from './hierarchy';
import { LayerOrder } from './layer-order';
import type { PieceOptions } from './layering';

/** Effort is counted in steps and not in time, so that a graph has the same picture on any machine. */
const MAX_WORK = 12_000_000;
/** A small graph needs far less. */
const WORK_PER_CUBED_ITEM = 4;
const MAX_STARTS = 24;
const SWEEPS = 10;
const SIFTING_PASSES = 60;
/** In crossings: the noise of the first pass. It falls to nothing. */
const FIRST_NOISE = 8;
/** What keeping the order of the picture before may cost, against an order that is made afresh. */
const MAX_CROSSINGS_FACTOR = 1.2;
const SPARE_CROSSINGS = 1;

/** The items of each layer, in order. */
export type Layers = readonly (readonly number[])[];

interface Candidate {
  readonly layers: Layers;
  readonly crossings: number;
}

/** If `ordered`, the order of a depth-first walk is final. */
export function orderLayers(hierarchy: Hierarchy, { before, share }: PieceOptions, ordered = false): Layers {
  const search = new Search(hierarchy, Math.min(share * MAX_WORK, WORK_PER_CUBED_ITEM * hierarchy.items.length ** 3));
  if (ordered) return search.walked().layers;
  const kept = before ? search.kept(before) : [];
  if (kept.at(0)?.crossings === 0) return kept[0].layers;
  const fresh = search.fresh();
  const allowed = MAX_CROSSINGS_FACTOR * fresh.crossings + SPARE_CROSSINGS;
  return (kept.find(({ crossings }) => crossings <= allowed) ?? fresh).layers;
}

class Search {
  private readonly order: LayerOrder;
  private readonly random = seededRandom(1);

  constructor(
    private readonly hierarchy: Hierarchy,
    private readonly maxWork: number,
  ) {
    this.order = new LayerOrder(hierarchy, this.random);
  }

  /** The order of a depth-first walk, in which a tree has no crossings and its branches follow the text. */
  walked(): Candidate {
    const { items, nodeCount } = this.hierarchy;
    const keys = new Int32Array(items.length).fill(items.length);
    const stack = [...items.keys()].filter((item) => item < nodeCount && items[item].above.length === 0).reverse();
    for (let count = 0; stack.length > 0;) {
      const item = stack.pop()!;
      if (keys[item] < items.length) continue;
      keys[item] = count++;
      for (const { bottom } of items[item].below.toReversed()) stack.push(bottom);
    }
    this.order.arrange(keys);
    this.order.gatherClusters((item) => keys[item]);
    return this.candidate();
  }

  fresh(): Candidate {
    const { order } = this;
    const { items } = this.hierarchy;
    order.work = 0;
    let best = this.walked();
    for (let start = 0; start < MAX_STARTS && best.crossings > 0 && (start === 0 || this.hasWorkLeft); start++) {
      if (start > 0) order.arrange(shuffledIndices(items.length, this.random));
      for (let sweep = 0; sweep < SWEEPS; sweep++) {
        if (start > 0 && sweep === SWEEPS / 2) {
          order.gatherClusters((item) => (order.positions[item] + 0.5) / order.layers[items[item].layer].length);
        }
        order.sweep((start + sweep) % 2 === 0);
      }
      const found = this.annealed();
      if (found.crossings < best.crossings) best = found;
    }
    return best;
  }

  /** The order of the picture before with what is new fitted in, and the same after each move that saves a crossing. */
  kept(before: readonly (number | undefined)[]): Candidate[] {
    const { order } = this;
    const keys = keysBetween(this.hierarchy, before);
    order.arrange(keys);
    order.gatherClusters((item) => keys[item]);
    const fitted = this.annealed((item) => before[item] === undefined);
    order.arrange(keysOf(fitted.layers));
    this.descend();
    return [fitted, this.candidate()];
  }

  private get hasWorkLeft(): boolean {
    return this.order.work < this.maxWork;
  }

  private annealed(moves?: (item: number) => boolean): Candidate {
    const { order } = this;
    const first = this.candidate();
    const [workBefore, workLeft] = [order.work, this.maxWork - order.work];
    let { crossings } = first;
    for (let pass = 0, progress = 0; progress < 1 && crossings > 0; pass++) {
      crossings += order.sift(FIRST_NOISE * (1 - progress), moves);
      // It cools the faster where the work would not last.
      progress = Math.max((pass + 1) / SIFTING_PASSES, workLeft > 0 ? (order.work - workBefore) / workLeft : 1);
    }
    this.descend(moves);
    const last = this.candidate();
    return last.crossings < first.crossings ? last : first;
  }

  private descend(moves?: (item: number) => boolean): void {
    while (this.order.sift(0, moves) < 0 && this.hasWorkLeft);
  }

  private candidate(): Candidate {
    return { layers: this.order.layers.map((layer) => layer.slice()), crossings: this.order.crossings() };
  }
}

function keysOf(layers: Layers): number[] {
  const keys: number[] = [];
  for (const layer of layers) layer.forEach((item, position) => (keys[item] = position));
  return keys;
}

/** A place for each item: a new node lies at a neighbour, and an edge runs straight between its ends. */
function keysBetween({ items, chains }: Hierarchy, before: readonly (number | undefined)[]): number[] {
  const end = before.reduce((most: number, place) => Math.max(most, place ?? most), -Number.MAX_SAFE_INTEGER);
  const keys = items.map((_, item) => before[item] ?? end);
  const routes = chains.filter(({ length }) => length > 0);
  for (const chain of routes) {
    const [first, last] = [chain[0].top, chain.at(-1)!.bottom];
    keys[first] = before[first] ?? before[last] ?? keys[first];
    keys[last] = before[last] ?? before[first] ?? keys[last];
  }
  for (const chain of routes) {
    const [first, last] = [keys[chain[0].top], keys[chain.at(-1)!.bottom]];
    chain.forEach(({ top }, at) => (keys[top] = first + ((last - first) * at) / chain.length));
  }
  return keys;
}
