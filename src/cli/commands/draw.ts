import { Option, type Command } from 'commander';
import type { GraphDocument } from '../../document/document';
import { DIRECTIONS, ENGINES } from '../../drawing/layout-plan';
import { extensionOf } from '../../formats/format';
import type { DrawingOptions } from '../../views/picture';
import { Failure } from '../exit';
import { graphCommand, loadGraph, withGraphOptions, type GraphOptions } from '../read-graph';
import { reportNote } from '../report';
import { deliver, protectInput } from '../write-file';

interface DrawOptions extends GraphOptions, Pick<DrawingOptions, 'direction' | 'engine' | 'theme'> {
  readonly output?: string;
  readonly whole?: boolean;
}

/** People expect a picture of this kind from such a name, and would get SVG in disguise. */
const OTHER_PICTURES = ['png', 'jpg', 'jpeg', 'gif', 'webp', 'pdf'];

export function addDot(program: Command): void {
  const command = drawingCommand(program, 'dot', 'Print the DOT that draws the whole graph');
  withGraphOptions(command).action(async (path: string, options: DrawOptions) => {
    protectInput(path, options.output, 'the DOT of its picture');
    return deliverDot(await loadGraph(path, options), options, options.output);
  });
}

export function addRender(program: Command): void {
  const command = drawingCommand(program, 'render', 'Draw the graph as SVG, a large one as an overview');
  command.option('--whole', 'Draw every vertex, which can take minutes');
  withGraphOptions(command).action(async (path: string, options: DrawOptions) => {
    if (OTHER_PICTURES.includes(extensionOf(options.output))) {
      throw new Failure(`Only SVG is written here, so name the file .svg. Export Picture in VS Code also saves PNG.`);
    }
    protectInput(path, options.output, 'its picture');
    const view = options.whole ? ({ kind: 'whole' } as const) : undefined;
    return deliverSvg(await loadGraph(path, options), { ...options, view }, options.output);
  });
}

export async function deliverDot(document: GraphDocument, options: DrawingOptions, output?: string): Promise<void> {
  const { pictureDot, Refusal } = await import('../extras');
  try {
    deliver(asWholeLines(pictureDot(document, options)), output);
  } catch (error) {
    throw error instanceof Refusal ? new Failure(error.message) : error;
  }
}

export async function deliverSvg(document: GraphDocument, options: DrawingOptions, output?: string): Promise<void> {
  const { pictureSvg } = await import('../extras');
  const { svg, notice } = await pictureSvg(document, options).catch((error: Error) => {
    throw new Failure(error.message);
  });
  deliver(asWholeLines(svg), output);
  if (notice) reportNote(notice);
}

function drawingCommand(program: Command, name: string, description: string): Command {
  return graphCommand(program, name, description)
    .option('-o, --output <file>', 'Write this file, in place of printing')
    .addOption(new Option('--direction <way>', 'The way edges point').choices(DIRECTIONS))
    .addOption(new Option('--engine <name>', 'The Graphviz layout').choices(ENGINES))
    .addOption(new Option('--theme <name>', 'The colours').choices(['light', 'dark']));
}

function asWholeLines(text: string): string[] {
  return text.endsWith('\n') ? [text] : [text, '\n'];
}
