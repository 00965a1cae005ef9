import type { GraphDocument } from '../../document/document';
import { parseDecimal } from '../../text/numbers';
import type { Span } from '../../text/span';
import { parseLine } from '../digraph/parse-line';
import type { Statement } from '../digraph/statement';
import { hasContent } from './doubt';

/** A file's layout shows in its first lines, so the cost of judging it does not grow with the file. */
const MAX_SAMPLE_LINES = 60;
const MAX_SAMPLE_LENGTH = 16_384;
/** No title, table row or sentence is this long. */
const MAX_LINE_LENGTH = 1_000;

export interface SampleLine extends Span {
  /** Without the line end. */
  readonly text: string;
  /** Its spans count from the start of the line. */
  readonly statement: Statement;
  /** The fields of a plain line, or the one name of a vertex line. Empty if any is in quotes, as that was deliberate. */
  readonly words: readonly string[];
  readonly isSpaceSeparated: boolean;
}

/** The first lines of a `.digraph` text that are neither comments nor settings. */
export interface Sample {
  readonly document: GraphDocument;
  readonly lines: readonly SampleLine[];
  /** It holds every such line of the text. */
  readonly isWhole: boolean;
}

export function sampleOf(document: GraphDocument): Sample {
  const { source } = document.parts;
  // A block of a Markdown file has only blanks before it.
  const offset = typeof source === 'string' ? source.lastIndexOf('\n', source.search(/\S/)) + 1 : 0;
  const head = source.slice(offset, offset + MAX_SAMPLE_LENGTH);
  const lines: SampleLine[] = [];
  let isWhole = offset + head.length === source.length;
  for (const { 0: text, index } of head.matchAll(/[^\r\n]+/g)) {
    if (!isWhole && index + text.length === head.length) break;
    if (!hasContent(text)) continue;
    if (lines.length === MAX_SAMPLE_LINES || text.length > MAX_LINE_LENGTH) {
      isWhole = false;
      break;
    }
    const line = sampleLine(text, offset + index);
    if (line.statement.kind !== 'setting') lines.push(line);
  }
  return { document, lines, isWhole };
}

/** The line that holds `offset`, unless it is very long. It needs no index of the text's lines. */
export function lineAround({ parts: { source } }: GraphDocument, offset: number): SampleLine | undefined {
  const before = source.slice(Math.max(0, offset - MAX_LINE_LENGTH), offset);
  const head = before.slice(Math.max(before.lastIndexOf('\n'), before.lastIndexOf('\r')) + 1);
  const text = head + /^[^\r\n]*/.exec(source.slice(offset, Math.min(offset + MAX_LINE_LENGTH, source.length)))![0];
  return text.length < MAX_LINE_LENGTH ? sampleLine(text, offset - head.length) : undefined;
}

export function sampleLine(text: string, start = 0): SampleLine {
  const { statement } = parseLine(text);
  const names = statement.kind === 'plain' ? statement.fields : statement.kind === 'vertex' ? [statement.name] : [];
  return {
    text,
    start,
    end: start + text.length,
    statement,
    words: names.some(({ quoted }) => quoted) ? [] : names.map((name) => name.text),
    isSpaceSeparated: statement.kind === 'plain' && statement.separator === ' ',
  };
}

export function isNumber(word: string): boolean {
  return !Number.isNaN(parseDecimal(word));
}

/** Those of a line's words that are an end of an edge on another line. O(E). */
export function wordsUsedElsewhere({ tables, names }: GraphDocument, line: SampleLine): string[] {
  const { edges } = tables;
  const isElsewhere = (ends: Int32Array, vertex: number): boolean => {
    const column = ends.subarray(0, edges.count);
    for (let row = column.indexOf(vertex); row >= 0; row = column.indexOf(vertex, row + 1)) {
      if (edges.start[row] < line.start || edges.start[row] > line.end) return true;
    }
    return false;
  };
  return line.words.filter((word) => [edges.from, edges.to].some((ends) => isElsewhere(ends, names.find(word))));
}
