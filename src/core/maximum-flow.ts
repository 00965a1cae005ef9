import type { CompactGraph } from './compact-graph';
import { indicesWhere } from './indices';
import type { Progress } from './progress';
import { ResidualNetwork } from './residual-network';
import { Unfit } from './unfit';
import { requireNoNegativeWeight, scaledWeights, unscale } from './weights';

export interface Flow {
  readonly value: number;
  /** For each edge. It is negative where an undirected edge carries flow from its `to` to its `from`. */
  readonly flow: Float64Array;
  /** What more each edge could carry from its `from` to its `to`. */
  readonly residual: Float64Array;
  /** 1 for each vertex on the source's side of the minimum cut that lies nearest the source. */
  readonly isSourceSide: Uint8Array;
  /** The edges, rising, that leave that side. Their capacities add up to the value. */
  readonly cut: Int32Array;
}

/**
 * Returns a maximum flow and a minimum cut, with weights as capacities. Dinic's algorithm: O(V²·E) at worst, and far
 * less on most graphs. Throws `Unfit` for a negative capacity, or if the source is the sink.
 *
 * @example const { value, cut } = maximumFlow(graph, 0, 5);
 */
export function maximumFlow(graph: CompactGraph, source: number, sink: number, progress?: Progress): Flow {
  if (source === sink) throw new Unfit('The source and the sink must be different vertices');
  requireNoNegativeWeight(graph, 'A capacity cannot be negative');
  const { graph: scaled, scale } = scaledWeights(graph);
  const network = new ResidualNetwork(scaled);
  const search = new LevelSearch(network, graph.vertexCount, source, sink);
  let value = 0;
  for (let phase = 1; search.assignLevels(); phase++) {
    value += search.saturateShortestPaths();
    // There is no telling how many phases it will take; most graphs need a few dozen.
    progress?.(phase / (phase + 30));
  }

  const { from, to, directed } = graph;
  const isSourceSide = new Uint8Array(search.level.map((level) => Number(level > 0)));
  const flow = network.flows();
  const residual = flow.map((carried, edge) => scaled.weight(edge) - carried);
  const cut = indicesWhere(
    graph.edgeCount,
    (edge) => isSourceSide[from[edge]] !== isSourceSide[to[edge]] && (!directed || isSourceSide[from[edge]] === 1),
  );
  return { value: value / scale, flow: unscale(flow, scale), residual: unscale(residual, scale), isSourceSide, cut };
}

class LevelSearch {
  /** One more than the fewest arcs with room from the source; 0 for a vertex out of reach. */
  readonly level: Int32Array;
  private readonly queue: Int32Array;
  private readonly nextArc: Int32Array;
  private readonly path: Int32Array;
  private reached = 0;

  constructor(
    private readonly network: ResidualNetwork,
    vertexCount: number,
    private readonly source: number,
    private readonly sink: number,
  ) {
    this.level = new Int32Array(vertexCount);
    this.queue = new Int32Array(vertexCount);
    this.nextArc = new Int32Array(vertexCount);
    this.path = new Int32Array(vertexCount);
  }

  /** Searches breadth-first as far as the sink, and says whether it got there. */
  assignLevels(): boolean {
    const { level, queue, nextArc, source, sink } = this;
    const { firstArc, head, room } = this.network;
    for (let at = 0; at < this.reached; at++) level[queue[at]] = 0;
    level[source] = 1;
    queue[0] = source;
    let tail = 1;
    for (let at = 0; at < tail && level[sink] === 0; at++) {
      const vertex = queue[at];
      const deeper = level[vertex] + 1;
      for (let arc = firstArc[vertex], rowEnd = firstArc[vertex + 1]; arc < rowEnd; arc++) {
        const next = head[arc];
        if (room[arc] === 0 || level[next] !== 0) continue;
        level[next] = deeper;
        nextArc[next] = firstArc[next];
        queue[tail++] = next;
      }
    }
    this.reached = tail;
    return level[sink] !== 0;
  }

  /**
   * Pushes flow until no path that rises a level at each arc is left, and returns how much. It searches back from the
   * sink, since every vertex with a level leads to the source and few lead to the sink.
   */
  saturateShortestPaths(): number {
    const { level, nextArc, path, source, sink } = this;
    const { firstArc, head, mate, room } = this.network;
    let total = 0;
    let length = 0;
    let vertex = sink;
    for (;;) {
      if (vertex === source) {
        let amount = Infinity;
        let narrowest = 0;
        for (let at = length - 1; at >= 0; at--) {
          if (room[path[at]] > amount) continue;
          amount = room[path[at]];
          narrowest = at;
        }
        for (let at = 0; at < length; at++) {
          room[path[at]] -= amount;
          room[mate[path[at]]] += amount;
        }
        total += amount;
        length = narrowest;
        vertex = head[path[length]];
      }
      const shallower = level[vertex] - 1;
      const rowEnd = firstArc[vertex + 1];
      let arc = nextArc[vertex];
      while (arc < rowEnd && (level[head[arc]] !== shallower || room[mate[arc]] === 0)) arc++;
      nextArc[vertex] = arc;
      if (arc < rowEnd) {
        path[length++] = mate[arc];
        vertex = head[arc];
      } else if (length > 0) {
        level[vertex] = 0;
        vertex = head[path[--length]];
      } else {
        return total;
      }
    }
  }
}
