import { shortName } from '../../language/wording';
import { best } from '../part';
import { sizesOf, type Terrain } from '../terrain';
import type { Folding } from './folding';

const MOST_GROUPS = 24;
const MOST_COMPONENTS = 8;
const MOST_HUBS = 5;

/** The file's largest groups become boxes. */
export function foldGroups(folding: Folding, { document }: Terrain): void {
  if (document.tables.descriptions.length === 0) return;
  const { vertices } = folding.region;
  const groups = new Map<string, number[]>();
  vertices.forEach((vertex, place) => {
    const group = document.vertexAttributes(vertex).get('group');
    if (group && !groups.get(group)?.push(place)) groups.set(group, [place]);
  });
  const largest = [...groups].sort(([, a], [, b]) => b.length - a.length).slice(0, MOST_GROUPS);
  for (const [name, members] of largest) {
    if (members.length < vertices.length) folding.fold(members, { key: `group:${name}`, title: shortName(name) }, 1);
  }
}

export function componentKey(firstMember: string): string {
  return `component:${firstMember}`;
}

export function componentTitle(directed: boolean): string {
  return directed ? 'Strong component' : 'Connected component';
}

/** The largest components become boxes. */
export function foldComponents(folding: Folding, { document }: Terrain): void {
  const { components, vertices, graph } = folding.region;
  if (components.count === 1 || components.count === vertices.length) return;
  const sizes = sizesOf(components);
  const largest = best(sizes.keys(), MOST_COMPONENTS, (component) => sizes[component]).filter((c) => sizes[c] > 1);
  for (const members of folding.sortFree(largest.length, (vertex) => largest.indexOf(components.componentOf[vertex]))) {
    if (members.length === 0) continue;
    const key = componentKey(document.name(vertices[members[0]]));
    folding.fold(
      members,
      { key, title: componentTitle(graph.directed), role: graph.directed ? 'cycle' : undefined },
      1,
    );
  }
}

/** Vertices with far more edges than the rest are shown by name. */
export function showHubs(folding: Folding, terrain: Terrain): void {
  const { vertices } = folding.region;
  const degree = (vertex: number): number => terrain.degree(vertices[vertex]);
  const free = folding.freeVertices();
  const mean = free.reduce((sum, vertex) => sum + degree(vertex), 0) / free.length;
  for (const hub of best(free, MOST_HUBS, degree)) if (degree(hub) >= Math.max(4, 2 * mean)) folding.show(hub);
}
