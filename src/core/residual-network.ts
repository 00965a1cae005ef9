import type { CompactGraph } from './compact-graph';

/**
 * Two arcs for each edge, in rows by vertex: one with the room that is left, and its mate with the flow that can be
 * taken back. An undirected edge has such a pair each way, so that a small flow is never lost beside a huge capacity.
 */
export class ResidualNetwork {
  readonly firstArc: Int32Array;
  readonly head: Int32Array;
  readonly mate: Int32Array;
  readonly room: Float64Array;
  /** The arc along each edge, and after those, if the graph is undirected, the arc against each. */
  private readonly arcOf: Int32Array;

  constructor(private readonly graph: CompactGraph) {
    const { vertexCount, edgeCount, from, to } = graph;
    const ways = graph.directed ? 1 : 2;
    const firstArc = (this.firstArc = new Int32Array(vertexCount + 2));
    for (let edge = 0; edge < edgeCount; edge++) {
      firstArc[from[edge] + 2] += ways;
      firstArc[to[edge] + 2] += ways;
    }
    for (let vertex = 2; vertex < firstArc.length; vertex++) firstArc[vertex] += firstArc[vertex - 1];
    this.arcOf = new Int32Array(ways * edgeCount);
    this.head = new Int32Array(2 * this.arcOf.length);
    this.mate = new Int32Array(this.head.length);
    this.room = new Float64Array(this.head.length);
    this.addArcs(from, to, 0);
    if (!graph.directed) this.addArcs(to, from, edgeCount);
  }

  /** What each edge carries from its `from` to its `to`. */
  flows(): Float64Array {
    const { graph, arcOf, mate, room } = this;
    const flows = new Float64Array(graph.edgeCount);
    for (let edge = 0; edge < flows.length; edge++) {
      // Rounding may have left the mate a trace away from the capacity.
      const carried = (arc: number): number =>
        room[arc] === 0 ? graph.weight(edge) : Math.min(graph.weight(edge), room[mate[arc]]);
      flows[edge] = carried(arcOf[edge]) - (graph.directed ? 0 : carried(arcOf[flows.length + edge]));
    }
    return flows;
  }

  /** Filling the rows moves each entry of `firstArc` from its row's start to the next row's. */
  private addArcs(tails: Int32Array, heads: Int32Array, offset: number): void {
    const { graph, firstArc, head, mate, room, arcOf } = this;
    for (let edge = 0; edge < tails.length; edge++) {
      const arc = (arcOf[offset + edge] = firstArc[tails[edge] + 1]++);
      const back = (mate[arc] = firstArc[heads[edge] + 1]++);
      mate[back] = arc;
      head[arc] = heads[edge];
      head[back] = tails[edge];
      room[arc] = graph.weight(edge);
    }
  }
}
