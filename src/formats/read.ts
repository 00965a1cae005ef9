import type { GraphDocument } from '../language/document';
import { parseDigraph } from '../language/parse';
import type { ReadOptions } from '../language/settings';
import type { ReadFormat } from './catalog';
import { detectFormat } from './detect';
import { readDot } from './dot/read';
import { Reading } from './reading';

export interface ReadGraphOptions extends ReadOptions {
  /** Its extension decides the format where the content does not. */
  readonly fileName?: string;
  /** The format, in place of detecting it. */
  readonly from?: ReadFormat;
}

/** Reads a graph in any format. It never throws: what is wrong with the text is in the document's problems. */
export function readGraph(text: string, { fileName, from, ...options }: ReadGraphOptions = {}): GraphDocument {
  const format = from ?? detectFormat(text, fileName);
  if (format === 'digraph') return parseDigraph(text, options);
  const reading = new Reading(text, options, fileName);
  if (format === 'dot') reading.tables.readWithinLimits(() => readDot(reading));
  else reading.report('syntax', { start: 0, end: 0 }, `There is no reader for ${format}.`);
  return reading.toDocument(format);
}
