// Where the nodes of a layout lie, and how far they moved from the layout before.
import { centreOf, pointsIn, type Point } from './geometry';
import { readGroups } from './svg-groups';
import { svgSize } from './svg-text';

/** The middle of each node of a scene, where it is known. */
export type Places = readonly (Point | undefined)[];

export interface Placement {
  readonly svg: string;
  readonly places: Places;
  /** The control points of each edge. */
  readonly lines: readonly (readonly Point[])[];
  readonly area: number;
}

export function placementOf(svg: string): Placement {
  const places: Point[] = [];
  const lines: Point[][] = [];
  for (const { kind, index, box, shapes } of readGroups(svg)) {
    if (kind === 'node') places[index] = centreOf(box);
    if (kind === 'edge') lines.push(pointsIn(shapes[0]?.attributes.d ?? ''));
  }
  const { width, height } = svgSize(svg);
  return { svg, places, lines, area: width * height };
}

function shiftsOf(before: Places, after: Places): Point[] {
  return before.flatMap((old, node) => {
    const now = after[node];
    return old && now ? [{ x: now.x - old.x, y: now.y - old.y }] : [];
  });
}

/** How far the picture moved as a whole: the median over the nodes of both layouts. */
export function shiftBetween(before: Places, after: Places): Point {
  const shifts = shiftsOf(before, after);
  const median = (axis: 'x' | 'y'): number =>
    shifts.map((shift) => shift[axis]).sort((a, b) => a - b)[shifts.length >> 1] ?? 0;
  return { x: median('x'), y: median('y') };
}

/** The mean distance that the nodes of both layouts moved, apart from the shift of the picture as a whole. */
export function movement(before: Places, after: Places): number {
  const [shifts, whole] = [shiftsOf(before, after), shiftBetween(before, after)];
  return shifts.reduce((sum, { x, y }) => sum + Math.hypot(x - whole.x, y - whole.y) / shifts.length, 0);
}

/** How many pairs of edges cross, each taken as straight between its control points. O(E²). */
export function crossingCount({ lines }: Placement): number {
  const side = (a: Point, b: Point, c: Point): number =>
    Math.sign((b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x));
  const meet = (a: Point, b: Point, c: Point, d: Point): boolean =>
    side(a, b, c) * side(a, b, d) < 0 && side(c, d, a) * side(c, d, b) < 0;
  const cross = (one: readonly Point[], other: readonly Point[]): boolean =>
    one.some((b, at) => at > 0 && other.some((d, to) => to > 0 && meet(one[at - 1], b, other[to - 1], d)));
  return lines.reduce((sum, line, at) => sum + lines.slice(0, at).filter((other) => cross(line, other)).length, 0);
}
