// Signs that the text as a whole is not an edge list: an outline, a table, a matrix, sentences.
import { WEIGHTED } from '../../document/edge-flags';
import { shortName, shownName } from '../../text/wording';
import { quoteName } from '../digraph/quote';
import { hasContent, lineRepair, type Doubt, type Repair } from './doubt';
import { isNumber, sampleLine, type Sample, type SampleLine } from './sample';

/** The indentation of an outline's item, with its bullet, its number or the branches of a drawn tree. */
const OUTLINE_PREFIX =
  /^(?:[\s│|]*(?:[├└╰][─┬]*|[|`+\\]-{1,3}(?= ))\s*|\s*(?:[-*+•◦▪‣]|\d+(?:\.\d+)*[.)])\s+(?:\[[ x]\]\s+)?|\s*)/;
const TABLE_RULE = /^[\s|+:┌├└╔╠╚]*[-=─═]{3}[-=─═\s|+:┬┼┴┐┤┘╦╬╩╗╣╝]*$/;
/** Words that put their object first, and all the small words of sentences about graphs. */
const BACKWARD_WORDS = /\b(?:after|follows)\b/;
const SENTENCE_WORDS = new Set(
  `the and is are of to on in for with then from must before after depends needs requires uses calls imports follows
  precedes blocks der die das und ist von vor nach braucht le la les et est avant après dépend el los antes después
  depende`.split(/\s+/),
);
const CONFIRM = 'If every field is a vertex, say "columns: adjacency".';

function doubtAt({ start, end }: SampleLine, message: string, ...repairs: Repair[]): Doubt {
  return { start, end, message, repairs };
}

function arrowLine([from, to, weight]: readonly string[]): string {
  return `${quoteName(from)} -> ${quoteName(to)}${weight === undefined ? '' : ` : ${weight}`}`;
}

/** Rewrites each line that `split` makes into two names, and perhaps a number. */
function toArrows(split: (line: string) => readonly string[]): Repair {
  return lineRepair('Rewrite the lines as arrows', (line) => {
    const cells = split(line).map((cell) => cell.trim());
    const isEdge = cells.length === 2 || (cells.length === 3 && isNumber(cells[2]));
    return isEdge && !cells.includes('') ? arrowLine(cells) : undefined;
  });
}

/** Advice that shows the first line as the repair would write it. */
function asIn(line: SampleLine, repair: Repair): string {
  const [rewritten] = repair.rewrite([line.text]);
  return `Write each edge as ${rewritten === line.text ? 'a -> b' : shortName(rewritten)}`;
}

const most = (some: readonly unknown[], all: readonly unknown[]): boolean => 2 * some.length > all.length;

export function outline({ lines, document }: Sample): Doubt | undefined {
  const prefixes = lines.map(({ text }) => OUTLINE_PREFIX.exec(text)![0]);
  // In "+ -> 1" the sign is a vertex.
  const isItem = (rest: string): boolean => !/^(?:--?>|<--?|-- |[→←,[])/.test(rest);
  const marked = lines.filter(
    ({ text }, index) => prefixes[index].trim() !== '' && isItem(text.slice(prefixes[index].length)),
  );
  const isIndented = document.tables.edges.count === 0 && prefixes.some(({ length }) => length > prefixes[0].length);
  const hasOnlyNames = lines.every(({ statement }) => statement.kind === 'vertex' && !statement.attributes);
  // A root may stand above the items. In "1. 2. 0.5" the dots belong to numbers.
  const isMarked =
    marked.length > 0 &&
    2 * marked.length >= lines.length &&
    !(marked[0].words.length > 0 && marked[0].words.every(isNumber));
  if (!isMarked && !(isIndented && hasOnlyNames) && !marked.some(({ text }) => /[├└]─/.test(text))) return undefined;
  const read = marked.length > 0 ? 'its markers are read as vertices' : 'indentation means nothing here';
  const message = `This looks like an outline or a tree drawing, but ${read}. Write parent -> child for each item.`;
  return doubtAt(marked[0] ?? lines[0], message, { title: 'Rewrite the outline as arrows', rewrite: outlineToArrows });
}

function outlineToArrows(lines: readonly string[]): string[] {
  const ancestors: { depth: number; name: string }[] = [];
  return lines.map((line) => {
    if (!hasContent(line)) return line;
    const [prefix] = OUTLINE_PREFIX.exec(line)!;
    const item = line.slice(prefix.length).trim();
    if (sampleLine(item).statement.kind === 'edges') return item;
    // Where the marker starts, so that "9." and "10." are on one level, below a root that has no marker.
    const depth = prefix.trim() === '' ? 2 * prefix.length : 2 * prefix.search(/[^\s│|]|\|-/) + 1;
    while (ancestors.length > 0 && ancestors[ancestors.length - 1].depth >= depth) ancestors.pop();
    const parent = ancestors.at(-1)?.name;
    ancestors.push({ depth, name: item });
    return parent === undefined ? quoteName(item) : arrowLine([parent, item]);
  });
}

/** As `psql`, `mysql` and the like print one. */
export function drawnTable({ lines }: Sample): Doubt | undefined {
  const rule = lines.find(({ text }) => TABLE_RULE.test(text));
  if (
    !rule ||
    lines.some(
      ({ statement }) => statement.kind === 'edges' && statement.lists.flat().every(({ text }) => /\w/.test(text)),
    )
  )
    return undefined;
  const message =
    'This looks like the rule of a printed table, whose header and borders are read as vertices. Export the table as CSV.';
  return doubtAt(rule, message);
}

export function matrix({ lines, isWhole }: Sample): Doubt | undefined {
  const size = lines[0].words.length;
  const isSquare = isWhole ? lines.length === size : lines.length <= size;
  if (size < 3 || !isSquare || !lines.every(({ words }) => words.length === size && words.every(isNumber)))
    return undefined;
  // Three weighted edges are square too.
  const isBinary = lines.every(({ words }) => words.every((word) => Number(word) === 0 || Number(word) === 1));
  if (size === 3 && !isBinary && lines.some(({ words }, row) => Number(words[row]) !== 0)) return undefined;
  const message =
    'This looks like an adjacency matrix, but each row is read as a list of vertices. Give the rows and columns names, and save it as CSV.';
  return doubtAt(lines[0], message, { title: 'Rewrite the matrix as arrows', rewrite: matrixToArrows });
}

function matrixToArrows(lines: readonly string[]): string[] {
  let rowCount = 0;
  return lines.flatMap((line) => {
    if (!hasContent(line)) return line;
    const row = String(rowCount++);
    const edges = sampleLine(line).words.flatMap((cell, column) =>
      Number(cell) === 0 ? [] : arrowLine([row, String(column), ...(Number(cell) === 1 ? [] : [cell])]),
    );
    return edges.length > 0 ? edges : row;
  });
}

/** All edges on one line, as `tsort` takes them. A list of one vertex's targets would not repeat a name. */
export function pairsOnOneLine({ lines }: Sample): Doubt | undefined {
  const [{ words }] = lines;
  if (lines.length > 1 || words.length < 4 || words.length % 2 === 1 || new Set(words).size === words.length)
    return undefined;
  return doubtAt(
    lines[0],
    `These look like pairs, but are read as edges from the first name to all others. Put each pair on a line, or use --from tsort.`,
  );
}

export function tuples({ lines }: Sample): Doubt | undefined {
  const wrapped = lines.filter(({ text }) => /^\s*[([{<]+[^()[\]{}]+[,\s][^()[\]{}]+[)\]}>]+,?\s*$/.test(text));
  if (!most(wrapped, lines) || wrapped[0].statement.kind === 'edges') return undefined;
  const repair = toArrows((line) => {
    const inner = line.replace(/^\s*[([{<]+|[)\]}>]+,?\s*$/g, '');
    return inner.split(inner.includes(',') ? ',' : /\s+/).map((cell) => cell.trim().replace(/^(["'])(.*)\1$/, '$2'));
  });
  return doubtAt(wrapped[0], `The brackets are read as part of the names. ${asIn(wrapped[0], repair)}`, repair);
}

/** `a | b`, `a|b` and the like, where a sign that is no arrow stands between the names. */
export function foreignSeparator({ lines }: Sample): Doubt | undefined {
  for (const separator of ['|', '│', '¦', '>', '=', ':', '~', '/', '-', '，', '；', '、', '⇒', '＞']) {
    const split = (text: string): string[] => text.split(separator).filter((cell) => cell.trim() !== '');
    const found = lines.filter(({ words, text }) =>
      words.length === 1 ? split(words[0]).length === 2 : words.includes(separator) && split(text).length > 1,
    );
    if (!most(found, lines) || (found.length === 1 && found[0].words.length === 1)) continue;
    // Single names such as "my-lib" and "src/app" are pairs only if the second half of one starts another.
    const pairs = found.map(({ words }) => split(words[0]));
    const isChained = pairs.some(([, to]) => pairs.some(([from]) => from === to));
    if (found[0].words.length === 1 && /[-/:=~]/.test(separator) && !isChained) continue;
    const repair = toArrows(split);
    const read = found[0].words.length === 1 ? 'part of a name' : 'a vertex';
    return doubtAt(found[0], `"${separator}" is read as ${read}. ${asIn(found[0], repair)}`, repair);
  }
  return undefined;
}

/** Columns that runs of spaces set apart, with names of several words in them. */
export function alignedColumns({ lines }: Sample): Doubt | undefined {
  const split = (text: string): string[] => text.trim().split(/\s{2,}/);
  const aligned = lines.filter(
    ({ isSpaceSeparated, text }) => isSpaceSeparated && !text.includes('#') && split(text).length > 1,
  );
  // Several words in the last column are the targets of an adjacency list.
  const hasPhrase = ({ text, words }: SampleLine): boolean =>
    words.length > 0 &&
    split(text)
      .slice(0, -1)
      .some((cell) => /\s/.test(cell));
  const first = aligned.find(hasPhrase);
  if (!first || !most(aligned, lines) || new Set(aligned.map(({ text }) => split(text).length)).size > 1)
    return undefined;
  if (
    aligned.every(({ words }) => words.length === first.words.length && isNumber(words[words.length - 1])) &&
    first.words.length <= 3
  )
    return undefined;
  const repair = toArrows(split);
  const message = `These look like aligned columns, but every space splits a name. ${asIn(first, repair)}, or put tabs between the columns.`;
  return doubtAt(first, message, repair);
}

/** `a depends on b`, `edge a b`: words that recur in the middle or at the start of lines, and are never an end. */
export function fillerWords({ lines, document }: Sample): Doubt | undefined {
  const wide = lines.filter(({ words }) => words.length > 2);
  if (!most(wide, lines) || document.tables.edges.flagsInUse() & WEIGHTED) return undefined;
  const inner = ({ words }: SampleLine): readonly string[] =>
    words.slice(1, isNumber(words[words.length - 1]) && words.length > 3 ? -2 : -1);
  const ends = new Set(lines.flatMap((line) => line.words.filter((word) => !inner(line).includes(word))));
  const middles = new Set(wide.map((line) => inner(line).join(' ')));
  const isApart = wide.every((line) => inner(line).every((word) => !ends.has(word) && !isNumber(word)));
  const isProse = wide.every((line) => inner(line).some((word) => SENTENCE_WORDS.has(word)));
  if (isApart && (isProse || 2 * middles.size <= wide.length)) {
    const repair = toArrows((text) => {
      const line = sampleLine(text);
      const rest = line.words.slice(1 + inner(line).length);
      if (!middles.has(inner(line).join(' '))) return [];
      return BACKWARD_WORDS.test(inner(line).join(' '))
        ? [rest[0], line.words[0], ...rest.slice(1)]
        : [line.words[0], ...rest];
    });
    const filler = inner(wide[0]);
    const read = filler.length > 1 ? 'vertices' : 'a vertex';
    return doubtAt(
      wide[0],
      `${shownName(filler.join(' '))} is read as ${read}. ${asIn(wide[0], repair)}. ${CONFIRM}`,
      repair,
    );
  }
  const [keyword] = wide[0].words;
  if (
    wide.length < 2 ||
    wide.length < lines.length ||
    wide.some(({ words }) => words[0] !== keyword || words.length !== wide[0].words.length || words.length > 4)
  )
    return undefined;
  const repair = toArrows((text) => sampleLine(text).words.slice(1));
  return doubtAt(
    wide[0],
    `${shownName(keyword)} starts every line, and is read as the source of every edge. ${asIn(wide[0], repair)}. ${CONFIRM}`,
    repair,
  );
}

/** Sentences, or a list with one item of several words on each line. */
export function prose({ lines }: Sample): Doubt | undefined {
  const sentences = lines.filter(
    ({ words, text }) =>
      words.length > 1 &&
      text
        .trim()
        .split(/ +/)
        .filter((word) => SENTENCE_WORDS.has(word.toLowerCase())).length > 0 &&
      text.trim().split(/ +/).length > 2,
  );
  const items = lines.filter(
    ({ words, isSpaceSeparated }) => isSpaceSeparated && /^\p{Lu}\p{Ll}+(?: \p{Ll}+)+$/u.test(words.join(' ')),
  );
  const isList = most(items, lines) && new Set(items.map(({ words }) => words.length)).size > 1;
  if (!most(sentences, lines) && !isList) return undefined;
  const message = `This looks like prose, but every word is read as a vertex. Write each edge as a -> b, with quotes around a name of several words. ${CONFIRM}`;
  return doubtAt(isList ? items[0] : sentences[0], message);
}

/** `New York Boston 215` and `a -> b, 3`, where the only numbers end the lines and are read as targets. */
export function trailingNumbers({ lines, document }: Sample): Doubt | undefined {
  const namesOf = ({ statement, words }: SampleLine): readonly string[] =>
    statement.kind === 'edges' && statement.lists[statement.lists.length - 1].length > 1
      ? statement.lists.flat().map(({ text, quoted }) => (quoted ? '' : text))
      : words;
  const found = lines.filter((line) => {
    const names = namesOf(line);
    return names.length > 2 && names.findIndex(isNumber) === names.length - 1;
  });
  const hasNumberedSource = lines.some(({ statement, words }) =>
    isNumber(statement.kind === 'edges' ? statement.lists[0][0].text : (words[0] ?? '')),
  );
  if (!most(found, lines) || hasNumberedSource || document.tables.edges.flagsInUse() & WEIGHTED) return undefined;
  const repair = toArrows((text) => namesOf(sampleLine(text)));
  const message = `${namesOf(found[0]).at(-1)} is read as a vertex, though numbers stand only at the ends of lines. A weight is written a -> b : 3, with quotes around a name of several words.`;
  return doubtAt(found[0], message, ...(found.every((line) => namesOf(line).length === 3) ? [repair] : []));
}
