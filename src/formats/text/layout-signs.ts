// The signs of a text that is more than lines of arrows. Most graphs are no such text, and do not load these.
import type { Sign } from './evidence';
import { header, title } from './headings';
import { outline } from './outline';
import { footer } from './stray-lines';
import { alignedColumns, dataFrame, dividers, drawnTable, otherSeparator } from './tables';
import { trailingNumbers } from './trailing-numbers';
import { tuples } from './tuples';
import { fillerWords, matrix, pairsOnOneLine, prose } from './wide-lines';

export { isMarked } from './outline';

/** The most specific first. */
export const LAYOUT_SIGNS: readonly Sign[] = [
  drawnTable,
  dataFrame,
  outline,
  tuples,
  otherSeparator,
  header,
  title,
  dividers,
  footer,
];
/** A `columns` setting says what a line of many fields is. */
export const WIDE_LINE_SIGNS: readonly Sign[] = [
  matrix,
  pairsOnOneLine,
  alignedColumns,
  fillerWords,
  prose,
  trailingNumbers,
];
/** A NetworkX list has tuples for names, and its extension says what a line of many fields is. */
export const LIST_SIGNS: readonly Sign[] = [drawnTable, dataFrame, header, footer];
