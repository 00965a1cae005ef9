import type { GraphDocument } from '../../document/document';
import { TextBuffer } from '../../text/text-buffer';
import { counted } from '../../text/wording';
import { digraph } from '../digraph';
import { dot } from '../dot';
import { DETECTION_LENGTH, type Input } from '../format';
import { importer } from '../importer';
import { mermaid } from '../mermaid';
import { ImportedDocument, Reading } from '../reading';
import { readMarkdownTable } from '../table/markdown';
import { graphBlocks, isolate, tablesWithColumn, type Block, type BlockFormat } from './blocks';

const MAX_LISTED_BLOCKS = 10;

const READERS: Record<BlockFormat, (input: Input) => GraphDocument> = {
  digraph: digraph.read,
  dot: dot.read,
  mermaid: mermaid.read,
  table: importer((reading) =>
    readMarkdownTable(reading, { start: reading.text.search(/\S/), end: reading.text.length }),
  ),
};

/** Reads one block with its own format's reader. The rest of the file is blanked, so every span is one of the file. */
export function readMarkdown(input: Input): GraphDocument {
  const { text } = input;
  const blocks = graphBlocks(text);
  if (blocks.length === 0) return readBare(input) ?? refuse(input, blocks);
  const block = chosenBlock(input, blocks);
  if (!block) return refuse(input, blocks);

  const inner = READERS[block.format]({ ...input, text: isolate(text, block), format: block.format });
  const leftOut = inner instanceof ImportedDocument ? inner.leftOut : [];
  // A review of the whole file would take the prose around the block for its lines.
  const review = inner.parts.review && (() => inner.parts.review!(inner));
  return new ImportedDocument(
    { ...inner.parts, format: input.format, source: text, block, review, incremental: undefined },
    leftOut,
  );
}

function chosenBlock({ text, options }: Input, blocks: readonly Block[]): Block | undefined {
  if (options.block !== undefined) return blocks[options.block - 1];
  const column = options.sourceColumn ?? options.targetColumn;
  const tables = column === undefined ? [] : tablesWithColumn(text, column);
  // A table whose header names no graph has no number, so only its column can choose it.
  if (tables.length === 1) return blocks.find(({ start }) => start === tables[0].start) ?? { ...tables[0], number: 0 };
  return blocks.length === 1 ? blocks[0] : undefined;
}

/** A graph that was saved under a Markdown name, with no fence around it. */
function readBare(input: Input): GraphDocument | undefined {
  const head = input.text.slice(0, DETECTION_LENGTH);
  const format = [dot, mermaid].find(({ detect }) => detect(head));
  if (format) return format.read({ ...input, format: format.id });
  const document = digraph.read(input);
  const lines = head.split(/[\r\n]+/).filter((line) => /^\s*[^\s#]/.test(line));
  const arrowLines = lines.filter((line) => /->|<-|→| -- /.test(line));
  return !document.hasErrors && (arrowLines.length > lines.length / 2 || !/\S/.test(input.text)) ? document : undefined;
}

function refuse({ text, format, options }: Input, blocks: readonly Block[]): GraphDocument {
  const reading = new Reading(text, options);
  const start = blocks.at(0)?.outer.start ?? 0;
  reading.report('syntax', { start, end: Math.min(start + 3, text.length) }, refusal(text, blocks, options.block));
  return reading.toDocument(format);
}

function refusal(text: string, blocks: readonly Block[], chosen: number | undefined): string {
  if (blocks.length === 0) {
    return 'This Markdown holds no graph. Expected a digraph or dot fence, a mermaid fence with a flowchart, or a table.';
  }
  const buffer = new TextBuffer(text);
  const listed = blocks
    .slice(0, MAX_LISTED_BLOCKS)
    .map(({ number, format, outer }) => `${number} (${format}, line ${buffer.positionAt(outer.start).line + 1})`);
  if (blocks.length > listed.length) listed.push('…');
  const missing = chosen === undefined ? '' : `There is no block ${chosen}. `;
  return `${missing}The file holds ${counted(blocks.length, 'graph')}. Choose with --block: ${listed.join(', ')}.`;
}
