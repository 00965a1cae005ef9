import { STROKES } from '../../drawing/palette';
import type { Role } from '../../drawing/overlay';
import type { LegendEntry } from '../../drawing/scene';
import { fill, html, svg } from '../dom';
import { roleColor } from '../theme';

const DASHES = { dashed: '5,2', dotted: '1,4' };

export function showLegend(list: HTMLElement, entries: readonly LegendEntry[]): void {
  fill(list, ...entries.map(({ role, text }) => html('li', {}, role && sampleOf(role), text)));
}

export function sample(...shapes: SVGElement[]): SVGElement {
  return svg('svg', { class: 'sample', width: 24, height: 14, 'aria-hidden': true }, ...shapes);
}

export function outline(inset: number, rx = 3): SVGElement {
  return svg('rect', { x: inset, y: inset, width: 24 - 2 * inset, height: 14 - 2 * inset, rx });
}

function sampleOf(role: Role): SVGElement {
  const { width, dash, doubled, squareCorners } = STROKES[role];
  const element = sample(...(doubled ? [1, 4] : [1.5]).map((inset) => outline(inset, squareCorners ? 0 : 3)));
  Object.assign(element.style, { stroke: roleColor(role), strokeWidth: width, strokeDasharray: dash && DASHES[dash] });
  return element;
}
