import { SaxesParser } from 'saxes';
import { AuthoredNames, type Outline } from './authored-names';
import { boxAround, cornersOf, grown, type Box } from './geometry';
import { extentOf, isBlackAndWhite, safeShape, type Shape } from './shapes';

const KINDS = ['node', 'edge', 'cluster'] as const;
const MARGIN = 6;

/** A vertex, an edge, a cluster, or what belongs to the whole graph. */
export interface Item {
  readonly kind: (typeof KINDS)[number] | 'graph';
  /** Its place among the scene's nodes or edges, or -1. */
  readonly index: number;
  readonly classes: string;
  readonly shapes: readonly Shape[];
  readonly box: Box;
}

/** A layout as plain data, so that the page never parses markup. */
export interface Figure {
  readonly items: readonly Item[];
  readonly bounds: Box;
  /** The smallest font size in it, which sets the least zoom at which all can be read. Infinite without text. */
  readonly smallestText: number;
  /** Its author chose colours, which need the white paper that they were chosen for. */
  readonly needsPaper: boolean;
  /** As Graphviz wrote it, for export. */
  readonly svg: string;
}

interface Group {
  readonly kind: Item['kind'];
  /** What its id ends in. */
  readonly number: number;
  readonly classes: string;
  readonly shapes: Shape[];
  title: string;
}

/** Reads Graphviz's SVG. An author's own drawing comes with an outline, by which its parts are found in the scene. */
export function readFigure(svg: string, outline?: Outline): Figure {
  const names = outline && new AuthoredNames(outline);
  const groups = readGroups(svg);
  for (const { kind, title, number } of groups) if (kind === 'node') names?.learn(title, number);
  const items = groups.map(({ kind, number, title, classes, shapes }): Item => {
    const isPart = kind === 'node' || kind === 'edge';
    const index = !isPart ? -1 : names ? names[kind](title) : number;
    return { kind, index, classes, shapes, box: boxAround(shapes.flatMap(extentOf)) };
  });
  const drawn = items.filter(({ shapes }) => shapes.length > 0);
  const bounds = grown(boxAround(drawn.flatMap(({ box }) => cornersOf(box))), MARGIN);
  const needsPaper = !!outline && !drawn.every(({ shapes }) => shapes.every(isBlackAndWhite));
  const smallestText = drawn
    .flatMap(({ shapes }) => shapes.filter(({ tag }) => tag === 'text'))
    .reduce((least, { attributes }) => Math.min(least, Number(attributes['font-size']) || Infinity), Infinity);
  return { items: drawn, bounds, smallestText, needsPaper, svg };
}

function readGroups(svg: string): Group[] {
  const groups: Group[] = [{ kind: 'graph', number: -1, classes: '', shapes: [], title: '' }];
  const open: { name: string; group: Group; shape?: Shape }[] = [{ name: '', group: groups[0] }];
  const parser = new SaxesParser();
  // Graphviz copies unknown entities and control characters from names. They are read on as text.
  parser.on('error', () => undefined);
  parser.on('opentag', ({ name, attributes }) => {
    const parent = open.at(-1)!;
    const [first, ...classes] = (attributes.class ?? '').split(' ');
    const kind = name === 'g' && KINDS.find((each) => each === first);
    const number = Number(/\d+$/.exec(attributes.id)?.[0] ?? -1);
    if (kind) groups.push({ kind, number, classes: classes.join(' '), shapes: [], title: '' });
    const group = kind ? groups.at(-1)! : parent.group;
    const shape = safeShape(name, attributes);
    if (shape && !isBlankPaper(group, shape)) (parent.shape?.children ?? group.shapes).push(shape);
    open.push({ name, group, shape });
  });
  parser.on('text', (text) => {
    const { name, group, shape } = open.at(-1)!;
    if (name === 'title') group.title += text;
    else if (shape?.tag === 'text') shape.text = (shape.text ?? '') + text;
  });
  parser.on('closetag', () => open.pop());
  parser.write(svg).close();
  return groups;
}

function isBlankPaper({ kind, shapes }: Group, { tag, attributes: { fill } }: Shape): boolean {
  return kind === 'graph' && shapes.length === 0 && tag === 'polygon' && /^(white|none|transparent)$/.test(fill);
}
