import { withStatements, type Render } from './graphviz-text';
import { crossingCount, movement, placementOf, type Placement, type Places } from './placement';
import { nodeId } from './scene';

/** A second layout doubles the wait, which is felt in a larger picture. */
const MAX_NODES = 150;
/** In points. Less than this is not worth a second layout. */
const SLIGHT_MOVEMENT = 4;
/** What keeping the order may cost, against a layout that is made afresh. */
const MAX_AREA_FACTOR = 1.5;
const MAX_CROSSINGS_FACTOR = 1.3;
const SPARE_CROSSINGS = 2;

/**
 * Lays out in layers, with the nodes of each rank in the order that they had `before`. `dot` takes no starting places,
 * so a first layout finds the ranks, and invisible edges within them fix the order for a second. The first is taken
 * where the old order has become a poor one.
 */
export function stableLayers(render: Render, dot: string, isSideways: boolean, before: Places): string {
  const svg = render(dot);
  if (before.length > MAX_NODES) return svg;
  const fresh = placementOf(svg);
  const moved = movement(before, fresh.places);
  const statements = moved > SLIGHT_MOVEMENT ? orderingEdges(before, fresh.places, isSideways) : [];
  if (statements.length === 0) return svg;
  const kept = placementOf(render(withStatements(dot, statements)));
  return movement(before, kept.places) < moved && isNearlyAsGood(kept, fresh) ? kept.svg : svg;
}

function orderingEdges(before: Places, places: Places, isSideways: boolean): string[] {
  const [along, across] = isSideways ? (['x', 'y'] as const) : (['y', 'x'] as const);
  const nodes = before.flatMap((old, node) => (old && places[node] ? [node] : []));
  const ranks: number[][] = [];
  for (const node of nodes.sort((a, b) => places[a]![along] - places[b]![along])) {
    const rank = ranks.at(-1);
    if (rank && places[node]![along] - places[rank[0]]![along] < SLIGHT_MOVEMENT) rank.push(node);
    else ranks.push([node]);
  }
  return ranks
    .filter((rank) => rank.length > 1)
    .map((rank) => rank.sort((a, b) => before[a]![across] - before[b]![across]).map(nodeId))
    .map((ids) => `${ids.join(' -> ')} [style=invis, minlen=0]`);
}

function isNearlyAsGood(kept: Placement, fresh: Placement): boolean {
  return (
    kept.area <= MAX_AREA_FACTOR * fresh.area &&
    crossingCount(kept) <= MAX_CROSSINGS_FACTOR * crossingCount(fresh) + SPARE_CROSSINGS
  );
}
