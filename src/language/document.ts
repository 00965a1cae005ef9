import { CompactGraph } from '../core/compact-graph';
import { NO_ATTRIBUTES, type Attributes } from './attributes';
import { distinctGraph, markDuplicates, type DistinctGraph } from './duplicates';
import { WEIGHTED } from './edge-table';
import type { NameTable } from './name-table';
import type { PlainShapes } from './plain-shapes';
import type { Problem, Span } from './problem';
import type { ReadOptions, Settings } from './settings';
import type { GraphTables } from './tables';
import { TextBuffer } from './text-buffer';
import { unknownVertices } from './unknown-vertices';

export interface DocumentParts {
  /** The name that `--from` takes. */
  readonly format: string;
  readonly source: string;
  readonly tables: GraphTables;
  /** What the file says of itself. By default it is directed, and nothing else is set. */
  readonly settings?: Partial<Settings>;
  readonly options?: ReadOptions;
  /** Problems of the file as a whole. */
  readonly problems?: readonly Problem[];
  /** The source and the sink, in a format that names them. */
  readonly flowEnds?: { readonly source?: number; readonly sink?: number };
  /** The names are generated ids, so people are shown the labels. */
  readonly opaqueNames?: boolean;
  /** The tally of plain lines that lets a `.digraph` text be edited without reading it all again. */
  readonly shapes?: PlainShapes;
}

/** A text that has been read: its graph, where each part stands, and what is wrong with it. */
export class GraphDocument {
  readonly format: string;
  readonly source: string;
  readonly tables: GraphTables;
  readonly names: NameTable;
  readonly settings: Settings;
  private distinct: DistinctGraph | undefined;
  private buffer: TextBuffer | undefined;
  private homes: Int32Array | undefined;
  private merged: (Attributes | undefined)[] | undefined;
  private allProblems: Problem[] | undefined;

  constructor(readonly parts: DocumentParts) {
    const { settings = {}, options = {} } = parts;
    this.format = parts.format;
    this.source = parts.source;
    this.tables = parts.tables;
    this.names = parts.tables.names;
    this.settings = {
      directed: !options.undirected && (settings.directed ?? true),
      dependsOn: options.dependsOn === true || settings.dependsOn === true,
      allowCycles: settings.allowCycles ?? false,
      declaresVertices: settings.declaresVertices ?? false,
    };
  }

  /** Vertices are in order of first mention, and edges in the order of the text, without the repeats. */
  get graph(): CompactGraph {
    return this.distinctGraph().graph;
  }

  /** Cheaper than `graph`, for questions about vertices alone. It may hold repeats, and has no weights to go by. */
  get links(): CompactGraph {
    if (this.distinct) return this.distinct.graph;
    const { from, to, count } = this.tables.edges;
    const ends = { from: from.subarray(0, count), to: to.subarray(0, count) };
    return new CompactGraph({ vertexCount: this.names.count, ...ends, directed: this.settings.directed });
  }

  /** The text by lines, to turn spans into positions. */
  get text(): TextBuffer {
    return (this.buffer ??= new TextBuffer(this.source));
  }

  /** What puts the reading in doubt, in the order of the text. Findings about the graph come from `diagnose`. */
  get problems(): readonly Problem[] {
    return (this.allProblems ??= this.tables.problems
      .concat(this.parts.problems ?? [], this.settings.declaresVertices ? unknownVertices(this.tables).problems : [])
      .sort((a, b) => a.start - b.start));
  }

  get hasErrors(): boolean {
    return this.problems.some((found) => found.severity === 'error');
  }

  name(vertex: number): string {
    return this.names.get(vertex);
  }

  /** What a result calls the vertex when people read it: its name, or its label where names are opaque. */
  displayName(vertex: number): string {
    return (this.parts.opaqueNames && this.vertexAttributes(vertex).get('label')) || this.name(vertex);
  }

  /** The vertex's declaration, or else its first mention. */
  vertexSpan(vertex: number): Span {
    const row = (this.homes ??= this.tables.mentions.homes(this.names.count))[vertex];
    return row < 0 ? { start: 0, end: 0 } : this.tables.mentions.span(row);
  }

  /** Plain text, whatever the format: a `label` has no escapes or markup left in it. */
  vertexAttributes(vertex: number): Attributes {
    return (this.merged ??= mergeDescriptions(this.tables))[vertex] ?? NO_ATTRIBUTES;
  }

  /** The row of the edge table that an edge of the graph came from. */
  edgeRow(edge: number): number {
    return this.distinctGraph().rowOf?.[edge] ?? edge;
  }

  edgeSpan(edge: number): Span {
    return this.tables.edges.span(this.edgeRow(edge));
  }

  /** Never holds `weight`. */
  edgeAttributes(edge: number): Attributes {
    return this.tables.attributeSets.get(this.tables.edges.attributes[this.edgeRow(edge)]);
  }

  /** Whether the edge's weight is written, as opposed to counting as 1. */
  hasWeight(edge: number): boolean {
    return this.tables.edges.has(this.edgeRow(edge), WEIGHTED);
  }

  private distinctGraph(): DistinctGraph {
    if (this.distinct) return this.distinct;
    const { edges, names } = this.tables;
    const { directed } = this.settings;
    return (this.distinct = distinctGraph(edges, names.count, directed, markDuplicates(edges, names.count, directed)));
  }
}

function mergeDescriptions({ descriptions, names }: GraphTables): (Attributes | undefined)[] {
  const merged = new Array<Attributes | undefined>(descriptions.length > 0 ? names.count : 0);
  for (const { vertex, attributes } of descriptions) {
    const earlier = merged[vertex];
    merged[vertex] = earlier ? new Map([...earlier, ...attributes]) : attributes;
  }
  return merged;
}
