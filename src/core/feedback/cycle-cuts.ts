import type { CompactGraph } from '../compact-graph';
import type { CoveringProgram } from './covering-program';
import { CycleFinder } from './cycle-finder';
import type { Effort } from './effort';

const CYCLES_PER_EDGE = 2;
const MAX_NEW_ROWS = 1_000;
const MAX_IDLENESS = 3;
const MAX_POOL_SIZE = 20_000;
/** With more violated cycles than this from the pool, the graph is not searched. */
const ENOUGH_FROM_POOL = 5;
/** A cycle is violated if its values add up to less. Those nearer to 1 would hardly raise the bound. */
const MAX_SUM = 0.98;
/** How many edges with weight to spare count as much as one whose weight the known cycles have used up. */
const LOADED_HOPS = 10;

/** The separation step of branch and cut: it finds cycles that a fractional solution leaves unbroken. */
export class CycleCuts {
  private readonly finder: CycleFinder;
  /** Cycles that were rows once. Checking them is far cheaper than finding them again. */
  private pool: (readonly number[])[] = [];
  private turn = 0;

  constructor(
    private readonly graph: CompactGraph,
    private readonly effort: Effort,
  ) {
    this.finder = new CycleFinder(graph, new Float64Array(graph.edgeCount));
  }

  /** Adds violated cycles as rows, and says whether it found any. Every cycle has an edge among `closing`. */
  addTo(program: CoveringProgram, closing: Int32Array, reducedCosts: Float64Array): boolean {
    const dropped = program.dropIdleRows(MAX_IDLENESS);
    let added = 0;
    this.effort.spend(40 * this.pool.length);
    this.pool = this.pool.slice(-MAX_POOL_SIZE).filter((cycle) => {
      if (added > closing.length || program.sumOf(cycle) >= MAX_SUM) return true;
      program.addRow(cycle);
      added++;
      return false;
    });
    for (const cycle of dropped) this.pool.push(cycle);
    return added > ENOUGH_FROM_POOL || added + this.search(program, closing, reducedCosts) > 0;
  }

  private search(program: CoveringProgram, closing: Int32Array, reducedCosts: Float64Array): number {
    const { graph, finder, effort } = this;
    const { lengths } = finder;
    const { values } = program;
    // Most values are 0. A trace of length breaks the ties in favour of short cycles that avoid the known ones.
    const hop = 0.01 / graph.vertexCount;
    for (let edge = 0; edge < lengths.length; edge++) {
      const load = reducedCosts[edge] > 0 ? Math.max(0, 1 - reducedCosts[edge] / graph.weight(edge)) : 1;
      lengths[edge] = Math.max(0, values[edge]) + hop * (1 + LOADED_HOPS * load);
    }
    effort.spend(4 * lengths.length);
    let added = 0;
    for (let left = closing.length; left > 0 && added < MAX_NEW_ROWS && !effort.isUsedUp; left--) {
      const first = closing[this.turn++ % closing.length];
      const before = finder.steps;
      for (let count = 0; count < CYCLES_PER_EDGE; count++, added++) {
        const cycle = finder.through(first, MAX_SUM - values[first]);
        if (!cycle) break;
        program.addRow(cycle);
        for (const edge of cycle) lengths[edge] += 2 * LOADED_HOPS * hop;
      }
      effort.spend(finder.steps - before);
    }
    return added;
  }
}
