import type { BestOrder } from './best-order';
import type { CompactGraph } from './compact-graph';
import { countOfValues, gather } from './indices';

export interface Stages {
  readonly count: number;
  /** The stage of each vertex, from 0. */
  readonly stageOf: Int32Array;
}

/**
 * Returns the earliest stage in which each vertex can run: one past the latest of those it waits for. The vertices of
 * a strong component share a stage. O(V + E).
 *
 * @example stages(graph, bestOrder(graph)).count
 */
export function stages(graph: CompactGraph, { order, components }: BestOrder): Stages {
  const { start, end, neighbors } = graph.forward;
  const unitOf = components?.componentOf;
  const stageOfUnit = new Int32Array(components?.count ?? graph.vertexCount);
  for (let position = 0; position < order.length; position++) {
    const vertex = order[position];
    const unit = unitOf ? unitOf[vertex] : vertex;
    const later = stageOfUnit[unit] + 1;
    for (let slot = start[vertex], rowEnd = end[vertex]; slot < rowEnd; slot++) {
      const next = unitOf ? unitOf[neighbors[slot]] : neighbors[slot];
      if (next !== unit && stageOfUnit[next] < later) stageOfUnit[next] = later;
    }
  }
  return { count: countOfValues(stageOfUnit), stageOf: unitOf ? gather(stageOfUnit, unitOf) : stageOfUnit };
}
