import type { Outline } from './authored-names';
import { boxAround, cornersOf, grown, type Box } from './geometry';
import { isBlackAndWhite, smallestFontSize } from './shapes';
import { readGroups, type SvgGroup } from './svg-groups';

const MARGIN = 6;

export type Item = Omit<SvgGroup, 'offsets'>;

/** A layout as plain data, so that the page never parses markup. */
export interface Figure {
  readonly items: readonly Item[];
  readonly bounds: Box;
  /** The smallest font size in it, which sets the least zoom at which all can be read. Infinite without text. */
  readonly smallestText: number;
  /** Its author chose colours, which need the white paper that they were chosen for. */
  readonly needsPaper: boolean;
  /** For export. */
  readonly svg: string;
}

/** Reads Graphviz's SVG. An author's own drawing comes with an outline, by which its parts are found in the scene. */
export function readFigure(svg: string, outline?: Outline): Figure {
  const items = readGroups(svg, outline).filter(({ shapes }) => shapes.length > 0);
  const shapes = items.flatMap((item) => item.shapes);
  const bounds = grown(boxAround(items.flatMap(({ box }) => cornersOf(box))), MARGIN);
  const needsPaper = !!outline && !shapes.every((shape) => shape.attributes.class || isBlackAndWhite(shape));
  return { items, bounds, smallestText: smallestFontSize(shapes), needsPaper, svg };
}
