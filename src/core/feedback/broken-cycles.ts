import type { CompactGraph } from '../compact-graph';
import type { Cycle } from '../walk';
import { CycleFinder } from './cycle-finder';

/** Shows why each of some feedback edges is needed: the shortest cycle that it alone would close if it were put back. */
export class BrokenCycles {
  private readonly finder: CycleFinder;

  constructor(
    private readonly graph: CompactGraph,
    removed: Int32Array,
  ) {
    const lengths = new Float64Array(graph.edgeCount).fill(1);
    for (const edge of removed) lengths[edge] = Infinity;
    this.finder = new CycleFinder(graph, lengths);
  }

  /** The work so far, in steps of `Effort`. */
  get steps(): number {
    return this.finder.steps;
  }

  /** It starts with `edge`. O(E log V) at worst. */
  of(edge: number): Cycle {
    const edges = this.finder.through(edge)!;
    const vertices = [this.graph.from[edge]];
    for (const each of edges.slice(0, -1)) vertices.push(this.graph.opposite(each, vertices[vertices.length - 1]));
    return { vertices, edges };
  }
}
