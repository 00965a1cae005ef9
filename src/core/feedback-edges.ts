import type { CompactGraph } from './compact-graph';
import { innerEdges, piecesOf, selfLoops } from './components';
import { bypassChains } from './feedback/bypass-chains';
import { isProvedLeast } from './feedback/cycle-packing';
import { exactOrder, exactOrderSteps } from './feedback/exact-order';
import { greedyOrder } from './feedback/greedy-order';
import { neededBackwardEdges } from './feedback/needed-edges';
import { sifted } from './feedback/sift';
import { indicesWhere } from './indices';
import type { Progress } from './progress';
import { minimumSpanningForest } from './spanning-forest';
import { strongComponents } from './strong-components';
import { edgeSubgraph } from './subgraph';
import { negated, requireNoNegativeWeight, scaledWeights } from './weights';

export interface FeedbackEdges {
  /** Rising. */
  readonly edges: Int32Array;
  /** It is proved that no set of less weight will do. */
  readonly optimal: boolean;
}

/** Components with this many junctions are always solved exactly, and larger ones while the steps last. */
const ALWAYS_EXACT = 12;
const MAX_EXACT_SIZE = 20;
const EXACT_STEPS = 100_000_000;

/**
 * Returns edges of little weight without which the graph has no cycle. None is needless: putting any one back closes
 * a cycle. The weight is the least possible for an undirected graph, and for strong components with few junctions,
 * which are the vertices with more than one edge in or out. Of a plain ring it takes the last of the lightest edges.
 *
 * O(2ⁿ·n) for a small component, and O(E log V) and at most one pass for every 512 edges taken for a large one. Throws `Unfit` for a
 * negative weight.
 *
 * @example const { edges, optimal } = feedbackEdges(graph);
 */
export function feedbackEdges(graph: CompactGraph, progress?: Progress): FeedbackEdges {
  requireNoNegativeWeight(graph, 'The cost of removing an edge cannot be negative');
  const isRemoved = new Uint8Array(graph.edgeCount);
  let optimal = true;
  if (graph.directed) {
    optimal = removeDirected(scaledWeights(graph).graph, isRemoved, progress);
  } else {
    isRemoved.fill(1);
    for (const edge of minimumSpanningForest(graph.weights ? negated(graph) : graph)) isRemoved[edge] = 0;
  }
  return { edges: indicesWhere(graph.edgeCount, (edge) => isRemoved[edge] === 1), optimal };
}

/** Marks the edges to remove, and says whether they are proved to be the best. */
function removeDirected(graph: CompactGraph, isRemoved: Uint8Array, progress?: Progress): boolean {
  const components = strongComponents(graph.vertexCount, graph.forward);
  const inner = innerEdges(graph, components);
  const { graph: kernel, weakestEdge } = bypassChains(edgeSubgraph(graph, inner));
  const remove = (kernelEdge: number): void => void (isRemoved[inner[weakestEdge[kernelEdge]]] = 1);
  for (const loop of selfLoops(graph)) isRemoved[loop] = 1;
  selfLoops(kernel).forEach(remove);

  let optimal = true;
  let stepsLeft = EXACT_STEPS;
  let edgesDone = 0;
  for (const { graph: part, edges } of piecesOf(kernel, strongComponents(kernel.vertexCount, kernel.forward))) {
    const size = part.vertexCount;
    const exact = size <= ALWAYS_EXACT || (size <= MAX_EXACT_SIZE && exactOrderSteps(size) <= stepsLeft);
    if (exact && size > ALWAYS_EXACT) stepsLeft -= exactOrderSteps(size);
    const order = exact ? exactOrder(part) : sifted(part, greedyOrder(part));
    const needed = neededBackwardEdges(part, order, (done) =>
      progress?.((edgesDone + done * edges.length) / kernel.edgeCount),
    );
    for (const edge of needed) remove(edges[edge]);
    optimal &&= exact || isProvedLeast(part, needed);
    edgesDone += edges.length;
  }
  return optimal;
}
