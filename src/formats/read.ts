import type { GraphDocument } from '../document/document';
import type { ReadOptions } from '../document/settings';
import { shownName } from '../text/wording';
import { detectFormat, formatNamed, type ReadFormat } from './catalog';
import { withChosenWeight } from './chosen-weight';
import { narrowDocument } from './narrow';
import { Reading } from './reading';
import { unsupportedFormat } from './unsupported';

export interface ReadGraphOptions extends ReadOptions {
  /** Its extension decides the format where the content does not. */
  readonly fileName?: string;
  /** The format, in place of detection. */
  readonly from?: ReadFormat;
}

/** Reads a graph in any format. No text makes it throw: what is wrong with the text is in the document's problems. */
export function readGraph(text: string, { fileName = '', from, ...options }: ReadGraphOptions = {}): GraphDocument {
  const id = from ?? detectFormat(text, fileName);
  const format = formatNamed(id);
  if (!format) throw new RangeError(`${shownName(id)} is not a format that can be read.`);
  const refusal = from || id !== 'digraph' ? undefined : unsupportedFormat(text, fileName);
  if (!refusal) return narrowDocument(withChosenWeight(format.read({ text, format: id, fileName, options })), options);
  const reading = new Reading(text, options, fileName);
  reading.tables.report(refusal);
  return reading.toDocument(id);
}
