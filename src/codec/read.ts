import type { GraphDocument } from '../document/document';
import { includeLines } from '../document/include-lines';
import { problem } from '../document/problem';
import type { ReadOptions } from '../document/settings';
import { withNote } from '../formats/text/read';
import { withoutColourCodes } from '../text/colour-codes';
import type { Edit } from '../text/edit';
import type { StoredText } from '../text/stored-text';
import { shownName } from '../text/wording';
import { detectFormat, formatNamed, type ReadFormat } from '../formats';
import { DETECTION_LENGTH, extensionOf } from '../format-kit/format';
import { narrowDocument } from './narrow';
import { Reading } from '../format-kit/reading/reading';
import { readEdited } from '../format-kit/reading/edited';
import { mayBeWrapped, withoutFence } from '../format-kit/reading/wrapping';
import { unsupportedFormat } from './unsupported';

export interface ReadGraphOptions extends ReadOptions {
  /** Its extension decides the format where the content does not. */
  readonly fileName?: string;
  /** The format, in place of detection. */
  readonly from?: ReadFormat;
  /** The text is open in an editor, so the document is to follow its edits. */
  readonly isLive?: boolean;
}

/** Reads a graph in any format. No text makes it throw: what is wrong with the text is in the document's problems. */
export function readGraph(
  text: string | StoredText,
  { fileName = '', from, isLive, ...options }: ReadGraphOptions = {},
): GraphDocument {
  if (from && !formatNamed(from)) throw new RangeError(`${shownName(from)} is not a format that can be read.`);
  const isDigraphFile = from === 'digraph' || extensionOf(fileName) === 'digraph';

  const read = (bare: string | StoredText): GraphDocument => {
    const head = typeof bare === 'string' ? bare : bare.slice(0, DETECTION_LENGTH);
    const id = from ?? detectFormat(head, fileName);
    const refusal = from ? undefined : unsupportedFormat(head, fileName, id);
    const format = formatNamed(id === 'digraph' && !isDigraphFile ? 'text' : id)!;
    const input = { format: id, fileName, options };
    if (!refusal && typeof bare !== 'string' && format.readStored) return format.readStored({ ...input, text: bare });
    if (!refusal) return ((isLive && format.readLive) || format.read)({ ...input, text: bare.toString() });
    const reading = new Reading(bare.toString(), options, fileName);
    reading.tables.report(refusal);
    return reading.toDocument(id);
  };
  const unfenced = (plain: string): GraphDocument => {
    const edits = withoutFence(plain, !isDigraphFile);
    const keepsFence = edits.length === 0 || (from ?? detectFormat(plain, fileName)) === 'markdown';
    return keepsFence ? read(plain) : readWithout(plain, edits, 'The Markdown fence', read);
  };
  const unwrapped = (wrapped: string): GraphDocument => {
    const edits = withoutColourCodes(wrapped);
    return edits.length > 0 ? readWithout(wrapped, edits, "The terminal's colouring", unfenced) : unfenced(wrapped);
  };
  const isBare = options.literal || (typeof text !== 'string' && !mayBeWrapped(text.slice(0, DETECTION_LENGTH)));
  const document = isBare ? read(text) : unwrapped(text.toString());
  const weighted =
    options.weight === undefined
      ? document
      : (require('./chosen-weight') as typeof import('./chosen-weight')).withChosenWeight(document);
  // The filters are for the whole graph, once its files are joined.
  return includeLines(weighted.tables).length > 0 ? weighted : narrowDocument(weighted, options);
}

/** As `readGraph`, for one of any number of documents that are kept at once. */
export function readToKeep(text: string, options?: ReadGraphOptions): GraphDocument {
  const document = readGraph(text, options);
  for (const each of [document, document.parts.origin?.document]) each?.names.leaveKernel();
  return document;
}

/** Reads a text without what is no part of any format. In plain lines that could have been names, so a note says it. */
function readWithout(text: string, edits: Edit[], what: string, read: (text: string) => GraphDocument): GraphDocument {
  const document = readEdited(text, edits, read);
  if (document.format !== 'text') return document;
  const alternatives = [{ title: `Remove ${what.replace('The', 'the')}`, edits: () => edits }];
  return withNote(document, { ...problem('assumed-reading', edits[0], `${what} is left out.`), alternatives });
}
