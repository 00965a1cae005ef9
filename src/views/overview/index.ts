import { gather, indicesWhere } from '../../core/indices';
import type { Overlay } from '../../drawing/overlay';
import { edgesLeftOut, type Part } from '../part';
import type { Terrain } from '../terrain';
import type { OverviewView } from '../view';
import { foldCommunities, suitsCommunities } from './communities';
import { foldedPart } from './folded-part';
import { Folding, type Unit } from './folding';
import { COMPONENT_KEY, componentHeading, foldComponents, foldGroups, showHubs } from './landmarks';
import { regionOf, wholeRegion, type Region } from './region';
import { foldStages } from './stages';
import { foldTail } from './tail';

/** An opened box of up to this size shows its vertices. */
const MAX_VERTICES = 60;
const MAX_EDGES = 300;
/** A vertex of a network takes this share of the room of a box. */
const VERTICES_FOR_EACH_BOX = 4;

/**
 * About `boxCount` nodes at most that sum up the graph, or the innermost of the opened boxes that still exists.
 * O(V + E) a box, and O(E log V) where it folds by community.
 */
export function overviewPart(terrain: Terrain, view: OverviewView, boxCount: number, overlay?: Overlay): Part {
  const fold = (region: Region): Folding => {
    const folding = new Folding(terrain, region);
    const isAsked = !region.isOpened && (view.by === 'community' || !!overlay?.communities);
    if (isAsked) foldCommunities(folding, boxCount, overlay);
    else if (!region.isOpened && overlay?.stages) foldStages(folding, overlay.stages, boxCount);
    else foldGroups(folding, overlay);
    const isLarge = region.vertices.length > MAX_VERTICES;
    if (isLarge && folding.units.length === 0 && suitsCommunities(region)) foldCommunities(folding, boxCount, overlay);
    foldRest(folding, isLarge);
    return folding;
  };

  let region = wholeRegion(terrain);
  let isCommunity = false;
  const titles = [view.by === 'community' ? 'Communities' : 'Overview'];
  for (const key of view.opened) {
    const folding = key.startsWith(COMPONENT_KEY) ? undefined : fold(region);
    const unit = folding
      ? folding.units.find(({ heading }) => heading?.key === key)
      : findComponent(terrain, region, key.slice(COMPONENT_KEY.length));
    if (!unit) break;
    titles.push(unit.heading!.title);
    isCommunity = !!folding?.isByCommunity;
    region = regionOf(terrain, gather(region.vertices, unit.members).sort());
  }
  const title = titles.join(' › ');
  const { vertices, edges, isOpened } = region;
  const isNetwork = isCommunity && vertices.length <= VERTICES_FOR_EACH_BOX * boxCount && edges.length <= MAX_EDGES;
  if (isNetwork) return { title, vertices: [...vertices], edges: [...edges], isNetwork };
  const folding = fold(region);
  if (vertices.length > MAX_VERTICES || (!isOpened && folding.units.some(({ heading }) => heading))) {
    return { title, ...foldedPart(folding, { ...view, opened: view.opened.slice(0, titles.length - 1) }) };
  }
  const remark = edgesLeftOut(edges.length - MAX_EDGES);
  return { title, vertices: [...vertices], edges: [...edges.subarray(0, MAX_EDGES)], remark, showsDegrees: isOpened };
}

function foldRest(folding: Folding, isLarge: boolean): void {
  if (!folding.unitOf.includes(-1)) return;
  foldComponents(folding);
  if (isLarge) {
    showHubs(folding);
    foldTail(folding);
  } else {
    for (const vertex of folding.freeVertices()) folding.show(vertex);
  }
}

/** Any component can be opened by any of its vertices, even one too small for a box of its own. */
function findComponent({ document }: Terrain, region: Region, name: string): Unit | undefined {
  const member = region.vertices.indexOf(document.names.find(name));
  if (member < 0) return undefined;
  const { componentOf } = region.components;
  const members = indicesWhere(componentOf.length, (vertex) => componentOf[vertex] === componentOf[member]);
  return { heading: componentHeading(name, region.graph.directed), members };
}
