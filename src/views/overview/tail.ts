import { formatCount, shortName } from '../../language/wording';
import { best } from '../part';
import { degreesOf, sizesOf, type Terrain } from '../terrain';
import { MOST_UNFOLDED, type Folding, type Heading } from './folding';
import { depthsOf, stepsFrom } from './region';

const BAND_COUNT = 4;
const PAGE_COUNT = 9;
/** A strong component with this share of the vertices is what the rest is best described by. */
const CORE_SHARE = 0.05;
/** A box with more than this share would show next to the same picture when it is opened. */
const LARGEST_SHARE = 0.9;

/** Folds all that is not a landmark into a few boxes, each with a title that says what its vertices have in common. */
export function foldTail(folding: Folding, terrain: Terrain, isOpened: boolean): void {
  const { graph, components, vertices } = folding.region;
  const nameOf = (vertex: number): string => shortName(terrain.document.displayName(vertices[vertex]));
  const fold = (members: number[], heading: Heading): void => {
    const isNearlyAll = members.length >= (isOpened ? LARGEST_SHARE : 1) * vertices.length;
    if (isNearlyAll) foldPages(folding, members, nameOf);
    else folding.fold(members, heading);
  };

  const degrees = degreesOf(graph);
  const [alone] = folding.sortFree(1, (vertex) => (degrees[vertex] === 0 ? 0 : -1));
  fold(alone, { key: 'alone', title: isOpened ? 'Without edges in this box' : 'Without edges' });

  const sizes = sizesOf(components);
  const [core] = best(sizes.keys(), 1, (component) => sizes[component]);
  if (components.count === 1) {
    const [hub] = best(degrees.keys(), 1, (vertex) => degrees[vertex]);
    folding.show(hub);
    for (const { members, range } of bands(folding, stepsFrom(hub, graph.forward), false)) {
      fold(members, {
        key: `steps:${range}`,
        title: `${range} ${range === '1' ? 'step' : 'steps'} from ${nameOf(hub)}`,
      });
    }
  } else if (!graph.directed) {
    fold(folding.freeVertices(), { key: 'rest', title: 'In smaller components' });
  } else if (sizes[core] > 1 && sizes[core] >= CORE_SHARE * vertices.length) {
    const root = components.componentOf.indexOf(core);
    const [before, after] = [stepsFrom(root, graph.backward), stepsFrom(root, graph.forward)];
    const sides = folding.sortFree(3, (vertex) => (before[vertex] >= 0 ? 0 : after[vertex] >= 0 ? 1 : 2));
    ['Upstream', 'Downstream', 'Elsewhere'].forEach((title, side) => fold(sides[side], { key: title, title }));
    folding.explanation = 'Upstream leads into the largest strong component, and downstream is reached from it';
  } else {
    for (const [index, { members, range }] of bands(folding, depthsOf(folding.region), true).entries()) {
      fold(members, { key: `depth:${index}`, title: `Depth ${range}` });
      if (members.length > MOST_UNFOLDED) folding.explanation = 'Depth: the edges on the longest path to a vertex';
    }
  }
}

/** Splits the free vertices by level into bands of about the same size. */
function bands(folding: Folding, levels: Int32Array, isLayered: boolean): { members: number[]; range: string }[] {
  const free = folding.freeVertices();
  const last = levels.reduce((most, level) => Math.max(most, level), 0);
  const counts = new Int32Array(last + 1);
  for (const vertex of free) counts[levels[vertex]]++;

  const startsBand = new Uint8Array(last + 2);
  for (let level = 0, size = 0; level <= last; size += counts[level++]) {
    if (last > BAND_COUNT && size < free.length / BAND_COUNT) continue;
    startsBand[level] = 1;
    size = 0;
  }
  // Where the graph starts or ends narrowly, those vertices are shown by name.
  for (let level = 0, size = 0; level <= last && (size += counts[level]) <= MOST_UNFOLDED; level++) {
    startsBand[level + 1] = 1;
  }
  for (let level = last, size = 0; level >= 0 && (size += counts[level]) <= MOST_UNFOLDED; level--) {
    startsBand[level] = 1;
  }
  // A band on both sides of a landmark would seem to make a cycle with it.
  for (const { members, heading } of isLayered ? folding.units : []) {
    if (!heading || heading.role === 'cycle') startsBand[levels[members[0]]] = 1;
  }

  let band = 0;
  const bandOf = counts.map((_, level) => (band += startsBand[level]));
  return folding
    .sortFree(band + 1, (vertex) => bandOf[levels[vertex]])
    .filter((members) => members.length > 0)
    .map((members) => {
      const low = members.reduce((least, vertex) => Math.min(least, levels[vertex]), last);
      const high = members.reduce((most, vertex) => Math.max(most, levels[vertex]), 0);
      return { members, range: low === high ? formatCount(low) : `${formatCount(low)}–${formatCount(high)}` };
    });
}

/** Vertices with nothing to tell them apart go in the order of the text. */
function foldPages(folding: Folding, members: number[], nameOf: (vertex: number) => string): void {
  const size = Math.ceil(members.length / PAGE_COUNT);
  for (let first = 0; first < members.length; first += size) {
    const page = members.slice(first, first + size);
    folding.fold(page, { key: `page:${first / size}`, title: `${nameOf(page[0])} … ${nameOf(page[page.length - 1])}` });
  }
}
