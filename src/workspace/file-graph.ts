import type { Attributes } from '../document/attributes';
import type { GraphDocument } from '../document/document';
import { WEIGHTED } from '../document/edge-flags';
import type { EdgeTable } from '../document/edge-table';
import type { SourceFile } from '../document/file-map';
import { DECLARATION, type MentionRole } from '../document/mention-table';
import type { Problem } from '../document/problem';
import type { GraphTables } from '../document/tables';
import type { Span } from '../text/span';

/** What one file adds to a workspace's graph. Its spans count from the start of that file. */
export interface FileGraph extends SourceFile {
  /** Present if a format's reader made it. */
  readonly document?: GraphDocument;
  problems(): readonly Problem[];
  /** Appends its vertices and edges, with `base` added to each span. */
  addTo(tables: GraphTables, base: number): void;
}

/** What a scanner found in a file, as plain data. Both lists are in the order of the text. */
export interface FileRecords {
  /** Those that the file stands for or describes. The ends of its edges need not be listed. */
  readonly vertices?: readonly (Span & { readonly name: string; readonly attributes?: Attributes })[];
  readonly edges: readonly (Span & {
    readonly source: string;
    readonly target: string;
    readonly attributes?: Attributes;
  })[];
  readonly problems?: readonly Problem[];
}

/** For a file that no format reads, such as source code. It costs no tables of its own. */
export function fromRecords(source: SourceFile, { vertices = [], edges, problems = [] }: FileRecords): FileGraph {
  return {
    file: source.file,
    length: source.length,
    text: () => source.text(),
    problems: () => problems,
    addTo(tables, base) {
      vertices.forEach(({ name, attributes, start, end }) => {
        const vertex = tables.mention(name, base + start, base + end, DECLARATION);
        if (attributes) tables.addVertexAttributes(vertex, attributes, { start: base + start, end: base + end });
      });
      let source: string | undefined;
      let from = 0;
      let attributes: Attributes | undefined;
      let set = 0;
      edges.forEach((edge) => {
        const start = base + edge.start;
        const end = base + edge.end;
        if (edge.source !== source) from = tables.names.add((source = edge.source));
        tables.mentionVertex(from, start, end);
        const to = tables.mention(edge.target, start, end);
        if (edge.attributes && edge.attributes !== attributes)
          set = tables.attributeSet((attributes = edge.attributes), { start, end });
        tables.edge(from, to, start, end, undefined, edge.attributes ? set : 0);
      });
    },
  };
}

/** For a file in any format. An incremental edit uses up a document, so pass the new one to `replace` after each. */
export function fromDocument(file: string, document: GraphDocument): FileGraph {
  return {
    file,
    document,
    length: document.parts.source.length,
    text: () => document.text,
    cellAt: document.container.cellAt,
    problems: () => [
      ...document.tables.problems,
      ...document.fileProblems.filter(({ code }) => code !== 'bad-include'),
    ],
    addTo(tables, base) {
      const { mentions, edges, descriptions } = document.tables;
      const vertexOf = vertexMapper(document, tables);
      for (let row = 0; row < mentions.count; row++) {
        const role = mentions.role[row] as MentionRole;
        tables.mentionVertex(
          vertexOf(mentions.vertex[row]),
          base + mentions.start[row],
          base + mentions.end[row],
          role,
        );
      }
      // A header can declare vertices that are never mentioned. In an edited text, those are names that have left it.
      if (!document.parts.incremental) for (let vertex = 0; vertex < document.names.count; vertex++) vertexOf(vertex);
      for (const each of descriptions) {
        tables.addVertexAttributes(vertexOf(each.vertex), each.attributes, shifted(each, base));
      }
      for (const line of document.tables.settingLines) tables.settingLines.push({ ...line, ...shifted(line, base) });
      tables.expectEdges(edges.count, base, base);
      copyEdges(document, edges, tables, tables.edges, base, vertexOf);
      tables.omittedProblems += document.tables.omittedProblems;
    },
  };
}

/** Appends `rows` of a document to `target`, with the numbers that `tables` has for their names and attributes. */
export function copyEdges(
  document: GraphDocument,
  rows: EdgeTable,
  tables: GraphTables,
  target: EdgeTable,
  base: number,
  vertexOf = vertexMapper(document, tables),
): void {
  const { attributeSets } = document.tables;
  const sets = new Int32Array(attributeSets.count);
  for (let row = 0; row < rows.count; row++) {
    const [from, to, set] = [vertexOf(rows.from[row]), vertexOf(rows.to[row]), rows.attributes[row]];
    const copy = target.push(from, to, base + rows.start[row], base + rows.end[row], rows.flags[row]);
    if (rows.has(row, WEIGHTED)) target.weight[copy] = rows.weight[row];
    if (set !== 0)
      target.attributes[copy] = sets[set] ||= tables.attributeSet(attributeSets.get(set), target.span(copy));
  }
}

/** Looks each name up once. */
function vertexMapper(document: GraphDocument, { names }: GraphTables): (vertex: number) => number {
  const numbers = new Int32Array(document.names.count).fill(-1);
  return (vertex) => (numbers[vertex] < 0 ? (numbers[vertex] = names.add(document.name(vertex))) : numbers[vertex]);
}

export function shifted({ start, end }: Span, base: number): Span {
  return { start: base + start, end: base + end };
}
