// Signs in the names of vertices. They serve every format in which names need no quotes.
import type { GraphDocument } from '../../document/document';
import { ARROW, DASHES } from '../../document/edge-flags';
import { quoted, shownName } from '../../text/wording';
import { hasUnpairedBracket, isPunctuation, quoteName } from '../digraph/quote';
import { lineRepair, type Doubt, type Repair } from './doubt';

/** The names of this many first edges are looked at. What a program did to some names, it did throughout. */
const MAX_SAMPLE_EDGES = 1_000;
/** What R, pandas, spreadsheets and databases write for an empty cell. */
const MISSING_VALUES = ['NA', 'N/A', 'n/a', '#N/A', '<NA>', 'NaN', 'nan', 'NULL', 'null', 'None', '\\N'];
/** A name without any of these shows none of the signs. */
const SUSPECT = /[^\w/@+.-]|\.0+$|^\W+$/;
const IN_QUOTES = /^["'`“”„‘’‚«‹「](.+)["'`“”‘’»›」]$/u;

type Finding = Pick<Doubt, 'message' | 'repairs'>;

export function doubtAboutNames(document: GraphDocument): Doubt | undefined {
  const { edges } = document.tables;
  const seen = new Set<number>();
  for (let row = 0; row < Math.min(edges.count, MAX_SAMPLE_EDGES); row++) {
    for (const vertex of [edges.from[row], edges.to[row]]) {
      if (seen.has(vertex)) continue;
      seen.add(vertex);
      const name = document.name(vertex);
      const found = SUSPECT.test(name) && (twin(document, name, row) ?? fragment(document, name, row));
      if (found) return { ...edges.span(row), ...found };
    }
  }
  return missingValue(document);
}

/** The first edge at the vertex of this name, or -1. The name table may still hold a name that has left the text. */
function firstEdgeAt({ names, tables: { edges } }: GraphDocument, name: string): number {
  const vertex = names.find(name);
  const rows = vertex < 0 ? [] : [edges.from, edges.to].map((ends) => ends.subarray(0, edges.count).indexOf(vertex));
  return rows.every((row) => row < 0) ? -1 : Math.min(...rows.filter((row) => row >= 0));
}

function isQuotedInText({ parts, tables }: GraphDocument, name: string, row: number): boolean {
  const written = parts.source.slice(tables.edges.start[row], tables.edges.end[row]);
  return written.includes(JSON.stringify(name)) || written.includes(quoted(name));
}

function replacing(title: string, pattern: RegExp, replacement: (inner: string) => string): Repair[] {
  // The first alternative passes over names in quotes.
  const outsideQuotes = new RegExp(`"(?:[^"\\\\]|\\\\.)*"|${pattern.source}`, 'gu');
  return [
    lineRepair(title, (line) =>
      line.replace(outsideQuotes, (whole, inner?: string) => (inner === undefined ? whole : replacement(inner))),
    ),
  ];
}

/** A name that is another vertex's name with something that a program or a word processor added. */
function twin(document: GraphDocument, name: string, row: number): Finding | undefined {
  const beside = (plain: string | undefined, advice: string, repairs?: Repair[]): Finding | undefined =>
    plain && plain !== name && firstEdgeAt(document, plain) >= 0
      ? { message: `${shownName(name)} and ${shownName(plain)} are read as two vertices. ${advice}`, repairs }
      : undefined;
  const isDigraph = document.format === 'digraph';
  const isTyped = document.tables.edges.has(row, ARROW | DASHES);
  const found =
    beside(
      isTyped ? undefined : /^(-?\d+)\.0+$/.exec(name)?.[1],
      'A spreadsheet or pandas may have turned whole ids into decimals.',
      replacing('Remove ".0" from whole numbers', /(?<![^\s,>])(-?\d+)\.0+(?![^\s,])/, String),
    ) ??
    beside(
      /^(.+?)(?::[+-]?[\d.]+|\([+-]?[\d.]+\))$/.exec(name)?.[1],
      isDigraph ? 'A weight needs its spaces: a -> b : 3' : 'A weight needs a column of its own.',
      replacing(
        'Make the numbers weights',
        /(?<=(?:->|→|--)\s*[^\s,]+)(:[+-]?[\d.]+|\([+-]?[\d.]+\))\s*$/,
        (number) => ` : ${number.replace(/[:()]/g, '')}`,
      ),
    ) ??
    beside(
      IN_QUOTES.exec(name)?.[1],
      'Only plain double quotes enclose a name.',
      replacing('Use plain quotes', /(?<![^\s,>])['`“”„‘’‚«‹「]([^'`“”‘’»›」]+)['`“”‘’»›」]/, quoteName),
    );
  if (found) return isDigraph && isQuotedInText(document, name, row) ? undefined : found;
  return beside(name.trim().replace(/\s+/g, ' '), 'They differ only in their spaces.');
}

/** A name that is only a piece of what its author wrote, or several names in one. */
function fragment(document: GraphDocument, name: string, row: number): Finding | undefined {
  if (document.format !== 'digraph') return undefined;
  const found = fragmentOf(name, document.tables.edges.has(row, ARROW | DASHES));
  return found && !isQuotedInText(document, name, row) ? found : undefined;
}

function fragmentOf(name: string, isOnArrow: boolean): Finding | undefined {
  if (isOnArrow && /.[，、]./.test(name)) {
    const message = `${shownName(name)} is read as one name. Put "," between several names, or this one in quotes.`;
    return { message, repairs: replacing('Use plain commas', /([，、]\s*)/, () => ', ') };
  }
  if (hasUnpairedBracket(name)) {
    const message = `${shownName(name)} is read as a vertex, with a bracket or quote that has no partner. Put a name with spaces or commas in plain double quotes.`;
    return { message };
  }
  // On an arrow, "+" and "*" are the vertices of an expression tree.
  if (isOnArrow || !isPunctuation(name)) return undefined;
  return {
    message: `${shownName(name)} is read as a vertex. Remove it if it is a separator or stands for nothing, or else put it in quotes.`,
  };
}

function missingValue(document: GraphDocument): Doubt | undefined {
  const { edges } = document.tables;
  for (const name of MISSING_VALUES) {
    const row = firstEdgeAt(document, name);
    // Whoever typed "tail -> null" meant it.
    if (row < 0 || edges.has(row, ARROW | DASHES) || isQuotedInText(document, name, row)) continue;
    const message = `${shownName(name)} is read as a vertex, but often stands for an empty cell. Remove it, or put it in quotes if it is a name.`;
    return { ...edges.span(row), message };
  }
  return undefined;
}
