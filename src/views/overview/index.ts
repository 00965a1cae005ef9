import { counted, shortName } from '../../language/wording';
import { best, limitEdges, upTo, vertexCountText, type Box, type End, type Link, type Part } from '../part';
import type { Terrain } from '../terrain';
import { Folding, type Unit } from './folding';
import { componentKey, componentTitle, foldComponents, foldGroups, showHubs } from './landmarks';
import { regionOf, wholeRegion, type Region } from './region';
import { foldTail } from './tail';

/** An opened box of up to this size shows its vertices. */
const MOST_VERTICES = 60;
const MOST_EDGES = 300;
const MOST_LINKS = 28;
const LONGEST_EXAMPLES = 26;

/** A few dozen nodes that sum up the graph, or the innermost of the `opened` boxes that still exists. O(V + E) a box. */
export function overviewPart(terrain: Terrain, opened: readonly string[]): Part {
  let region = wholeRegion(terrain);
  const titles = ['Overview'];
  for (const key of opened) {
    const unit = findComponent(terrain, region, key) ?? findBox(terrain, region, key, titles.length > 1);
    if (!unit) break;
    const { vertices } = region;
    titles.push(unit.heading!.title);
    region = regionOf(
      terrain,
      Int32Array.from(unit.members, (member) => vertices[member]),
    );
  }
  const path = opened.slice(0, titles.length - 1);
  const title = titles.join(' › ');
  const isSmall = region.vertices.length <= MOST_VERTICES;
  const folding = fold(terrain, region, path.length > 0);
  const hasLandmarks = folding.units.some(({ heading }) => /^(group|component):/.test(heading?.key ?? ''));
  if (!isSmall || (path.length === 0 && hasLandmarks)) return { title, ...foldedPart(terrain, folding, path) };
  const edges = upTo(region.graph.edgeCount).map((edge) => region.edge(edge));
  return { title, vertices: [...region.vertices], ...limitEdges(edges, MOST_EDGES), showsDegrees: path.length > 0 };
}

function fold(terrain: Terrain, region: Region, isOpened: boolean): Folding {
  const folding = new Folding(region);
  if (region.vertices.length === 0) return folding;
  foldGroups(folding, terrain);
  foldComponents(folding, terrain);
  if (region.vertices.length <= MOST_VERTICES) {
    for (const vertex of folding.freeVertices()) folding.show(vertex);
  } else {
    showHubs(folding, terrain);
    foldTail(folding, terrain, isOpened);
  }
  return folding;
}

function findBox(terrain: Terrain, region: Region, key: string, isOpened: boolean): Unit | undefined {
  return fold(terrain, region, isOpened).units.find(({ heading }) => heading?.key === key);
}

/** Any component can be opened by one of its vertices, even one too small for a box of its own. */
function findComponent({ document }: Terrain, region: Region, key: string): Unit | undefined {
  if (!key.startsWith(componentKey(''))) return undefined;
  const member = region.vertices.indexOf(document.names.find(key.slice(componentKey('').length)));
  if (member < 0) return undefined;
  const { componentOf } = region.components;
  const members = upTo(componentOf.length).filter((vertex) => componentOf[vertex] === componentOf[member]);
  return { heading: { key, title: componentTitle(region.graph.directed) }, members };
}

function foldedPart(terrain: Terrain, folding: Folding, path: readonly string[]): Part {
  const { region, units, explanation } = folding;
  const vertices: number[] = [];
  const boxes: Box[] = [];
  const ends = units.map(({ heading, members }): End => {
    if (!heading) return vertices[vertices.push(region.vertices[members[0]]) - 1];
    const { key, title, role } = heading;
    const label = `${title}\n${vertexCountText(members.length)}`;
    const note = key.startsWith('page:') ? undefined : examples(terrain, region, members);
    const opens = { kind: 'overview', opened: [...path, key] } as const;
    return ~(boxes.push({ key, label, note, role, size: members.length, opens }) - 1);
  });

  const all = bundlesOf(terrain, folding);
  const kept = heaviest(all, units.length);
  const edges: number[] = [];
  const links: Link[] = [];
  for (const { from, to, count, edge, isOnCycle } of kept) {
    if (ends[from] >= 0 && ends[to] >= 0 && count === 1) edges.push(edge);
    else links.push({ from: ends[from], to: ends[to], count, role: isOnCycle ? 'cycle' : undefined });
  }
  const remark = kept.length < all.length ? `Left out: ${counted(all.length - kept.length, 'thin line')}.` : undefined;
  const legend = [
    ...(boxes.some(({ note }) => note) ? ['A box names its best-connected vertices'] : []),
    ...(links.length > 0 ? ['A number on a line counts edges'] : []),
    ...(explanation ? [explanation] : []),
  ].map((text) => ({ text }));
  return { vertices, edges, boxes, links, remark, legend, showsDegrees: true };
}

function examples(terrain: Terrain, { vertices }: Region, members: readonly number[]): string {
  const names: string[] = [];
  for (const member of best(members, 3, (vertex) => terrain.degree(vertices[vertex]))) {
    const name = shortName(terrain.document.displayName(vertices[member]));
    if (names.length === 0 || [...names, name].join(', ').length <= LONGEST_EXAMPLES) names.push(name);
  }
  return names.join(', ') + (names.length < members.length ? ', …' : '');
}

/** The edges from one unit to another. */
interface Bundle {
  readonly from: number;
  readonly to: number;
  /** The first of them. */
  readonly edge: number;
  count: number;
  isOnCycle: boolean;
}

function bundlesOf(terrain: Terrain, { region, units, unitOf }: Folding): Bundle[] {
  const { graph } = region;
  const table = new Array<Bundle | undefined>(units.length ** 2).fill(undefined);
  for (let local = 0; local < graph.edgeCount; local++) {
    const tail = unitOf[graph.from[local]];
    const head = unitOf[graph.to[local]];
    if (tail === head && units[tail].heading) continue;
    const from = graph.directed ? tail : Math.min(tail, head);
    const to = tail + head - from;
    const edge = region.edge(local);
    const bundle = (table[from * units.length + to] ??= { from, to, edge, count: 0, isOnCycle: false });
    bundle.count++;
    bundle.isOnCycle ||= terrain.isOnCycle(edge);
  }
  return table.filter((bundle) => bundle !== undefined);
}

/** Each unit keeps its heaviest bundle in and out, so that none seems cut off. Then the heaviest fill the room left. */
function heaviest(bundles: readonly Bundle[], unitCount: number): Bundle[] {
  const sorted = bundles.toSorted((a, b) => b.count - a.count);
  const kept = new Set<Bundle | undefined>();
  for (let unit = 0; unit < unitCount; unit++) {
    kept.add(sorted.find(({ from }) => from === unit)).add(sorted.find(({ to }) => to === unit));
  }
  kept.delete(undefined);
  for (const bundle of sorted) if (kept.size < Math.max(MOST_LINKS, 1.5 * unitCount)) kept.add(bundle);
  return bundles.filter((bundle) => kept.has(bundle));
}
