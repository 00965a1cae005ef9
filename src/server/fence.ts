import type { TextEdit } from 'vscode-languageserver';
import type { GraphDocument } from '../document/document';
import type { Block } from '../formats/markdown/blocks';
import type { Edit } from '../text/edit';
import type { Span } from '../text/span';
import type { Position, Range, TextBuffer } from '../text/text-buffer';
import type { PlacedGraph } from './graphs';

/** The content of a Markdown fence as a text of its own, without the margin that a list or a block quote gives it. */
export class Fence implements PlacedGraph {
  readonly block: number;
  readonly content: string;
  modelIfRead: GraphDocument | undefined;
  private readonly firstLine: number;
  private readonly lineCount: number;
  /** What a line of the fence starts with. */
  private readonly margin: string;
  /** How much of the margin each line has, and then the closing line. A blank line may have less. */
  private readonly widths: number[];

  constructor(
    file: TextBuffer,
    { number, start, end, outer, quoteDepth }: Omit<Block, 'format'>,
    readonly format: string,
    private readonly read: (content: string) => GraphDocument,
  ) {
    this.block = number;
    const opening = file.positionAt(outer.start).line;
    this.firstLine = opening + 1;
    // The marker of a list item counts as indentation.
    this.margin = /^[^`~:]*/.exec(file.lineText(opening))![0].replace(/[^\s>]/g, ' ');
    const indent = this.margin.replace(/^.*> ?/, '').length;
    const margin = new RegExp(`^(?:[ \\t]*> ?){0,${quoteDepth}}[ \\t]{0,${indent}}`);
    const lines = file.slice(start, end).match(/[^\r\n]*(?:\r\n?|\n)|[^\r\n]+/g) ?? [];
    const isClosed = outer.end > end;
    // While a fence is open, the cursor may be on the file's empty last line.
    this.lineCount = isClosed || end < file.length ? lines.length : file.lineCount - this.firstLine;
    const closing = isClosed ? file.lineText(this.firstLine + lines.length) : '';
    this.widths = [...lines, closing].map((line) => margin.exec(line)![0].length);
    this.content = lines.map((line, index) => line.slice(this.widths[index])).join('');
  }

  get model(): GraphDocument {
    return (this.modelIfRead ??= this.read(this.content));
  }

  holds(line: number): boolean {
    return line >= this.firstLine && line < this.firstLine + this.lineCount;
  }

  offsetAt({ line, character }: Position): number {
    const own = line - this.firstLine;
    return this.model.text.offsetAt({ line: own, character: character - (this.widths[own] ?? 0) });
  }

  rangeOf({ start, end }: Span): Range {
    return { start: this.positionAt(start), end: this.positionAt(end) };
  }

  toTextEdit(edit: Edit): TextEdit {
    const range = this.rangeOf(edit);
    const { margin } = this;
    const [first, last] = [range.start, range.end].map(({ line }) => this.widths[line - this.firstLine]);
    const isAtMargin = range.start.character === first;
    const lacking = isAtMargin && (edit.text !== '' || last > first) ? margin.slice(first) : '';
    return { range, newText: lacking + edit.text.replace(/\r\n?|\n/g, (lineEnd) => lineEnd + margin) };
  }

  private positionAt(offset: number): Position {
    const { line, character } = this.model.text.positionAt(offset);
    return { line: this.firstLine + line, character: character + this.widths[line] };
  }
}
