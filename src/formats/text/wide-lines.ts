// Signs that a line of many fields is no list of vertices: a matrix, pairs in a row, or a sentence.
import type { Edit } from '../../text/edit';
import { shownName } from '../../text/wording';
import { quoteName } from '../digraph/quote';
import { arrowLine, asArrows, confirming, rewriteLines, settingEdit, spanOf, type Evidence } from './evidence';
import { hasWeights, isNumber, most, sampleLine, type Sample, type SampleLine } from './sample';

/** Words that put their object first. */
const BACKWARD_WORDS = /\b(?:after|follows)\b/;
const DEPENDING_WORDS = /\b(?:depends|needs|requires|braucht|dépend|depende)\b/;
/** The small words of sentences about graphs. */
const SENTENCE_WORDS = new Set(
  `the and is are of to on in for with then from must before after depends needs requires uses calls imports follows
  precedes blocks der die das und ist von vor nach braucht le la les et est avant après dépend el los antes después
  depende`.split(/\s+/),
);

export function matrix(sample: Sample): Evidence | undefined {
  const { lines, isWhole } = sample;
  const size = lines[0].words.length;
  const isSquare = isWhole ? lines.length === size : lines.length <= size;
  if (size < 3 || !isSquare || !lines.every(({ words }) => words.length === size && words.every(isNumber)))
    return undefined;
  const isBinary = lines.every(({ words }) => words.every((word) => Number(word) === 0 || Number(word) === 1));
  const isTypical = isBinary || lines.every(({ words }, row) => Number(words[row]) === 0);
  // Three weighted edges are square too.
  if (size === 3 && !isTypical) return undefined;
  const note = 'This is read as an adjacency matrix, from row to column, with vertices numbered from 0.';
  return {
    ...spanOf(lines[0]),
    cause: `This square of numbers may be an adjacency matrix, or ${size === 3 ? 'three weighted edges' : 'lists of vertices'}.`,
    asWritten:
      size === 3
        ? confirming(sample, 'Read each line as an edge', 'weighted')
        : confirming(sample, 'Read each number as a vertex'),
    others: [{ name: 'matrix', title: 'Read it as a matrix', edits: () => matrixToArrows(sample) }],
    note: size > 3 && isTypical && (isWhole || lines.length > 1) ? note : undefined,
  };
}

function matrixToArrows(sample: Sample): Edit[] {
  let rowCount = 0;
  return rewriteLines(sample, (line, lineEnd) => {
    const { words } = sampleLine(line);
    if (words.length === 0) return line;
    const row = String(rowCount++);
    const edges = words.flatMap((cell, column) =>
      Number(cell) === 0 ? [] : arrowLine([row, String(column), ...(Number(cell) === 1 ? [] : [cell])]),
    );
    return edges.length > 0 ? edges.join(lineEnd) : row;
  });
}

/** All edges on one line, as `tsort` takes them. A list of one vertex's targets would not repeat a name. */
export function pairsOnOneLine(sample: Sample): Evidence | undefined {
  const { lines, isWhole } = sample;
  const [{ words }] = lines;
  if (!isWhole || lines.length > 1 || words.length < 4 || words.length % 2 === 1) return undefined;
  if (new Set(words).size === words.length) return undefined;
  const pairs = (): string[] => words.flatMap((word, at) => (at % 2 === 0 ? arrowLine([word, words[at + 1]]) : []));
  const edits = (): Edit[] =>
    rewriteLines(sample, (line, lineEnd) => (line === lines[0].text ? pairs().join(lineEnd) : line));
  return {
    ...spanOf(lines[0]),
    cause: 'These may be pairs, as tsort takes them, or the targets of the first name.',
    asWritten: confirming(sample, 'Read them as targets'),
    others: [{ name: 'pairs', title: 'Read them as pairs', edits }],
  };
}

/** `a depends on b`: words that recur in the middle of lines, and are never an end. */
export function fillerWords(sample: Sample): Evidence | undefined {
  const { lines } = sample;
  const wide = lines.filter(({ words }) => words.length > 2);
  if (!most(wide, lines) || hasWeights(sample)) return undefined;
  const inner = ({ words }: SampleLine): readonly string[] =>
    words.slice(1, isNumber(words[words.length - 1] ?? '') && words.length > 3 ? -2 : -1);
  const ends = new Set(lines.flatMap((line) => line.words.filter((word) => !inner(line).includes(word))));
  const middles = new Set(wide.map((line) => inner(line).join(' ')));
  const isApart = wide.every((line) => inner(line).every((word) => !ends.has(word) && !isNumber(word)));
  const isProse = wide.every((line) => inner(line).some((word) => SENTENCE_WORDS.has(word)));
  if (!isApart || !(isProse || 2 * middles.size <= wide.length)) return keyword(sample, wide);

  const cause = `${shownName(inner(wide[0]).join(' '))} may only join the names around it, or be among the targets.`;
  const evidence = { ...spanOf(wide[0]), cause, asWritten: confirming(sample) };
  // In "a depends on b and c" or "the app needs the db", the first and the last word are not the whole story.
  const isSimple = (middle: string): boolean => !/\b(?:and|the)\b/.test(middle) && middle.split(' ').length <= 3;
  const hasClauses = wide.some(({ isSpaceSeparated, text }) => !isSpaceSeparated && /\S \S.*,/.test(text));
  if (![...middles].every(isSimple) || hasClauses) return { ...evidence, cause: PROSE, others: [] };
  const arrows = asArrows(sample, 'sentences', 'Read each line as one edge', (text) => {
    const line = sampleLine(text);
    const [to, ...weight] = line.words.slice(1 + inner(line).length);
    if (line.words.length < 3) return [];
    return BACKWARD_WORDS.test(inner(line).join(' ')) ? [to, line.words[0], ...weight] : [line.words[0], to, ...weight];
  });
  const isDepending =
    [...middles].every((middle) => DEPENDING_WORDS.test(middle)) && !sample.settings.includes('arrows');
  const edits = (): Edit[] => [...(isDepending ? [settingEdit(sample, 'arrows: depends-on')] : []), ...arrows.edits!()];
  return { ...evidence, others: [{ ...arrows, edits }] };
}

/** `edge a b`, where one word starts every line. */
function keyword(sample: Sample, wide: readonly SampleLine[]): Evidence | undefined {
  const [{ words: first }] = wide;
  const isAlike = ({ words }: SampleLine): boolean => words[0] === first[0] && words.length === first.length;
  if (wide.length < 2 || wide.length < sample.lines.length || first.length > 4 || !wide.every(isAlike))
    return undefined;
  return {
    ...spanOf(wide[0]),
    cause: `${shownName(first[0])} starts every line. It may be a keyword, or the source of every edge.`,
    asWritten: confirming(sample, 'Read it as a vertex'),
    others: [asArrows(sample, 'keyword', 'Read it as a keyword', (text) => sampleLine(text).words.slice(1))],
  };
}

const PROSE = 'This looks like prose. Write each edge as a -> b, with quotes around a name of several words.';

/** Sentences, or a list with one item of several words on each line. */
export function prose(sample: Sample): Evidence | undefined {
  const { lines } = sample;
  const sentences = lines.filter(({ words, text }) => {
    const spoken = text.replace(/\s#.*/, '').trim().split(/ +/);
    // Between tabs or bare commas, a name may well have several words.
    const isDelimited = /\t|\S,\S/.test(text);
    const hasSmallWord = spoken.some((word) => SENTENCE_WORDS.has(word.toLowerCase()));
    return words.length > 1 && !isDelimited && spoken.length > 2 && hasSmallWord;
  });
  const items = lines.filter(
    ({ words, isSpaceSeparated }) => isSpaceSeparated && /^\p{Lu}\p{Ll}+(?: \p{Ll}+)+$/u.test(words.join(' ')),
  );
  const isList = most(items, lines) && new Set(items.map(({ words }) => words.length)).size > 1;
  if (!isList && (!most(sentences, lines) || hasWeights(sample))) return undefined;
  const asName = (text: string): string | undefined => {
    const { words, isSpaceSeparated } = sampleLine(text);
    return isSpaceSeparated && words.length > 0 ? quoteName(words.join(' ')) : undefined;
  };
  const names = { name: 'one-name', title: 'Read each line as one name', edits: () => rewriteLines(sample, asName) };
  const place = spanOf(isList ? items[0] : sentences[0]);
  return { ...place, cause: PROSE, asWritten: confirming(sample), others: isList ? [names] : [] };
}
