import type { CompactGraph } from '../compact-graph';
import { indices, sortedByKey } from '../indices';
import { seededRandom } from '../random';
import type { Effort } from './effort';

/** Temperatures, as multiples of a typical weight. Above the first an order melts, and below the last it is frozen. */
export const HOT = 0.6;
export const WARM = 0.25;
const COLD = 0.11;

/** Without any heat, the first few sweeps bring most of the gain. */
export const QUICK_SWEEPS = 4;

/** What sorting and weighing one edge of one vertex costs, in steps of `Effort`. */
const STEPS_PER_SLOT = 12;

/** e⁻ˣ at x = index / RESOLUTION. Past the table's end it counts as 0. */
const RESOLUTION = 16;
const BOLTZMANN = Float64Array.from({ length: 20 * RESOLUTION }, (_, index) => Math.exp(-index / RESOLUTION));

export function stepsPerSweep(graph: CompactGraph): number {
  return 2 * STEPS_PER_SLOT * graph.edgeCount;
}

/**
 * Simulated annealing on an order of the vertices, towards the least weight that leads backwards. Each vertex has a
 * position between 0 and 1, so that moving one shifts no other. A sweep moves each in turn into a gap between its
 * neighbours, drawn by the gap's width and cost (Gibbs sampling), in O(E log V). The graph has no self-loop.
 */
export class Annealing {
  private readonly position: Float64Array;
  private readonly start: Int32Array;
  private readonly end: Int32Array;
  /** Each row stays sorted by position from its last visit, so that sorting it again is quick. */
  private readonly neighbors: Int32Array;
  /** What it costs to pass the neighbour from left to right: the edge's weight, negative for an edge that comes in. */
  private readonly passingCost: Float64Array;
  private readonly bounds: Float64Array;
  private readonly gapCost: Float64Array;
  private readonly cumulativeOdds: Float64Array;
  private readonly random = seededRandom(1);

  constructor(private readonly graph: CompactGraph) {
    const { start, end, neighbors, edges } = graph.undirected().forward;
    this.position = new Float64Array(graph.vertexCount);
    this.start = start;
    this.end = end;
    this.neighbors = neighbors.slice();
    this.passingCost = new Float64Array(edges.length);
    for (let slot = 0; slot < edges.length; slot++) {
      const weight = graph.weight(edges[slot]);
      this.passingCost[slot] = graph.to[edges[slot]] === neighbors[slot] ? weight : -weight;
    }
    const maxDegree = start.reduce((most, first, vertex) => Math.max(most, end[vertex] - first), 0);
    this.bounds = new Float64Array(maxDegree + 2);
    this.gapCost = new Float64Array(maxDegree + 1);
    this.cumulativeOdds = new Float64Array(maxDegree + 1);
  }

  /** Returns `order` after cooling from `temperature`. The last sweeps make no move for the worse. */
  run(order: Int32Array, sweeps: number, temperature: number, effort?: Effort): Int32Array {
    const { graph, position } = this;
    for (let at = 0; at < order.length; at++) position[order[at]] = (at + 0.5) / order.length;
    const coolingSweeps = temperature > 0 ? Math.floor(0.9 * sweeps) : 0;
    const { light, typical } = coolingSweeps > 0 ? weightScale(graph) : { light: 1, typical: 1 };
    const [first, last] = [temperature * typical, COLD * light];
    for (let sweep = 0; sweep < sweeps && !effort?.isUsedUp; sweep++) {
      const now = sweep < coolingSweeps ? first * (last / first) ** (sweep / coolingSweeps) : 0;
      const coldness = Math.min(RESOLUTION / now, Number.MAX_VALUE);
      for (let vertex = 0; vertex < order.length; vertex++) this.move(vertex, coldness);
      effort?.spend(stepsPerSweep(graph));
    }
    return sortedByKey(indices(order.length), position);
  }

  private move(vertex: number, coldness: number): void {
    const { position, passingCost, bounds, gapCost, cumulativeOdds } = this;
    const first = this.start[vertex];
    const degree = this.end[vertex] - first;
    this.sortRow(first, degree);
    let least = 0;
    for (let gap = 1, cost = 0; gap <= degree; gap++) {
      gapCost[gap] = cost += passingCost[first + gap - 1];
      if (cost < least) least = cost;
    }
    let total = 0;
    for (let gap = 0; gap <= degree; gap++) {
      const excess = (gapCost[gap] - least) * coldness;
      if (excess < BOLTZMANN.length) total += BOLTZMANN[excess | 0] * (bounds[gap + 1] - bounds[gap]);
      cumulativeOdds[gap] = total;
    }
    if (total === 0) return;
    const drawn = this.random() * total;
    let gap = 0;
    while (gap < degree && cumulativeOdds[gap] <= drawn) gap++;
    position[vertex] = bounds[gap] + (bounds[gap + 1] - bounds[gap]) * this.random();
  }

  /** Shellsort, which is insertion sort for a short row. It leaves the positions in `bounds`, between a 0 and a 1. */
  private sortRow(first: number, degree: number): void {
    const { position, neighbors, passingCost, bounds } = this;
    for (let at = 0; at < degree; at++) bounds[at + 1] = position[neighbors[first + at]];
    bounds[degree + 1] = 1;
    let stride = 1;
    while (stride < degree >> 4) stride = 3 * stride + 1;
    for (; stride > 0; stride = (stride / 3) | 0) {
      for (let at = stride; at < degree; at++) {
        const key = bounds[at + 1];
        if (bounds[at + 1 - stride] <= key) continue;
        const neighbor = neighbors[first + at];
        const cost = passingCost[first + at];
        let hole = at;
        for (; hole >= stride && bounds[hole + 1 - stride] > key; hole -= stride) {
          bounds[hole + 1] = bounds[hole + 1 - stride];
          neighbors[first + hole] = neighbors[first + hole - stride];
          passingCost[first + hole] = passingCost[first + hole - stride];
        }
        bounds[hole + 1] = key;
        neighbors[first + hole] = neighbor;
        passingCost[first + hole] = cost;
      }
    }
  }
}

/** Quantiles, as a few huge weights that mean "never remove this" would swamp a mean. */
function weightScale({ weights }: CompactGraph): { light: number; typical: number } {
  const sorted = weights?.filter((weight) => weight > 0).sort();
  if (!sorted?.length) return { light: 1, typical: 1 };
  return { light: sorted[sorted.length >> 3], typical: sorted[sorted.length >> 1] };
}
