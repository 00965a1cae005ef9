// Signs that one line is not an edge like the others: a header, a title, a footer, or a name of several words.
import { ARROW, DASHES, PLAIN } from '../../document/edge-flags';
import { quoted, shownName } from '../../text/wording';
import { commentOut, lineRepair, type Doubt, type Repair } from './doubt';
import { isNumber, lineAround, wordsUsedElsewhere, type Sample, type SampleLine } from './sample';

/** English, German, French, Spanish, Portuguese, Italian, Dutch, Polish, Russian, Chinese, Japanese and Korean. */
const HEADER_WORDS = new Set(
  `source target from to src dst dest destination origin parent child head tail sender receiver recipient caller callee
  predecessor successor node vertex id name task dependency depends on weight cost distance length capacity value count
  type label quelle ziel von nach knoten gewicht kosten cible de vers origine poids noeud nœud origen destino desde
  hasta peso nodo fuente origem para fonte sorgente destinazione bron doel van naar źródło cel waga источник цель откуда
  куда вес 源 目标 起点 终点 来源 权重 始点 終点 重み ソース ターゲット 출발 도착 가중치`.split(/\s+/),
);
const FOOTER =
  /^\s*\(?\d[\d,.]* (?:rows?|records?|lines?|edges?)\b|^\s*(?:total|sum|summe|gesamt|totale?|итого|合计)[\s:,]/i;
/** Each costs a pass over the edges. */
const MAX_PHRASES_TRIED = 5;

/** `FromNodeId`, `source_id` and `node1` count too. */
function isHeaderWord(word: string): boolean {
  const parts = word.split(/[\s_.-]+|(?<=\p{Ll})(?=\p{Lu})|\d+$/u).filter(Boolean);
  return parts.length > 0 && parts.every((part) => HEADER_WORDS.has(part.toLowerCase()));
}

function strayLine({ document }: Sample, line: SampleLine, kind: string, ...others: Repair[]): Doubt {
  const read = line.words.length > 1 ? 'edges' : 'a vertex';
  const quotes = others.length > 0 ? 'Put a name of several words in quotes. Start' : 'Start';
  return {
    start: line.start,
    end: line.end,
    message: `${shownName(line.text.trim())} looks like ${kind}, but is read as ${read}. ${quotes} the line with "#" to leave it out.`,
    get repairs() {
      return [...others, commentOut(document.text.positionAt(line.start).line)];
    },
  };
}

export function header(sample: Sample): Doubt | undefined {
  const [first, ...rest] = sample.lines;
  const { words } = first;
  if (words.length === 0 || rest.length === 0) return undefined;
  const hasNumberedVertices = rest.every((line) => line.words.length > 1 && line.words.every(isNumber));
  if (hasNumberedVertices && words.length <= 2 && words.every(isNumber)) return countsHeader(sample);
  const widths = new Set(rest.map((line) => line.words.length));
  const isNamed = words.length > 1 && words.every(isHeaderWord);
  const isOverNumbers = hasNumberedVertices && rest.length > 1 && !words.some(isNumber);
  const isWider = first.isSpaceSeparated && rest.length > 2 && widths.size === 1 && !widths.has(0);
  const isTitle = isWider && words.length > rest[0].words.length && !words.slice(2).some(isNumber);
  if (!isNamed && !isOverNumbers && !isTitle) return undefined;
  if (wordsUsedElsewhere(sample.document, first).length > 0) return undefined;
  return strayLine(sample, first, isNamed || widths.has(words.length) ? 'a header' : 'a title');
}

/** Programming contests and textbooks open an edge list with the numbers of its vertices and edges, or with one of them. */
function countsHeader(sample: Sample): Doubt | undefined {
  const [first, ...rest] = sample.lines;
  const [count, second] = first.words.map(Number);
  const edgeCount = sample.document.tables.edges.count - (second === undefined ? 0 : 1);
  const boundsVertices = rest.every(({ words }) => Math.max(Number(words[0]), Number(words[1])) <= count);
  const fits = second === undefined ? boundsVertices || count === edgeCount : boundsVertices && second === edgeCount;
  return fits && edgeCount >= 3 ? strayLine(sample, first, 'a header that counts the vertices or edges') : undefined;
}

export function footer(sample: Sample): Doubt | undefined {
  const { document } = sample;
  const { edges } = document.tables;
  const last = edges.count > 2 ? lineAround(document, edges.start[edges.count - 1]) : undefined;
  if (!last || last.words.length === 0 || !FOOTER.test(last.text)) return undefined;
  const isUsed = wordsUsedElsewhere(document, last).some((word) => !isNumber(word));
  return isUsed ? undefined : strayLine(sample, last, 'a footer');
}

/** A line that spaces split into new names, in a file whose other lines have arrows, tabs or commas. */
export function phrase(sample: Sample): Doubt | undefined {
  for (const line of spacedAmongOthers(sample).slice(0, MAX_PHRASES_TRIED)) {
    const names = line.words.filter((word) => !isNumber(word));
    const known = wordsUsedElsewhere(sample.document, line).filter((word) => !isNumber(word));
    if (names.length === 0 || 2 * known.length >= names.length) continue;
    const quote = lineRepair(`Put ${shownName(line.words.join(' '))} in quotes`, (text) =>
      text === line.text ? text.replace(/\S.*?(?=\s+#|\s*$)/, () => quoted(line.words.join(' '))) : undefined,
    );
    return strayLine(sample, line, line.start === sample.lines[0].start ? 'a title or one name' : 'one name', quote);
  }
  return undefined;
}

function spacedAmongOthers({ document, lines }: Sample): SampleLine[] {
  const isSpaced = (line: SampleLine | undefined): line is SampleLine => !!line?.isSpaceSeparated;
  const spaced = lines.filter(isSpaced);
  const others = lines.filter(({ statement: { kind } }) => kind === 'edges' || kind === 'plain').length - spaced.length;
  if (others === 0 || spaced.length > others + 1) return [];
  const { edges } = document.tables;
  const inUse = edges.flagsInUse();
  if (!(inUse & PLAIN && inUse & (ARROW | DASHES))) return spaced;
  // Among arrows the flags tell the plain lines, so those past the sample are found too.
  const starts = new Set<number>();
  for (let row = 0; row < edges.count && starts.size < MAX_PHRASES_TRIED; row++) {
    if (edges.flags[row] & PLAIN && edges.start[row] > lines[lines.length - 1].end) starts.add(edges.start[row]);
  }
  return [...spaced, ...Array.from(starts, (start) => lineAround(document, start)).filter(isSpaced)];
}
