// Signs that the first lines are a header or a title.
import { isCountLine, isPrompt, isRule } from '../../format-kit/table/margins';
import { endColumns, plainTitle } from '../../format-kit/table/titles';
import type { Edit } from '../../text/edit';
import { commentOut, rewriteLines, type Evidence, type Interpretation } from './evidence';
import { hasArrow, isNumber, isSetApart, type Sample, type SampleLine } from './sample';
import { hasWeight, isCommand, isUsedElsewhere, startingAfter, strayLine } from './stray-lines';
import { asTable } from './tables';

/** English, German, French, Spanish, Portuguese, Italian, Dutch, Polish, Russian, Chinese, Japanese and Korean. */
const HEADER_WORDS = new Set(
  `source target from to src dst dest destination origin parent child head tail sender receiver recipient caller callee
  predecessor successor node vertex id name task dependency depends on weight cost distance length capacity value count
  type label quelle ziel von nach knoten gewicht kosten cible de vers origine poids noeud nœud origen destino desde
  hasta peso nodo fuente origem para fonte sorgente destinazione bron doel van naar źródło cel waga источник цель откуда
  куда вес 源 目标 起点 终点 来源 权重 始点 終点 重み ソース ターゲット 출발 도착 가중치`.split(/\s+/),
);
const PLAN_HEADER = /^\s*(?:task|activity|id|name)\b.*\s(?:depends[ _]on|predecessors?|prerequisites?|dependencies)\b/i;
/** How many lines of titles may stand above a header. */
const MAX_TITLE_LINES = 5;

/** `FromNodeId`, `source_id` and `node1` count too. */
function isHeaderWord(word: string): boolean {
  const parts = word.split(/[\s_.-]+|(?<=\p{Ll})(?=\p{Lu})|\d+$/u).filter(Boolean);
  return parts.length > 0 && parts.every((part) => HEADER_WORDS.has(part.toLowerCase()));
}

/** A line that names the columns, perhaps under a title. */
export function header(sample: Sample): Evidence | undefined {
  const { lines, isForeign, options } = sample;
  const chosen = [options.sourceColumn, options.targetColumn];
  const isHeader = (line: SampleLine): boolean => {
    const titles = isForeign ? line.fields : line.words;
    if (titles.length < 2 || titles.some(isNumber)) return false;
    if (titles.every(isHeaderWord) || titles.some((title) => chosen.includes(title))) return true;
    if (isForeign && PLAN_HEADER.test(line.text)) return true;
    return isForeign === true && titles.every(({ length }) => length > 1) && !!endColumns(titles.map(plainTitle));
  };
  const at = lines.slice(0, isForeign ? MAX_TITLE_LINES + 1 : 1).findIndex(isHeader);
  const rest = lines.slice(at + 1).filter(({ text }) => !isRule(text) && !isCountLine(text));
  if (at < 0 || rest.length === 0) return undefined;
  const line = lines[at];
  const { fields: titles, statement } = line;
  const ends = endColumns(titles.map(plainTitle));
  // A third title such as "type" or "cost" may well be a name too.
  const endTitles = ends ? [titles[ends.source], titles[ends.target]] : titles;
  const isRepeated = rest.some(({ text }) => text === line.text);
  if (isUsedElsewhere(sample, line, endTitles) || (isRepeated && !isForeign)) return undefined;
  const isTitle = (above: SampleLine): boolean =>
    !hasArrow(above) &&
    (above.fields.length !== titles.length || isCapitalized(above)) &&
    !isUsedElsewhere(sample, above);
  if (!lines.slice(0, at).every((above) => isPrompt(above.text) || isTitle(above))) return undefined;

  const isInOrder = ends ? ends.source === 0 && ends.target === 1 : !/task|depend|cessor|prereq/i.test(line.text);
  const isWeight = titles.length === 3 && /^(?:weight|cost|distance)$/i.test(titles[2]);
  const fitsRows = !isRepeated && rest.every(({ fields }) => fields.length <= titles.length);
  const isPlainList = isInOrder && (titles.length === 2 || isWeight || !ends) && (fitsRows || !!options.columns);
  // Files that were joined repeat the header further down.
  const otherwise = (): Interpretation | undefined => {
    const repeats = isForeign ? rewriteLines(sample, (text) => (text === line.text ? '' : text)) : [];
    const edits = (): Edit[] => commentOut([...lines.slice(0, at), ...repeats]);
    return repeats.length > 1
      ? { name: 'header', title: 'Make the headers comments', edits, unless: endTitles }
      : undefined;
  };
  const isChosen = [...chosen, options.weight].some((title) => title !== undefined);
  if ((isPlainList && !isChosen) || rest.some(hasArrow))
    return strayLine(line, 'a header', [{ ...startingAfter(sample, line, 'header', endTitles), otherwise }], true);
  const separator = statement.kind === 'plain' && statement.separator !== ' ' ? statement.separator : undefined;
  return strayLine(line, 'a header', [asTable({ start: line.start, separator, hasHeader: true }, endTitles)], true);
}

function isCapitalized({ text }: SampleLine): boolean {
  return /^\W*\p{Lu}/u.test(text);
}

/** A first line that is unlike the others, and shares no name with them. */
export function title(sample: Sample): Evidence | undefined {
  const { lines, isForeign } = sample;
  const [first, ...below] = lines;
  const rest = below.filter(({ text }) => !isRule(text) && !isCountLine(text));
  if (rest.length === 0 || hasArrow(first)) return undefined;
  const { words, text } = first;
  const leftOut = (kind: string, isEvident: boolean): Evidence =>
    strayLine(first, `a ${kind}`, [startingAfter(sample, first, kind)], isEvident);
  const names = words.filter((word) => !isNumber(word));
  const isNew = !isUsedElsewhere(sample, first, names);
  const isDecorated = /:\s*$|^\s*([=*-])\1+ .*\p{L}.* \1+\s*$/u.test(text) || isCommand(sample, first);
  if (isForeign && isDecorated && !rest.some((line) => /^\S+:/.test(line.text) && line.statement.kind === 'broken'))
    return leftOut('title', true);
  const isUnderlined = isRule(below[0].text) && (isForeign || !rest.some(hasArrow));
  if (isUnderlined && (isNew || isCapitalized(first)))
    return leftOut('title', isCapitalized(first) || words.length !== 2);
  if (words.length === 0) return undefined;

  const widths = new Set(rest.map((line) => line.words.length));
  const isOverNumbers = rest.length > 1 && rest.every((line) => line.words.length > 1 && line.words.every(isNumber));
  const isOverWeights = rest.length > 1 && words.length === 3 && isNew && rest.every(hasWeight);
  if ((isOverNumbers || isOverWeights) && !words.some(isNumber)) {
    const kind = widths.has(words.length) ? 'header' : 'title';
    return strayLine(first, `a ${kind}`, [startingAfter(sample, first, kind, words)], true);
  }
  if (!first.isSpaceSeparated) return undefined;
  // A title reads as a phrase. Beside it, names in lower case or lines of another kind stand out.
  const isPhrase = isForeign && /^\p{Lu}[\p{L}\d'’]*(?: [\p{L}\d'’&(),.–-]+)+$/u.test(text.trim());
  const standsOut = rest.every((line) => !line.isSpaceSeparated) || !rest.some(isCapitalized);
  const isWider = widths.size === 1 && !widths.has(0) && words.length > rest[0].words.length;
  if (isPhrase && isNew && (isSetApart(sample, first) || (standsOut && (isWider || rest.every(hasArrow)))))
    return leftOut('title', true);
  if (isPhrase && isSetApart(sample, first) && standsOut) return leftOut('title', true);
  const mayBeTitle =
    (isWider && rest.length > 2 && !words.slice(2).some(isNumber)) ||
    (isPhrase && standsOut && rest.every((line) => line.isSpaceSeparated) && !hasWeight(first));
  // Lower-case words that are wider than the pairs below are as likely a vertex with its targets.
  return isNew && mayBeTitle && (isCapitalized(first) || words.length > 3) ? leftOut('title', false) : undefined;
}
