// Signs that one line is not an edge like the others: a footer, a line of counts, or a name of several words.
import type { GraphDocument } from '../../document/document';
import { ARROW, DASHES, PLAIN } from '../../document/edge-flags';
import type { Edit } from '../../text/edit';
import { quoted, shownName } from '../../text/wording';
import { isCountLine, isCreditLine, isPrompt, isTotalLabel } from '../../format-kit/table/margins';
import { commentOut, quotingLine, rewriteLines, spanOf, type Evidence, type Interpretation } from './evidence';
import { hasArrow, isNumber, lastLine, lineAround, sampleLine, type Sample, type SampleLine } from './sample';

const MAX_PHRASES_TRIED = 5;

function namesOn({ statement, fields }: SampleLine): readonly string[] {
  return statement.kind === 'edges' ? statement.lists.flat().map(({ text }) => text) : fields;
}

export function isUsedElsewhere({ lines }: Sample, line: SampleLine, names = line.fields): boolean {
  return lines.some((other) => other.text !== line.text && namesOn(other).some((name) => names.includes(name)));
}

/** In a grammar, `$` is a vertex. */
export function isCommand(sample: Sample, line: SampleLine): boolean {
  return (
    isPrompt(line.text) && !(line.fields.length === 2 && line.fields[0].length === 1 && isUsedElsewhere(sample, line))
  );
}

/** The reading without the lines up to `last`. */
export function startingAfter(
  sample: Sample,
  last: SampleLine,
  name: string,
  unless?: readonly string[],
): Interpretation {
  const edits = (): Edit[] => commentOut(sample.lines.filter(({ start }) => start <= last.start));
  const bodyStart = sample.settings.length === 0 ? last.end : undefined;
  return { name, title: `Make the ${name} a comment`, edits, bodyStart, unless };
}

export function strayLine(line: SampleLine, kind: string, others: Interpretation[], isEvident = false): Evidence {
  const shown = shownName(line.text.trim());
  const read = line.fields.length > 2 ? 'edges' : line.fields.length === 2 ? 'an edge' : 'a vertex';
  return {
    ...spanOf(line),
    cause: `${shown} may be ${kind}, or ${read}.`,
    asWritten: quotingLine(line, `Read the line as ${read}`),
    others,
    note: isEvident ? `${shown} is read as ${kind}.` : undefined,
  };
}

export function hasWeight({ words }: SampleLine): boolean {
  return words.length === 3 && isNumber(words[2]);
}

export function footer(sample: Sample): Evidence | undefined {
  const { lines, isForeign } = sample;
  const last = lastLine(sample);
  if (!last || last.start === lines[0].start || hasArrow(last)) return undefined;
  const { text, words } = last;
  const edgeLines = lines.filter((line) => namesOn(line).length > 1);
  if (!isForeign && (words.length === 0 || (edgeLines.length < 3 && !text.includes('(')))) return undefined;
  const [label, ...figures] = text
    .trim()
    .replace(/^grand /i, '')
    .split(/[\s,]+/);
  const isTotal = isTotalLabel(label) && figures.length > 0 && figures.every((word) => isNumber(word) || word === '-');
  const isCount =
    isCountLine(text) && (last.statement.kind !== 'plain' || last.isSpaceSeparated || text.includes(', '));
  if (!isTotal && !isCount && !(isForeign && (isCreditLine(text) || isCommand(sample, last)))) return undefined;
  const names = isTotal ? [label] : words.length === 2 ? words.filter((word) => !isNumber(word)) : [];
  if (isUsedElsewhere(sample, last, names)) return undefined;
  const edits = (): Edit[] => commentOut([last]);
  const others = [{ name: 'footer', title: 'Make the footer a comment', edits, bodyEnd: last.start, unless: names }];
  return strayLine(last, isTotal ? 'a total' : 'a footer', others, true);
}

/** Programming contests and textbooks open an edge list with the numbers of its vertices and edges, or with one of them. */
export function counts(sample: Sample, { tables }: GraphDocument): Evidence | undefined {
  const [first, ...rest] = sample.lines;
  const areNumbers = ({ words }: SampleLine): boolean => words.length > 0 && words.every(isNumber);
  if (first.words.length > 2 || !sample.lines.every(areNumbers) || rest.some(({ words }) => words.length < 2))
    return undefined;
  const [count, second] = first.words.map(Number);
  const edgeCount = tables.edges.count - (second === undefined ? 0 : 1);
  const boundsVertices = rest.every(({ words }) => Math.max(Number(words[0]), Number(words[1])) <= count);
  const fits = second === undefined ? boundsVertices || count === edgeCount : boundsVertices && second === edgeCount;
  if (!fits || edgeCount < 3) return undefined;
  // An edge would have a weight like all the others, and the odds that it counts many edges by chance are slim.
  const isEvident = second !== undefined && (rest.every(hasWeight) || edgeCount >= 100);
  const reading = { ...startingAfter(sample, first, 'counts'), title: 'Read it as counts' };
  return strayLine(first, 'a count of the vertices or edges', [reading], isEvident);
}

/** A line that spaces split into new names, in a file whose other lines have arrows, tabs or commas. */
export function phrase(sample: Sample, document: GraphDocument): Evidence | undefined {
  const candidates = spacedAmongOthers(sample, document);
  if (candidates.length === 0) return undefined;
  const { names, tables } = document;
  const { mentions } = tables;
  const uses = new Int32Array(names.count);
  for (let row = 0; row < mentions.count; row++) uses[mentions.vertex[row]]++;
  const isPhrase = (line: SampleLine): boolean => {
    const words = line.words.filter((word) => !isNumber(word));
    const known = words.filter((word) => uses[names.find(word)] > words.filter((each) => each === word).length);
    // `c d` and `lib/a lib/b` are no words of a phrase.
    return (
      line.isSpaceSeparated && 2 * known.length < words.length && words.some((word) => /^\W?\p{L}{2,}\W?$/u.test(word))
    );
  };
  const line = candidates.find(isPhrase);
  if (!line) return undefined;
  const onPhrases = (rewrite: (line: SampleLine) => string) => (): Edit[] =>
    rewriteLines(sample, (text) => (isPhrase(sampleLine(text)) ? rewrite(sampleLine(text)) : text));
  const inQuotes = ({ text, words }: SampleLine): string =>
    text.replace(/\S.*?(?=\s+#|\s*$)/, () => quoted(words.join(' ')));
  const asName = { name: 'one-name', title: 'Read such lines as one name each', edits: onPhrases(inQuotes) };
  if (line.start !== sample.lines[0].start) return strayLine(line, 'one name', [asName]);
  const asTitle = { ...startingAfter(sample, line, 'title'), title: 'Read it as a title' };
  return strayLine(line, 'a title, one name', [asTitle, asName]);
}

function spacedAmongOthers({ source, lines }: Sample, { tables: { edges } }: GraphDocument): SampleLine[] {
  const isSpaced = (line: SampleLine | undefined): line is SampleLine => !!line?.isSpaceSeparated;
  const spaced = lines.filter(isSpaced);
  const others = lines.filter(({ statement: { kind } }) => kind === 'edges' || kind === 'plain').length - spaced.length;
  if (others === 0 || spaced.length > others + 1) return [];
  const inUse = edges.flagsInUse();
  if (!(inUse & PLAIN && inUse & (ARROW | DASHES))) return spaced;
  // Among arrows the flags tell the plain lines, so those past the sample are found too.
  const starts = new Set<number>();
  for (let row = 0; row < edges.count && starts.size < MAX_PHRASES_TRIED; row++) {
    if (edges.flags[row] & PLAIN && edges.start[row] > lines[lines.length - 1].end) starts.add(edges.start[row]);
  }
  return [...spaced, ...Array.from(starts, (start) => lineAround(source, start)).filter(isSpaced)];
}
