import { pairKey } from '../../core/pair-key';
import type { GraphDocument } from '../../document/document';
import type { Edit } from '../../text/edit';
import { rowMatcher } from '../edit-chains';
import { mentionRows, mentionSpans } from '../edit-mentions';
import { indentBefore, lineEndOf, spacesStart } from '../edit-statement';
import { UnsafeEdit, type EdgeChange, type Editor, type Reference } from '../editor';
import { changeChains } from './edit-chains';
import { slotAt } from './edit-slot';
import { syntaxOf, type Body } from './edit-syntax';
import { DotLexer } from './lexer';
import { dotId } from './quote';

export const dotEditor: Editor = {
  spell,
  unquote(typed) {
    const lexer = new DotLexer(typed);
    return lexer.is('quoted') && lexer.end - lexer.start === typed.length ? lexer.value : typed;
  },
  addEdge(document, from, to) {
    const ends = [from, to].map((vertex) => asWritten(document, vertex));
    return [append(document, ends.join(isDigraph(document.source) ? ' -> ' : ' -- '))];
  },
  changeEdges,
  addVertex: (document, name) => [append(document, dotId(name))],
  removeVertex: (document, removedVertex) =>
    changeChains(document, {
      removedVertex,
      isTouched: (vertex) => vertex === removedVertex,
      changeOf: (from, to) => (from === removedVertex || to === removedVertex ? 'remove' : undefined),
    }),
  rename(document, vertex, name) {
    const { source, names } = document;
    const roots = source.includes('root') ? syntaxOf(document, () => false).roots : [];
    const spans = [...mentionSpans(document, vertex), ...roots.filter((root) => names.find(root.name) === vertex)];
    // Quotes stay where the author had them. They also part two names that have no space between them.
    const isQuoted = (start: number, end: number): boolean =>
      source[start] === '"' || /[\w.\x80-\uffff]/.test(source.charAt(start - 1) + source.charAt(end));
    return spans.map(({ start, end }) => ({ start, end, text: spell(name, isQuoted(start, end)) }));
  },
  referencesTo,
  slotAt,
};

function spell(name: string, inQuotes = false): string {
  const written = dotId(name);
  return inQuotes && !written.startsWith('"') ? `"${written}"` : written;
}

function changeEdges(document: GraphDocument, rows: ReadonlySet<number>, change: EdgeChange): Edit[] {
  const { edges } = document.tables;
  const { from, to } = edges;
  const isRow = rowMatcher(edges, rows);
  const touched = new Set(Array.from(rows, (row) => from[row]));
  const pairOf = (a: number, b: number): number =>
    document.settings.directed || a < b ? pairKey(a, b) : pairKey(b, a);
  // In a strict graph or with a key, later statements name an edge again and have no row. They go if all rows do.
  const wholePairs = new Set(Array.from(rows, (row) => pairOf(from[row], to[row])));
  for (let row = 0; row < edges.count; row++) if (!rows.has(row)) wholePairs.delete(pairOf(from[row], to[row]));
  const isAsDrawn = document.parts.options?.asDrawn;
  return changeChains(document, {
    isTouched: (vertex) => touched.has(vertex),
    changeOf: (tail, head, span) =>
      isRow(tail, head, span) || (isAsDrawn ? isRow(head, tail, span) : wholePairs.has(pairOf(tail, head)))
        ? change
        : undefined,
  });
}

/** The text's own word decides the arrow, since an option may have the graph read as undirected. */
function isDigraph(text: string): boolean {
  const lexer = new DotLexer(text);
  lexer.accept('strict');
  return lexer.is('digraph');
}

function asWritten(document: GraphDocument, vertex: number): string {
  const { start, end } = document.tables.mentions.span(mentionRows(document, vertex, 1)[0]);
  const written = document.source.slice(start, end);
  return /[\r\n+]/.test(written) ? dotId(document.name(vertex)) : written;
}

/** Adds a last statement to the last graph, laid out like the one before it. */
function append(document: GraphDocument, statement: string): Edit {
  const { source } = document;
  const { graphs } = syntaxOf(document, () => false);
  if (graphs.length === 0) throw new UnsafeEdit('This text has no graph yet. Start one with "digraph {}".');
  const { last, closing } = graphs.at(-1)!;
  const isClosed = last !== undefined && last.closedAt > last.end;
  const written = statement + (isClosed ? ';' : '');
  const start = spacesStart(source, closing);
  const braceIndent = indentBefore(source, closing);
  if (braceIndent === undefined) return { start, end: start, text: `${last && !isClosed ? ';' : ''} ${written}` };
  const indent = (last && indentBefore(source, last.start)) ?? `${braceIndent}  `;
  return { start, end: start, text: indent + written + lineEndOf(source) };
}

/** A statement that gives a vertex attributes declares it, and so does one that only names it, outside any list in braces. */
function referencesTo(document: GraphDocument, vertex: number): Reference[] {
  const [described, named] = [new Set<number>(), new Set<number>()];
  const visit = ({ chains }: Body, isTop: boolean): void => {
    for (const { operands, keys } of chains) {
      for (const { body } of operands) if (body) visit(body, false);
      if (operands.length > 1 || operands[0].body || (keys.length === 0 && !isTop)) continue;
      for (const node of operands[0].nodes!)
        if (node.vertex === vertex) (keys.length > 0 ? described : named).add(node.row);
    }
  };
  if (!document.hasErrors) for (const body of syntaxOf(document, (each) => each === vertex).graphs) visit(body, true);
  const declarations = described.size > 0 ? described : named;
  const { mentions } = document.tables;
  return mentionRows(document, vertex).map((row) => ({ ...mentions.span(row), declares: declarations.has(row) }));
}
