import type { Edit } from '../../text/edit';
import type { Span } from '../../text/span';
import { quoteName } from '../digraph/quote';
import { hasContent, isNumber, sampleLine, type Sample, type SampleLine } from './sample';

/** A sign that a text does not mean what the rules for plain lines make of it. */
export interface Evidence extends Span {
  /** What was seen, and which edit decides where no reading has one. */
  readonly cause: string;
  /** The label of the literal reading, and the edits after which the text says so itself. */
  readonly asWritten: Omit<Interpretation, 'name'>;
  readonly others: readonly Interpretation[];
  /** Set where the first of `others` is beyond reasonable doubt. It tells the user so. */
  readonly note?: string;
}

export interface Interpretation {
  /** What `--assume` takes. */
  readonly name: string;
  readonly title: string;
  /** They make the text `.digraph` that says this. It is read as if they had been made. */
  readonly edits?: () => Edit[];
  /** It is read by the table reader instead. */
  readonly table?: TableShape;
  /** The edits only leave out the lines before this offset, so a large text need not be copied. */
  readonly bodyStart?: number;
  /** The same for the lines from this offset on. */
  readonly bodyEnd?: number;
  /** The reading is wrong after all if it gives a vertex one of these names. */
  readonly unless?: readonly string[];
  /** The reading to try then. */
  readonly otherwise?: () => Interpretation | undefined;
}

export interface TableShape {
  /** Where its first row starts. */
  readonly start: number;
  /** Absent where spaces set the columns apart. */
  readonly separator?: string;
  readonly hasHeader: boolean;
  /** It has rules or borders, so a line outside them is no row. */
  readonly isDrawn?: boolean;
}

export type Sign = (sample: Sample) => Evidence | undefined;

export function spanOf({ start, end }: Span): Span {
  return { start, end };
}

/** Replaces each line that is no comment, and for which `rewrite` gives a text. */
export function rewriteLines(
  { source, start: first = 0 }: Sample,
  rewrite: (line: string, lineEnd: string) => string | undefined,
): Edit[] {
  const whole = source.toString();
  const lineEnd = /\r\n|\r|\n/.exec(whole)?.[0] ?? '\n';
  const edits: Edit[] = [];
  for (const { 0: line, index: start } of whole.matchAll(/[^\r\n]+/g)) {
    const text = start >= first && hasContent(line) ? rewrite(line, lineEnd) : undefined;
    if (text !== undefined && text !== line) edits.push({ start, end: start + line.length, text });
  }
  return edits;
}

export function arrowLine([from, to, weight]: readonly string[]): string {
  return `${quoteName(from)} -> ${quoteName(to)}${weight === undefined ? '' : ` : ${weight}`}`;
}

/** Two names, and perhaps a number. */
export function isEdge(cells: readonly string[]): boolean {
  return (cells.length === 2 || (cells.length === 3 && isNumber(cells[2]))) && !cells.includes('');
}

/** The reading in which each line that `split` makes an edge of is one. */
export function asArrows(
  sample: Sample,
  name: string,
  title: string,
  split: (line: string) => readonly string[],
): Interpretation {
  const rewrite = (line: string): string | undefined => {
    const cells = split(line).map((cell) => cell.trim());
    return isEdge(cells) ? arrowLine(cells) : undefined;
  };
  return { name, title, edits: () => rewriteLines(sample, rewrite) };
}

export function commentOut(lines: readonly Span[]): Edit[] {
  return lines.map(({ start }) => ({ start, end: start, text: '# ' }));
}

/** Quotes show that a name is meant, so no sign looks at a line that has them. */
export function withQuotes({ text, statement }: SampleLine, isMeant: (name: string) => boolean = () => true): string {
  const names = statement.kind === 'plain' ? statement.fields : statement.kind === 'vertex' ? [statement.name] : [];
  // A number after the two ends may be a weight, which quotes would make a name.
  const bare = names.filter((name, at) => !name.quoted && isMeant(name.text) && (at < 2 || !isNumber(name.text)));
  return bare.reduceRight(
    (line, name) => line.slice(0, name.start) + JSON.stringify(name.text) + line.slice(name.end),
    text,
  );
}

/** The literal reading, confirmed by quotes on every plain line. */
export function quotingAll(sample: Sample, title: string): Evidence['asWritten'] {
  return { title, edits: () => rewriteLines(sample, (line) => withQuotes(sampleLine(line))) };
}

/** The literal reading, confirmed by quotes on one line. */
export function quotingLine(line: SampleLine, title: string): Evidence['asWritten'] {
  return { title, edits: () => [{ ...spanOf(line), text: withQuotes(line) }] };
}

/** Puts a setting above the first line. */
export function settingEdit({ source, lines: [{ start, end }] }: Sample, setting: string): Edit {
  const lineEnd = /^\r\n?/.exec(source.slice(end, Math.min(end + 2, source.length)))?.[0] ?? '\n';
  return { start, end: start, text: setting + lineEnd };
}

export function confirming(
  sample: Sample,
  title = 'Read every word as a vertex',
  columns = 'adjacency',
): Evidence['asWritten'] {
  return { title, edits: () => [settingEdit(sample, `columns: ${columns}`)] };
}
