import type { CompactGraph } from '../compact-graph';
import { indicesWhere, positionsIn } from '../indices';

/** The best order found so far, with the edges that lead backwards in it. */
export class Incumbent {
  order!: Int32Array;
  backward!: Int32Array;
  weight = Infinity;

  constructor(
    private readonly graph: CompactGraph,
    order: Int32Array,
  ) {
    this.offer(order);
  }

  /** Takes `order` if it is no worse, and says whether it is better. */
  offer(order: Int32Array): boolean {
    const { graph } = this;
    const position = positionsIn(order, order.length);
    const backward = indicesWhere(graph.edgeCount, (edge) => position[graph.from[edge]] > position[graph.to[edge]]);
    const weight = backward.reduce((sum, edge) => sum + graph.weight(edge), 0);
    const before = this.weight;
    if (weight <= before) Object.assign(this, { order, backward, weight });
    return weight < before;
  }
}
