import { lab, rgb } from 'd3-color';
import type { Palette } from './palette';
import type { Looks } from './scene';

/** Shapes that draw their label as it is. A record would read it as fields, and `epsf` would read a file. */
const SHAPES = new Set(
  `box rect rectangle square ellipse oval circle doublecircle egg triangle invtriangle diamond trapezium invtrapezium
  parallelogram house invhouse pentagon hexagon septagon octagon doubleoctagon tripleoctagon star cylinder note tab
  folder box3d component cds rarrow larrow Mdiamond Msquare Mcircle plaintext plain none underline`.split(/\s+/),
);
const STYLES = new Set(['dashed', 'dotted', 'bold']);
/** The least difference in lightness, out of 100, at which a line stands out from the paper. */
const MIN_CONTRAST = 38;

export interface SafeLooks {
  readonly color?: string;
  readonly shape?: string;
  readonly styles: readonly string[];
}

/** The looks that are known to be only looks. Anything else is left out. */
export function safeLooks({ color = '', shape = '', style = '' }: Looks, { paper }: Palette): SafeLooks {
  return {
    color: color === '' ? undefined : visibleColor(color, paper),
    shape: SHAPES.has(shape) ? shape : undefined,
    styles: style === '' ? [] : style.split(/[\s,]+/).filter((word) => STYLES.has(word)),
  };
}

/** A CSS colour, made lighter or darker if it would be lost on the paper. X11's shades (`red3`) count as their base. */
function visibleColor(text: string, paper: string): string | undefined {
  const color = lab(text.replace(/^([a-z]+)\d+$/i, '$1'));
  if (Number.isNaN(color.l) || color.opacity === 0) return undefined;
  const ground = lab(paper).l;
  if (ground > 50) color.l = Math.min(color.l, ground - MIN_CONTRAST);
  else color.l = Math.max(color.l, ground + MIN_CONTRAST + 10);
  return rgb(color).formatHex();
}
