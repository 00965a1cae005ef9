import { counted, formatCount } from '../language/wording';
import { componentKey } from './overview/landmarks';
import { edgesAmong, type Box, type Link, type Part } from './part';
import type { Terrain } from './terrain';

const MOST_VERTICES = 100;
/** A larger component is shown by a few of its shortest cycles. */
const LARGEST_WHOLE_COMPONENT = 40;
const SAMPLE_SIZE = 14;

/** The vertices and edges that lie on cycles, the largest components first. */
export function cyclesPart(terrain: Terrain, skip = 0): Part {
  const { graph, document } = terrain;
  const title = 'Only cycles';
  const components = cyclicComponents(terrain);
  if (components.length === 0) {
    const remark = graph.directed ? 'The graph has no cycles.' : 'Cycles are shown only in a directed graph.';
    return { title, vertices: [], edges: [], remark };
  }

  const vertices: number[] = [];
  const edges: number[] = [];
  const boxes: Box[] = [];
  const links: Link[] = [];
  let next = skip < components.length ? skip : 0;
  let remark: string | undefined;
  for (; next < components.length && vertices.length < MOST_VERTICES; next++) {
    const members = components[next];
    const among = members.length <= LARGEST_WHOLE_COMPONENT ? edgesAmong(graph, members) : undefined;
    const isWhole = among && among.length <= 4 * LARGEST_WHOLE_COMPONENT;
    const drawnEdges = isWhole ? among : shortCycles(terrain, members);
    const drawn = new Set(drawnEdges.flatMap((edge) => [graph.from[edge], graph.to[edge]]));
    vertices.push(...drawn);
    edges.push(...drawnEdges);
    if (isWhole) continue;

    remark = 'A large component shows a few of its shortest cycles.';
    const size = members.length - drawn.size;
    if (size === 0) continue;
    const key = componentKey(document.name(members[0]));
    const opens = { kind: 'overview', opened: [key] } as const;
    const label = `+${formatCount(size)} more\nin this component`;
    const box = ~(boxes.push({ key, label, size, role: 'cycle', opens }) - 1);
    links.push(...linksToRest(terrain, drawn, box));
  }
  if (next < components.length) {
    const size = components.slice(next).reduce((sum, members) => sum + members.length, 0);
    const label = `+${counted(components.length - next, 'more component')}`;
    boxes.push({ key: 'next', label, size, role: 'cycle', opens: { kind: 'cycles', skip: next } });
  }
  return { title, vertices, edges, boxes, links, remark };
}

function cyclicComponents(terrain: Terrain): number[][] {
  const { graph, components } = terrain;
  const members = new Map<number, number[]>();
  for (let edge = 0; edge < graph.edgeCount; edge++) {
    const component = components.componentOf[graph.from[edge]];
    if (terrain.isOnCycle(edge) && !members.has(component)) members.set(component, []);
  }
  components.componentOf.forEach((component, vertex) => members.get(component)?.push(vertex));
  return [...members.values()].sort((a, b) => b.length - a.length);
}

/** The edges of the shortest cycles through a component's best-connected vertex. One long cycle loses its middle. */
function shortCycles(terrain: Terrain, members: readonly number[]): number[] {
  const { graph } = terrain;
  const { start, end, neighbors, edges } = graph.forward;
  const root = members.reduce((hub, vertex) => (terrain.degree(vertex) > terrain.degree(hub) ? vertex : hub));
  const edgeTo = new Map([[root, -1]]);
  const chosen = new Set<number>();
  for (const vertex of edgeTo.keys()) {
    let isClosed = false;
    for (let slot = start[vertex]; slot < end[vertex]; slot++) {
      if (!terrain.isOnCycle(edges[slot])) continue;
      if (!edgeTo.has(neighbors[slot])) edgeTo.set(neighbors[slot], edges[slot]);
      if (neighbors[slot] !== root || isClosed) continue;
      isClosed = true;
      const cycle = [edges[slot]];
      for (let at = vertex; at !== root; at = graph.from[edgeTo.get(at)!]) cycle.push(edgeTo.get(at)!);
      const half = SAMPLE_SIZE / 2;
      const kept = cycle.length > LARGEST_WHOLE_COMPONENT ? [...cycle.slice(0, half), ...cycle.slice(-half)] : cycle;
      for (const edge of kept.reverse()) chosen.add(edge);
      if (chosen.size >= SAMPLE_SIZE) return [...chosen];
    }
  }
  return [...chosen];
}

/** One line out to the rest of the component and one back, each at the drawn vertex that has most such edges. */
function linksToRest(terrain: Terrain, drawn: ReadonlySet<number>, box: number): Link[] {
  const { forward, backward } = terrain.graph;
  return [forward, backward].map(({ start, end, neighbors, edges }) => {
    let [vertex, count] = [-1, 0];
    for (const candidate of drawn) {
      let outside = 0;
      for (let slot = start[candidate]; slot < end[candidate]; slot++) {
        if (!drawn.has(neighbors[slot]) && terrain.isOnCycle(edges[slot])) outside++;
      }
      if (outside > count) [vertex, count] = [candidate, outside];
    }
    const [from, to] = edges === forward.edges ? [vertex, box] : [box, vertex];
    return { from, to, count, role: 'cycle' };
  });
}
