import type { Looks } from './scene';

/** Shapes that draw their label as it is. A record would read it as fields, and `epsf` would read a file. */
const SHAPES = new Set(
  `box rect rectangle square ellipse oval circle doublecircle egg triangle invtriangle diamond trapezium invtrapezium
  parallelogram house invhouse pentagon hexagon septagon octagon doubleoctagon tripleoctagon star cylinder note tab
  folder box3d component cds rarrow larrow Mdiamond Msquare Mcircle plaintext plain none underline`.split(/\s+/),
);
const STYLES = new Set(['dashed', 'dotted', 'bold']);
const COLOR = /^(#[0-9a-f]{6}([0-9a-f]{2})?|[a-z]{3,24}\d{0,3})$/i;

export interface SafeLooks {
  readonly color?: string;
  readonly shape?: string;
  readonly styles: readonly string[];
}

/** The looks that are known to be only looks. Anything else is left out. */
export function safeLooks({ color = '', shape = '', style = '' }: Looks): SafeLooks {
  const fullColor = color.replace(/^#(.)(.)(.)$/, '#$1$1$2$2$3$3');
  return {
    color: COLOR.test(fullColor) ? fullColor : undefined,
    shape: SHAPES.has(shape) ? shape : undefined,
    styles: style.split(/[\s,]+/).filter((word) => STYLES.has(word)),
  };
}
