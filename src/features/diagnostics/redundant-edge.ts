import { redundantEdges } from '../../core/transitive-reduction';
import { problem } from '../../language/problem';
import { formatCount, shortName } from '../../language/wording';
import { NOTHING, type Check } from './check';

/** The reduction is not linear, and runs again after each edit. */
const MOST_EDGES = 50_000;

export const redundantEdgeCheck: Check = {
  code: 'redundant-edge',
  find(document, limit) {
    if (!document.settings.directed) return NOTHING;
    const { edges } = document.tables;
    if (edges.count > MOST_EDGES) {
      const message = `Redundant edges are not checked in a file of over ${formatCount(MOST_EDGES)} edges. Show Redundant Edges and "edgewise redundant" list them.`;
      return { problems: [problem('limit', { start: 0, end: 0 }, message)], total: 1 };
    }
    const { graph, rowOf } = document.distinct;
    const redundant = redundantEdges(graph, { keepParallel: true });
    const nameOf = document.displayNames();
    const problems = Array.from(redundant.subarray(0, limit), (edge) => {
      const [from, to] = [graph.from[edge], graph.to[edge]].map((vertex) => shortName(nameOf(vertex)));
      const message = `${from} → ${to} is redundant: a longer path leads from ${from} to ${to}.`;
      return problem('redundant-edge', edges.span(rowOf ? rowOf[edge] : edge), message);
    });
    return { problems, total: redundant.length };
  },
};
