import { extensionOf, READ_FORMATS, type ReadFormat } from './catalog';
import { findHeader } from './csv/header';
import { DotLexer } from './dot/lexer';
import { FieldLines } from './lines';

/** Only this many characters at the start of a text decide its format. */
export const DETECTION_LENGTH = 8192;

/** `isDigraphFile` asks for more proof of the formats that could also be plain `.digraph` lines. */
type Recognizer = (head: string, isDigraphFile: boolean) => boolean;

const matches = (pattern: RegExp) => (head: string) => pattern.test(head);

const RECOGNIZERS: readonly (readonly [ReadFormat, Recognizer])[] = [
  ['dot', looksLikeDot],
  ['graphml', matches(/^\s*<(?:\?xml\s|!--|!DOCTYPE\s|(?:\w+:)?graphml[\s>]|gexf\s)/)],
  ['json', matches(/^\s*(?:\[\s*)?\{\s*"(?:[^"\\\r\n]|\\.)*"\s*:|^\s*\[\s*\[\s*["\d]/)],
  ['mermaid', looksLikeMermaid],
  ['konect', matches(/^\s*%[ \t]*(?:a?sym|bip)(?:[ \t]+[a-z]+){0,3}[ \t]*[\r\n]/)],
  ['dimacs', looksLikeDimacs],
  ['algs4', looksLikeAlgs4],
  ['networkx', looksLikeNetworkx],
  ['csv', looksLikeCsv],
];

/** The format of a text: by content that is unmistakable, or else by the extension, or else `digraph`. */
export function detectFormat(text: string, fileName?: string): ReadFormat {
  const head = text.slice(0, DETECTION_LENGTH);
  const extension = extensionOf(fileName);
  return (
    RECOGNIZERS.find(([, recognizes]) => recognizes(head, extension === 'digraph'))?.[0] ??
    READ_FORMATS.find(({ extensions }) => extensions.includes(extension))?.id ??
    'digraph'
  );
}

function looksLikeDot(head: string): boolean {
  const lexer = new DotLexer(head);
  lexer.accept('strict');
  if (!lexer.accept('digraph') && !lexer.accept('graph')) return false;
  // The name may be a mistake, such as `my-graph`, but only `{` may stand on a later line.
  if (lexer.isId) lexer.next();
  while (!lexer.startsLine && (lexer.isId || lexer.is('+') || lexer.is('stray'))) lexer.next();
  return lexer.is('{');
}

function looksLikeMermaid(head: string): boolean {
  const body = head
    .trimStart()
    .replace(/^```mermaid\s*/, '')
    .replace(/^---[^]*?[\r\n]\s*---/, '')
    .replace(/%%\{[^]*?\}%%|%%.*/g, '');
  return /^\s*(?:graph|flowchart(?:-elk)?)(?:[ \t]+(?:T[BD]|BT|LR|RL)[ \t]*(?:[;\r\n]|$)|[ \t]*[;\r\n][^]*-->)/.test(
    body,
  );
}

function looksLikeDimacs(head: string): boolean {
  const lines = new FieldLines(head);
  while (lines.next() && lines.firstCharacter === 'c');
  const isKnown = /^(?:sp|max|min|edges?|col|clq|asn|mat)$/.test(lines.field(1));
  return lines.field(0) === 'p' && isKnown && lines.count === 4 && lines.natural(2) + lines.natural(3) >= 0;
}

function looksLikeAlgs4(head: string, isDigraphFile: boolean): boolean {
  const isWhole = head.length < DETECTION_LENGTH;
  const lines = new FieldLines(head);
  const [vertexCount, edgeCount] = [0, 1].map(() => (lines.next() && lines.count === 1 ? lines.natural(0) : NaN));
  if (Number.isNaN(vertexCount + edgeCount)) return false;
  let count = 0;
  for (; lines.next() && (isWhole || lines.end < head.trimEnd().length); count++) {
    const highest = Math.max(lines.natural(0), lines.natural(1));
    // Once an edge has shown the shape, a damaged line is for the reader to report.
    if ((count === 0 || isDigraphFile) && (lines.count > 3 || Number.isNaN(highest))) return false;
    if (isDigraphFile && highest >= vertexCount) return false;
  }
  return count > 0 && (!isDigraphFile || !isWhole || count === edgeCount);
}

/** A Python dict ends the first or the second line of data, or the text has the heading of an adjacency list. */
function looksLikeNetworkx(head: string): boolean {
  if (/^\s*#.*[\r\n]\s*# GMT \w{3} \w{3} /.test(head)) return true;
  const lines = new FieldLines(head);
  for (let seen = 0; seen < 2 && lines.next();) {
    if (lines.firstCharacter === '#') continue;
    const line = head.slice(lines.start, lines.end);
    if (/^(?:(?!->|<-|→| -- | #)[^{])+[\s,]\{(?:u?'[^']*': ?.*)?\}$/.test(line)) return true;
    seen++;
  }
  return false;
}

function looksLikeCsv(head: string, isDigraphFile: boolean): boolean {
  if (!isDigraphFile && /^\s*"?sep=[,;\t|]/.test(head)) return true;
  const header = /source|from|src/i.test(head) ? findHeader(head) : undefined;
  if (!header?.isCertain || header.dataAbove) return false;
  if (/->|<-|→| -- |^\s*[a-z]+: /m.test(head.slice(0, header.end)) || /[#%]/.test(head[header.start])) return false;
  return !isDigraphFile || (header.source + header.target === 1 && /[,\t]/.test(header.separator));
}
