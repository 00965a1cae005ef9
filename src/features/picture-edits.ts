import { WEIGHTED } from '../document/edge-table';
import type { GraphDocument } from '../document/document';
import { quoteName } from '../formats/digraph/quote';
import { shownName, spellCycle } from '../text/wording';
import { warnsOfCycles } from './diagnostics/cycle';
import { changeEdges, rowsBetween, spellEdge } from './edits/edges';
import { insertLines, type Outcome } from './edits/edit';
import { keepingColumns } from './edits/settings';
import { lineAt } from './lines';
import { vertexNamed } from './mentions';
import { rename } from './rename';

/** Adds an edge at the end of the text, and warns if it closes a cycle. */
export function addEdge(document: GraphDocument, fromName: string, toName: string): Outcome {
  return withVertices(document, [fromName, toName], (from, to) => {
    const edge = spellEdge(document, from, to);
    if (rowsBetween(document, from, to).length > 0) return { refusal: `The graph already has the edge ${edge}.` };
    const line = edgeLine(
      document,
      [from, to].map((vertex) => quoteName(document.name(vertex))),
    );
    const edits = keepingColumns(document, [insertLines(document, document.text.lineCount, [line])]);
    const cycle = warnsOfCycles(document) ? document.index.shortestPath(to, from) : undefined;
    if (!cycle) return { edits };
    return { edits, warning: `${edge} closes a cycle: ${spellCycle(cycle, (vertex) => document.name(vertex))}` };
  });
}

/** Removes the edge whose span starts at `offset`, with its repeats. Without one, all edges between the two go. */
export function removeEdge(document: GraphDocument, fromName: string, toName: string, offset?: number): Outcome {
  return withVertices(document, [fromName, toName], (from, to) => {
    const { edges } = document.tables;
    let rows = rowsBetween(document, from, to);
    if (offset !== undefined) {
      const row = rows.find((each) => edges.start[each] === offset);
      const isRepeat = (each: number, of: number): boolean =>
        !edges.has(each, WEIGHTED) && !edges.has(of, WEIGHTED) && edges.attributes[each] === edges.attributes[of];
      rows = row === undefined ? [] : rows.filter((each) => each === row || isRepeat(each, row));
    }
    if (rows.length === 0) return { refusal: `The edge ${spellEdge(document, from, to)} is not in the text.` };
    return { edits: changeEdges(document, rows, 'remove') };
  });
}

export function renameVertex(document: GraphDocument, oldName: string, newName: string): Outcome {
  return withVertices(document, [oldName], (vertex) => rename(document, vertex, newName));
}

function withVertices(document: GraphDocument, names: string[], change: (...vertices: number[]) => Outcome): Outcome {
  const missing = names.find((name) => vertexNamed(document, name) === undefined);
  if (missing !== undefined) return { refusal: `${shownName(missing)} is not a vertex of this graph.` };
  return change(...names.map((name) => vertexNamed(document, name)!));
}

/** After a plain line comes another like it, so that the tools that wrote the file can still read it. */
function edgeLine(document: GraphDocument, ends: string[]): string {
  const { edges } = document.tables;
  const last = edges.count - 1;
  const statement = last >= 0 ? lineAt(document, edges.start[last]).statement : undefined;
  if (statement?.kind !== 'plain') return ends.join(document.settings.directed ? ' -> ' : ' -- ');
  return [...ends, ...(edges.has(last, WEIGHTED) ? ['1'] : [])].join(statement.separator);
}
