import type { Span } from '../../text/span';
import { CsvRows, SEPARATORS } from './rows';

/** The row that names the columns. */
export interface Header extends Span {
  readonly separator: string;
  readonly titles: readonly string[];
  readonly source: number;
  readonly target: number;
  /** No one would give vertices these names. */
  readonly isCertain: boolean;
  /** The first row above it that has more cells than a title does. */
  readonly dataAbove?: Span;
}

/** How far down a header is looked for, and how many rows show what a column holds. */
export const SAMPLE_ROWS = 50;

/** What the two ends are called. The earlier pair wins in a table that has several, and the first three are certain. */
const END_TITLES = [
  'source target|destination|dest',
  'from to',
  'src dst|dest|tgt|trg|target',
  'origin destination|dest',
  'source sink',
  'parent child',
  'predecessor successor',
  'caller callee',
  'sender receiver|recipient',
  'node1|vertex1|id1|nodea node2|vertex2|id2|nodeb',
  'start end',
  'u v',
].map((pair) => pair.split(' ').map((words) => new RegExp(`^(?:${words})(?:node|vertex)?(?:id|name)?$`)));
const CERTAIN_PAIRS = 3;

/** A title without its case, its punctuation, or a unit in brackets. */
export function plainTitle(title: string): string {
  return title.toLowerCase().replace(/\([^()]*\)|\[[^[\]]*\]|[^\p{L}\p{N}]/gu, '');
}

/** The first row that names both ends of an edge, with whichever separator makes it do so. */
export function findHeader(text: string, start = 0, separators = SEPARATORS): Header | undefined {
  const headers = separators.flatMap((separator) => headerWith(new CsvRows(text, separator, start)) ?? []);
  return headers.sort((a, b) => a.start - b.start)[0];
}

function headerWith(rows: CsvRows): Header | undefined {
  let dataAbove: Span | undefined;
  for (let seen = 0; seen < SAMPLE_ROWS && rows.next(); seen++) {
    if (rows.count < 2) continue;
    const { start, end, separator } = rows;
    const titles = rows.cells();
    const plain = titles.map(plainTitle);
    for (const [rank, patterns] of END_TITLES.entries()) {
      const [source, target] = patterns.map((pattern) => plain.findIndex((title) => pattern.test(title)));
      if (source < 0 || target < 0) continue;
      const isCertain = rank < CERTAIN_PAIRS && !titles.some((title) => /^[\d.,]+$/.test(title));
      const header = { start, end, separator, titles, source, target, isCertain, dataAbove };
      return isCertain || (!dataAbove && !namesVertices(rows, header, rank)) ? header : undefined;
    }
    if (!rows.isComment && titles.filter(Boolean).length > 1) dataAbove ??= { start, end };
  }
  return undefined;
}

/** `start,end` is an edge if it has a weight, or if another row has one of those names. */
function namesVertices(rows: CsvRows, { titles, source, target }: Header, rank: number): boolean {
  if (titles.length === 3 && /^[\d.,]+$/.test(titles[2])) return true;
  const names = [titles[source], titles[target]];
  for (let seen = 0; rank >= CERTAIN_PAIRS && seen < SAMPLE_ROWS && rows.next(); seen++) {
    if (names.includes(rows.cell(source)) || names.includes(rows.cell(target))) return true;
  }
  return false;
}
