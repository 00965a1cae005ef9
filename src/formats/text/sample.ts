import type { ReadOptions } from '../../document/settings';
import { parseDecimal } from '../../text/numbers';
import type { Span } from '../../text/span';
import { isCommentLine } from '../digraph/edit-lines';
import { parseLine } from '../digraph/parse-line';
import type { Statement } from '../digraph/statement';

/** A file's layout shows in its first and last lines, so the cost of finding it does not grow with the file. */
const MAX_SAMPLE_LINES = 60;
const MAX_SAMPLE_LENGTH = 16_384;
/** No title, table row or sentence is this long. */
const MAX_LINE_LENGTH = 1_000;

/** A string, a text in the editor, or a file that is not loaded. */
export interface Source {
  readonly length: number;
  slice(start: number, end: number): string;
  toString(): string;
}

/** What is known of a text before it is read. */
export interface TextContext {
  readonly options: ReadOptions;
  /** Nothing says that it is in the `.digraph` language, so its author may never have heard of that. */
  readonly isForeign?: boolean;
  /** The lines before this offset are left out. */
  readonly start?: number;
}

export interface SampleLine extends Span {
  /** Without the line end. */
  readonly text: string;
  /** Its spans count from the start of the line. */
  readonly statement: Statement;
  /** The fields of a plain line, or the one name of a vertex line. */
  readonly fields: readonly string[];
  /** As `fields`, but empty if any is in quotes, as that was deliberate. */
  readonly words: readonly string[];
  readonly isSpaceSeparated: boolean;
}

/** The first lines of a text that are neither comments nor settings. */
export interface Sample extends TextContext {
  readonly source: Source;
  readonly lines: readonly SampleLine[];
  /** It holds every such line of the text. */
  readonly isWhole: boolean;
  /** The settings among those lines. */
  readonly settings: readonly string[];
}

export function hasContent(line: string): boolean {
  return line.trim() !== '' && !isCommentLine(line);
}

export function sampleOf(source: Source, context: TextContext): Sample {
  // A block of a Markdown file has only blanks before it.
  const offset = context.start || (typeof source === 'string' ? source.lastIndexOf('\n', source.search(/\S/)) + 1 : 0);
  const head = source.slice(offset, Math.min(offset + MAX_SAMPLE_LENGTH, source.length));
  const lines: SampleLine[] = [];
  const settings: string[] = [];
  let isWhole = offset + head.length === source.length;
  for (const { 0: text, index } of head.matchAll(/[^\r\n]+/g)) {
    if (!isWhole && index + text.length === head.length && lines.length > 0) break;
    if (!hasContent(text)) continue;
    if (lines.length === MAX_SAMPLE_LINES || (text.length > MAX_LINE_LENGTH && lines.length > 0)) {
      isWhole = false;
      break;
    }
    const line = sampleLine(text, offset + index);
    const { statement } = line;
    if (statement.kind === 'setting') settings.push(statement.key);
    else if (statement.kind === 'declaration') settings.push('vertices');
    else lines.push(line);
  }
  return { ...context, source, lines, isWhole, settings };
}

/** The last line that is no comment, unless it is very long. */
export function lastLine({ source, lines, isWhole }: Sample): SampleLine | undefined {
  if (isWhole) return lines.at(-1);
  const offset = Math.max(0, source.length - MAX_LINE_LENGTH);
  const whole = [...source.slice(offset, source.length).matchAll(/(?<=[\r\n])[^\r\n]+/g)];
  const last = whole.findLast(([text]) => hasContent(text));
  return last && sampleLine(last[0], offset + last.index);
}

/** The line that holds `offset`, unless it is very long. It needs no index of the text's lines. */
export function lineAround(source: Source, offset: number): SampleLine | undefined {
  const before = source.slice(Math.max(0, offset - MAX_LINE_LENGTH), offset);
  const head = before.slice(Math.max(before.lastIndexOf('\n'), before.lastIndexOf('\r')) + 1);
  const text = head + /^[^\r\n]*/.exec(source.slice(offset, Math.min(offset + MAX_LINE_LENGTH, source.length)))![0];
  return text.length < MAX_LINE_LENGTH ? sampleLine(text, offset - head.length) : undefined;
}

export function sampleLine(text: string, start = 0): SampleLine {
  const { statement } = parseLine(text);
  const names = statement.kind === 'plain' ? statement.fields : statement.kind === 'vertex' ? [statement.name] : [];
  const fields = names.map((name) => name.text);
  return {
    text,
    start,
    end: start + text.length,
    statement,
    fields,
    words: names.some(({ quoted }) => quoted) ? [] : fields,
    isSpaceSeparated: statement.kind === 'plain' && statement.separator === ' ',
  };
}

/** Whether a blank line follows. */
export function isSetApart({ source }: Sample, { end }: Span): boolean {
  return /^(?:\r\n|\r(?!\n)|\n)[ \t]*[\r\n]/.test(source.slice(end, Math.min(end + 80, source.length)));
}

/** A rule or a border may parse as an arrow too, but has no names. */
export function hasArrow({ statement }: SampleLine): boolean {
  return statement.kind === 'edges' && statement.lists.flat().every(({ text }) => /[^\s|+=─-╿-]/.test(text));
}

export function isNumber(word: string): boolean {
  return !Number.isNaN(parseDecimal(word));
}

export function most(some: readonly unknown[], all: readonly unknown[]): boolean {
  return 2 * some.length > all.length;
}

/** Whether a name stands in two rows, as in almost any graph. Rows that were split in the wrong places seldom share one. */
export function sharesNames(rows: readonly (readonly string[])[]): boolean {
  const ends = rows.flatMap((cells) => [...new Set(cells.slice(0, 2))]);
  return new Set(ends).size < ends.length;
}

/** Whether one row's second name is another's first. */
export function isChained(rows: readonly (readonly string[])[]): boolean {
  const sources = new Set(rows.map(([from]) => from));
  return rows.some((cells) => cells.length > 1 && sources.has(cells[1]));
}

export function hasWeights({ lines }: Sample): boolean {
  const plain = lines.filter(({ fields }) => fields.length > 2);
  return (
    lines.some(({ statement }) => statement.kind === 'edges' && statement.weight) ||
    (plain.every(({ fields }) => fields.length === 3) && plain.some(({ fields }) => isNumber(fields[2])))
  );
}
