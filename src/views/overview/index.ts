import { gather, indicesWhere } from '../../core/indices';
import type { Overlay } from '../../drawing/overlay';
import { counted } from '../../text/wording';
import { best, edgesLeftOut, vertexCountText, type Box, type End, type Link, type Part } from '../part';
import type { Terrain } from '../terrain';
import { bundlesOf, heaviest } from './bundles';
import { Folding, type Unit } from './folding';
import { COMPONENT_KEY, componentHeading, foldComponents, foldGroups, showHubs } from './landmarks';
import { regionOf, wholeRegion, type Region } from './region';
import { foldTail } from './tail';

/** An opened box of up to this size shows its vertices. */
const MAX_VERTICES = 60;
const MAX_EDGES = 300;
const MAX_EXAMPLES_LENGTH = 26;

/** A few dozen nodes that sum up the graph, or the innermost of the `opened` boxes that still exists. O(V + E) a box. */
export function overviewPart(terrain: Terrain, opened: readonly string[], overlay?: Overlay): Part {
  let region = wholeRegion(terrain);
  const titles = ['Overview'];
  for (const key of opened) {
    const unit = key.startsWith(COMPONENT_KEY)
      ? findComponent(terrain, region, key.slice(COMPONENT_KEY.length))
      : fold(terrain, region, overlay).units.find(({ heading }) => heading?.key === key);
    if (!unit) break;
    titles.push(unit.heading!.title);
    region = regionOf(terrain, gather(region.vertices, unit.members).sort());
  }
  const title = titles.join(' › ');
  const { vertices, edges, isOpened } = region;
  const folding = fold(terrain, region, overlay);
  if (vertices.length > MAX_VERTICES || (!isOpened && folding.units.some(({ heading }) => heading))) {
    return { title, ...foldedPart(folding, opened.slice(0, titles.length - 1)) };
  }
  const remark = edgesLeftOut(edges.length - MAX_EDGES);
  return { title, vertices: [...vertices], edges: [...edges.subarray(0, MAX_EDGES)], remark, showsDegrees: isOpened };
}

function fold(terrain: Terrain, region: Region, overlay: Overlay | undefined): Folding {
  const folding = new Folding(terrain, region);
  foldGroups(folding, overlay);
  foldComponents(folding);
  if (region.vertices.length <= MAX_VERTICES) {
    for (const vertex of folding.freeVertices()) folding.show(vertex);
  } else {
    showHubs(folding);
    foldTail(folding);
  }
  return folding;
}

/** Any component can be opened by any of its vertices, even one too small for a box of its own. */
function findComponent({ document }: Terrain, region: Region, name: string): Unit | undefined {
  const member = region.vertices.indexOf(document.names.find(name));
  if (member < 0) return undefined;
  const { componentOf } = region.components;
  const members = indicesWhere(componentOf.length, (vertex) => componentOf[vertex] === componentOf[member]);
  return { heading: componentHeading(name, region.graph.directed), members };
}

function foldedPart(folding: Folding, path: readonly string[]): Part {
  const { region, units, explanation } = folding;
  const vertices: number[] = [];
  const boxes: Box[] = [];
  const ends = units.map(({ heading, members }): End => {
    if (!heading) return vertices[vertices.push(region.vertices[members[0]]) - 1];
    const box: Box = {
      key: heading.key,
      label: `${heading.title}\n${vertexCountText(members.length)}`,
      note: heading.hasNames ? undefined : examples(folding, members),
      size: members.length,
      members: gather(region.vertices, members),
      opens: { kind: 'overview', opened: [...path, heading.key] },
    };
    return ~(boxes.push(box) - 1);
  });

  const all = bundlesOf(folding);
  const kept = heaviest(all, units.length);
  // The first lines set the flow of the picture. Within one component it leads away from the hubs.
  if (region.components.count === 1) kept.sort((a, b) => Number(a.from > a.to) - Number(b.from > b.to));
  const edges: number[] = [];
  const links: Link[] = [];
  for (const { from, to, count, edge, isOnCycle } of kept) {
    if (ends[from] >= 0 && ends[to] >= 0 && count === 1) edges.push(edge);
    else links.push({ from: ends[from], to: ends[to], count, isOnCycle });
  }
  const isAllOnCycles = region.isOpened && region.graph.directed && region.components.count === 1;
  const legend = [
    isAllOnCycles && 'Every vertex and edge here lies on a cycle',
    boxes.some(({ note }) => note) && 'A box names its best-connected vertices',
    links.some(({ count }) => count > 1) && 'A number on a line to a box counts edges',
    explanation,
  ].flatMap((text) => (text ? [{ text }] : []));
  const remark =
    kept.length < all.length ? `Left out: ${counted(all.length - kept.length, 'line')} with few edges.` : undefined;
  return { vertices, edges, boxes, links, remark, legend, showsDegrees: true, isAllOnCycles };
}

function examples(folding: Folding, members: Int32Array): string {
  const names: string[] = [];
  for (const member of best(members, 3, (vertex) => folding.degreeOf(vertex))) {
    const name = folding.nameOf(member);
    if (names.length === 0 || [...names, name].join(', ').length <= MAX_EXAMPLES_LENGTH) names.push(name);
  }
  return names.join(', ') + (names.length < members.length ? ', …' : '');
}
