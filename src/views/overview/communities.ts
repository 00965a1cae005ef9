import { CLEAR_MODULARITY, communities } from '../../core/communities';
import { groupBy } from '../../core/groups';
import { gather } from '../../core/indices';
import type { Components } from '../../core/strong-components';
import type { Overlay } from '../../drawing/overlay';
import { best } from '../part';
import type { Folding } from './folding';
import type { Region } from './region';

/** With more edges, the search for communities would hold up the first picture. */
const MAX_EDGES_UNASKED = 300_000;

const known = new WeakMap<Region['graph'], ReturnType<typeof communities>>();

function communitiesOf({ graph }: Region): ReturnType<typeof communities> {
  const hasNegativeWeight = graph.weights?.some((weight) => weight < 0);
  if (!known.has(graph)) known.set(graph, communities(hasNegativeWeight ? graph.withWeights(undefined) : graph));
  return known.get(graph)!;
}

/** Whether the region is mostly one piece without a flow, and divides clearly. */
export function suitsCommunities(region: Region): boolean {
  const { graph, components } = region;
  if (graph.edgeCount > MAX_EDGES_UNASKED || (graph.directed && components.count > 1)) return false;
  const pieces = groupBy(components.componentOf, components.count);
  const isMostlyOne = pieces.offsets.some((_, piece) => 2 * pieces.size(piece) > graph.vertexCount);
  return isMostlyOne && communitiesOf(region).modularity >= CLEAR_MODULARITY;
}

/** The largest `count` communities become boxes, and the others one more. An answer's communities keep their numbers. */
export function foldCommunities(folding: Folding, count: number, overlay: Overlay | undefined): void {
  const { region } = folding;
  const given = region.isOpened ? undefined : overlay?.communities;
  const { componentOf }: Pick<Components, 'componentOf'> = given
    ? { componentOf: gather(given.componentOf, region.vertices) }
    : communitiesOf(region);
  const lists = folding.sortFree(count + 1, (vertex) => Math.min(componentOf[vertex], count));
  if (lists.some(({ length }) => length === region.vertices.length)) return;
  folding.isByCommunity = true;
  lists.forEach((members, community) => {
    if (members.length === 0) return;
    const [hub] = best(members, 1, (vertex) => folding.degreeOf(vertex));
    const name = given ? `Community ${community + 1}` : `Around ${folding.nameOf(hub)}`;
    const title = community < count ? name : 'Smaller communities';
    folding.fold(members, {
      key: `community:${community}`,
      title,
      isLandmark: true,
      hasNames: !given || lists[count >> 1].length > 0,
    });
  });
  if (!given) folding.explanation = 'Each box is a community, named after its best-connected vertex';
}
