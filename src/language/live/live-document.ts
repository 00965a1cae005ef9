import type { GraphDocument } from '../document';
import { distinctGraph, type DistinctGraph } from '../duplicates';
import { parseDigraph } from '../parse';
import type { Settings } from '../settings';
import type { GraphTables } from '../tables';
import { TextBuffer, type Range } from '../text-buffer';
import type { GraphIndex } from './graph-index';
import { LiveReading } from './live-reading';

export interface TextReader {
  read(text: string): GraphDocument;
  /** The format that `read` would take the text for. It is asked after every edit. */
  formatOf(text: TextBuffer): string;
}

const DIGRAPH_READER: TextReader = { read: (text) => parseDigraph(text), formatOf: () => 'digraph' };

/** Past this many changed characters, patching saves little over reading it all. */
const LARGEST_PATCH = 500_000;
/** Each patch moves all the spans after it, so past this many at once, reading it all is quicker. */
const MOST_PATCHES = 24;

export interface TextChange {
  /** Absent for the whole text. */
  readonly range?: Range;
  readonly text: string;
}

/**
 * A text that is being edited, and its graph. An edit to a `.digraph` text reparses only its own lines. Anything else
 * is read again whole, once, when it is next asked about.
 */
export class LiveDocument {
  /** How often the whole text was read. */
  fullReadings = 0;
  private buffer: TextBuffer;
  /** The text as it was given, until the first edit, which spares joining it again. */
  private whole: string | undefined;
  private current: LiveReading | undefined;
  private distinctNow: DistinctGraph | undefined;

  constructor(
    text: string,
    private readonly reader: TextReader = DIGRAPH_READER,
  ) {
    this.buffer = new TextBuffer(text);
    this.whole = text;
  }

  get text(): TextBuffer {
    return this.buffer;
  }

  get reading(): LiveReading {
    if (this.current) return this.current;
    this.fullReadings++;
    return (this.current = new LiveReading(this.reader.read(this.whole ?? this.buffer.toString())));
  }

  get format(): string {
    return this.reading.format;
  }

  /** The `DUPLICATE` flags of the edges hold once `index` has been asked for. */
  get tables(): GraphTables {
    return this.reading.tables;
  }

  get settings(): Settings {
    return this.reading.settings;
  }

  get index(): GraphIndex {
    return this.reading.index;
  }

  /** The graph in the form that the algorithms take, with the vertex numbers of `index`. O(E), once for each edit. */
  get distinct(): DistinctGraph {
    const { graph, directed } = this.index;
    return (this.distinctNow ??= distinctGraph(this.tables.edges, graph.vertexCount, directed));
  }

  name(vertex: number): string {
    return this.tables.names.get(vertex);
  }

  /** What people are shown for each vertex: its name, or its label where names are opaque. */
  displayNames(): (vertex: number) => string {
    const labels = new Map<number, string>();
    for (const { vertex, attributes } of this.reading.opaqueNames ? this.tables.descriptions : []) {
      if (attributes.has('label')) labels.set(vertex, attributes.get('label')!);
    }
    return (vertex) => labels.get(vertex) || this.name(vertex);
  }

  /** Applies changes one after the other, each to the text that the one before it left. */
  editAll(changes: readonly TextChange[]): void {
    if (changes.length > MOST_PATCHES) this.current = undefined;
    for (const { range, text } of changes) this.edit(range, text);
  }

  /** Replaces a range of the text, or all of it. */
  edit(range: Range | undefined, replacement: string): void {
    this.distinctNow = undefined;
    this.whole = range ? undefined : replacement;
    if (!range) {
      this.buffer = new TextBuffer(replacement);
      this.current = undefined;
      return;
    }
    const { buffer, current } = this;
    const [start, end] = [buffer.offsetAt(range.start), buffer.offsetAt(range.end)].sort((a, b) => a - b);
    const lines = {
      start: buffer.lineStart(buffer.positionAt(start).line),
      end: buffer.lineStart(buffer.positionAt(end).line + 1),
    };
    const isSmall = lines.end - lines.start + replacement.length <= LARGEST_PATCH;
    const oldText = isSmall ? buffer.slice(lines.start, lines.end) : '';
    buffer.replace(start, end, replacement);

    this.current = undefined;
    if (!isSmall || current?.format !== 'digraph' || this.reader.formatOf(buffer) !== 'digraph') return;
    const newText = buffer.slice(lines.start, lines.end + replacement.length - (end - start));
    if (current.follow(lines, oldText, newText)) this.current = current;
  }
}
