import type { Project } from '../core/roots';
import type { Edit } from '../text/edit';
import type { Span } from '../text/span';
import type { StoredText } from '../text/stored-text';
import type { TextBuffer } from '../text/text-buffer';
import type { GraphDocument } from './document';
import type { EdgeTable } from './edge-table';
import type { FileMap } from './file-map';
import type { GraphIndex } from './live/graph-index';
import type { Problem } from './problem';
import type { CalendarSettings, ReadOptions, Settings } from './settings';
import type { GraphTables } from './tables';

/** A format's means to follow an edit without reading the whole text again. */
export interface IncrementalReader {
  /**
   * The document after an edit that turned the whole lines at `span` from `oldText` into `newText`, or nothing where
   * the whole text must be read again. Either way it uses up `before`, whose tables are changed in place.
   */
  update(before: GraphDocument, edit: LineEdit): GraphDocument | undefined;
}

/** The same, for a format whose statements may span lines and change what others mean. It takes many edits at once. */
export interface StatementReader {
  /** As `update`, for all the edits since `before`. `text` is the whole text after them. */
  catchUp(before: GraphDocument, replacements: readonly Replacement[], text: TextBuffer): GraphDocument | undefined;
  /**
   * The document that edits would make, with the same numbers for vertices and attributes. It is valid until the next
   * call. `before` stays valid.
   */
  tryOut(before: GraphDocument, edits: readonly Edit[]): GraphDocument | undefined;
}

/** A span of an earlier text, and the length of what now stands for it. A list is in the order of the text. */
export interface Replacement extends Span {
  readonly length: number;
}

export interface LineEdit {
  readonly span: Span;
  readonly oldText: string;
  readonly newText: string;
  /** The whole text after the edit. */
  readonly text: TextBuffer;
}

/** Rows and columns count from 1, and the address is like `Plan!D5`. */
export interface Cell {
  readonly sheet: string;
  readonly row: number;
  readonly column: number;
  readonly address: string;
}

/** What a format says of its graph, beyond vertices and edges. */
export interface GraphTraits {
  /** The source and the sink, in a format that names them. */
  readonly flowEnds?: { readonly source?: number; readonly sink?: number };
  /** The vertices are packages, named `name@version`. */
  readonly packages?: boolean;
  /** The project that a dependency file belongs to, and its workspace's members. */
  readonly project?: Project;
  /** The file leaves the project out, so its roots are what the project needs. */
  readonly omitsProject?: boolean;
  /** An edge of the kind `type` is an import of types alone, which closes no cycle. */
  readonly typeImports?: boolean;
  /** The vertices are source files. An edge of any kind closes no cycle, and cycles are blamed on the fewest edges. */
  readonly imports?: ImportTraits;
  /** The names are generated ids, so people are shown the labels. */
  readonly opaqueNames?: boolean;
  /** The way edges point in the author's drawing, in a format that says so. */
  readonly direction?: 'TB' | 'LR' | 'BT' | 'RL';
  /** The links without an arrow in a directed graph. They are drawn and converted, but are no edges of `graph`. */
  readonly arrowless?: EdgeTable;
  /** What a picture of the graph is headed with: the title of the view that it is. */
  readonly title?: string;
  /** The field or column that the weights were taken from, in a format that has a choice. */
  readonly weightKey?: string;
  /** The file has every name as a number, in a format that tells numbers from strings. */
  readonly numericIds?: boolean;
  /** What the dates of a task table show of its calendar. */
  readonly calendar?: CalendarSettings;
  /** The title of the column with the day on which the table has each task start. */
  readonly startKey?: string;
  /** In a graph of several files, the one that includes the others. */
  readonly rootFile?: string;
  /** What the text holds beside the graph, in noun phrases, for a conversion to report. */
  readonly leftOut?: readonly string[];
}

export interface ImportTraits {
  /** How many imports at load may lead to a file of the graph, through an alias that could not be resolved. */
  readonly unseen?: number;
  /** In an editor, a higher number for an edge that was typed later. 0 for one that was there from the start. */
  readonly generationOf?: (source: string, target: string) => number;
}

/** Where the graph stands in a file that holds more: several graphs, prose, or the sheets and columns of a table. */
export interface Container {
  /** The graph that was read, in a file that holds several: its content, its format, and its number from 1. */
  readonly block?: Span & { readonly format: string; readonly number: number };
  /** How many graphs the file holds, in a format that can hold none or several. The `block` option picks one. */
  readonly graphCount?: number;
  /** Where each graph stands, in a file of one format that holds several. */
  readonly graphSpans?: readonly Span[];
  /** Where each graph of a Markdown file stands, with its fences, as long as none is chosen. */
  readonly blockSpans?: readonly Span[];
  /** The cell of a workbook that an offset stands in. Outside the editor nobody sees a workbook's text. */
  readonly cellAt?: (offset: number) => Cell | undefined;
  /** What the column and sheet options can name, in a table or a workbook. */
  readonly columnNames?: readonly string[];
  readonly sheetNames?: readonly string[];
}

/** What a reader gives to make a `GraphDocument`. */
export interface DocumentParts {
  /** The name that `--from` takes. */
  readonly format: string;
  readonly source: string | TextBuffer | StoredText | FileMap;
  readonly tables: GraphTables;
  /** What the file says of itself. By default it is directed, and nothing else is set. */
  readonly settings?: Partial<Settings>;
  readonly options?: ReadOptions;
  /** Problems of the file as a whole. */
  readonly problems?: readonly Problem[];
  /** Finds more such problems in the finished document, when they are first asked for. */
  readonly review?: (document: GraphDocument) => readonly Problem[];
  /** How the file was read, in sentences that go with every answer. They are no problems. */
  readonly notes?: readonly string[];
  readonly traits?: GraphTraits;
  readonly container?: Container;
  /** The document that filters made this one of: the number here of each vertex there, or -1, and each row's row there. */
  readonly origin?: { readonly document: GraphDocument; readonly vertexOf: Int32Array; readonly rows: Int32Array };
  readonly incremental?: IncrementalReader | StatementReader;
  /** The index of the document before an edit, brought up to date. */
  readonly index?: GraphIndex;
}
