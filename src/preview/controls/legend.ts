import { STROKES } from '../../drawing/palette';
import type { Role } from '../../drawing/overlay';
import type { Scene } from '../../drawing/scene';
import { fill, html, svg } from '../dom';
import { roleColor } from '../theme';

const DASHES = { dashed: '5,2', dotted: '1,4' };

/** The samples come first, and then the sentences. */
export function showLegend(list: HTMLElement, { legend, nodes }: Scene): void {
  const entries = legend.toSorted((a, b) => Number(!a.role) - Number(!b.role));
  const isOnNodes = (role: Role): boolean => nodes.some((node) => node.role === role);
  fill(list, ...entries.map(({ role, text }) => html('li', {}, role && sampleOf(role, isOnNodes(role)), text)));
}

export function sample(...shapes: SVGElement[]): SVGElement {
  return svg('svg', { class: 'sample', width: 24, height: 14, 'aria-hidden': true }, ...shapes);
}

export function outline(inset: number, rx = 3): SVGElement {
  return svg('rect', { x: inset, y: inset, width: 24 - 2 * inset, height: 14 - 2 * inset, rx });
}

function sampleOf(role: Role, asNode: boolean): SVGElement {
  const { width, dash, doubled, squareCorners } = STROKES[role];
  const shapes = asNode
    ? (doubled ? [1, 4] : [1.5]).map((inset) => outline(inset, squareCorners ? 0 : 3))
    : (doubled ? [5, 9] : [7]).map((y) => svg('line', { x1: 1, x2: 23, y1: y, y2: y }));
  const element = sample(...shapes);
  Object.assign(element.style, { stroke: roleColor(role), strokeWidth: width, strokeDasharray: dash && DASHES[dash] });
  return element;
}
