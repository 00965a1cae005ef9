import type { TextEdit } from 'vscode-languageserver';
import type { GraphDocument } from '../document/document';
import { DETECTION_LENGTH, detectFormat, readGraph } from '../formats';
import { extensionOf } from '../formats/format';
import { markdown } from '../formats/markdown';
import { graphBlocks } from '../formats/markdown/blocks';
import { startsAsFlowchart } from '../formats/mermaid/header';
import type { ReadChoices } from '../formats/options';
import type { Edit } from '../text/edit';
import type { Span } from '../text/span';
import type { Position, Range, TextBuffer } from '../text/text-buffer';
import type { OpenDocument } from './context';
import { Fence } from './fence';

/** A graph, and where its text stands in a file: all of the file, or a fence of Markdown. */
export interface PlacedGraph {
  /** Its spans count from the start of the graph's own text. */
  readonly model: GraphDocument;
  /** The number of a fence. */
  readonly block?: number;
  /** A position outside the graph gives the nearest offset. */
  offsetAt(position: Position): number;
  rangeOf(span: Span): Range;
  toTextEdit(edit: Edit): TextEdit;
}

export function wholeFile(model: GraphDocument): PlacedGraph {
  const { text } = model;
  return {
    model,
    offsetAt: (position) => text.offsetAt(position),
    rangeOf: (span) => text.rangeOf(span),
    toTextEdit: (edit) => ({ range: text.rangeOf(edit), newText: edit.text }),
  };
}

/** The graph that a position is in. */
export function graphAt(document: OpenDocument, { line }: Position): PlacedGraph | undefined {
  return isMarkdown(document) ? fencesOf(document).find((fence) => fence.holds(line)) : ownGraph(document)[0];
}

/** The graph of a text that is read with some options. In Markdown, `block` chooses the fence. */
export function graphIn(file: TextBuffer, fileName: string, { from, block, ...options }: ReadChoices): PlacedGraph {
  const text = file.toString();
  const format: string = from ?? detectFormat(text, fileName);
  const fences = format === markdown.id ? fencesIn(file, text, options) : [];
  const fence = fences.find((each) => each.block === (block ?? 1));
  return fence ?? wholeFile(readGraph(text, { ...options, from, block, fileName }));
}

/** The graphs that get warnings and lenses. A `digraph` fence always does. Only these are read. */
export function checkedGraphs(document: OpenDocument): PlacedGraph[] {
  const { checked } = document;
  if (isMarkdown(document)) return fencesOf(document).filter(({ format }) => checked || format === 'digraph');
  return checked ? ownGraph(document) : [];
}

/** DOT, Mermaid and Markdown, for which other extensions give the outline, the folding and the formatting. */
export function isShared({ fileName }: OpenDocument): boolean {
  return /\.(?:dot|gv|mmd|mermaid)$/i.test(fileName) || isMarkdown({ fileName });
}

export function isMarkdown({ fileName }: Pick<OpenDocument, 'fileName'>): boolean {
  return markdown.fileNames.test(fileName);
}

/** Mermaid's other kinds of diagram are no concern of ours, and no errors either. */
function ownGraph(document: OpenDocument): PlacedGraph[] {
  const isMermaid = ['mmd', 'mermaid'].includes(extensionOf(document.fileName));
  if (isMermaid && !startsAsFlowchart(document.text.slice(0, DETECTION_LENGTH))) return [];
  return [wholeFile(document.model)];
}

const known = new WeakMap<OpenDocument, { readonly text: string; readonly fences: readonly Fence[] }>();

/** A fence whose text an edit has left alone keeps its reading. */
function fencesOf(document: OpenDocument): readonly Fence[] {
  const text = document.text.toString();
  const earlier = known.get(document);
  if (earlier?.text === text) return earlier.fences;
  const models = new Map(earlier?.fences.map((fence) => [fence.format + fence.content, fence.modelIfRead]));
  const fences = fencesIn(document.text, text);
  for (const fence of fences) fence.modelIfRead = models.get(fence.format + fence.content);
  known.set(document, { text, fences });
  return fences;
}

function fencesIn(file: TextBuffer, text: string, options: ReadChoices = {}): Fence[] {
  return graphBlocks(text).flatMap(({ format, ...block }) =>
    format === 'table'
      ? []
      : new Fence(file, block, format, (content) => readGraph(content, { ...options, from: format })),
  );
}
