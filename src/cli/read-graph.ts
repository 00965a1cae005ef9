import { Option, type Command } from 'commander';
import type { ReadGraphOptions } from '../formats';
import { READ_FORMATS } from '../formats/catalog';
import { detectFormat } from '../formats/detect';
import { unsupportedFormat } from '../formats/unsupported';
import type { GraphDocument } from '../language/document';
import { parseDigraph } from '../language/parse';
import { SETTING_VALUES } from '../language/settings';
import { counted } from '../language/wording';
import { Failure } from './exit';
import { readText, shownPath, STANDARD_STREAM } from './read-file';
import { locate, reportNote, reportProblems } from './report';

export type GraphOptions = Omit<ReadGraphOptions, 'fileName'>;

const MOST_REPORTED = 20;

/** Adds the options of every command that reads a graph. */
export function withGraphOptions(command: Command): Command {
  const formats = READ_FORMATS.map(({ id }) => id);
  return command
    .optionsGroup('Reading:')
    .addOption(new Option('--from <format>', 'The format, in place of detecting it').choices(formats))
    .option('--undirected', 'Ignore the direction of edges')
    .addOption(
      new Option('--columns <reading>', 'How plain lines of 3 or more fields read').choices(SETTING_VALUES.columns),
    )
    .option('--depends-on', 'An edge a -> b puts b first in an order');
}

/** Adds a command that takes one graph. */
export function graphCommand(program: Command, name: string, description: string): Command {
  return program.command(name).description(description).argument('<file>', 'The graph, or - for standard input');
}

export async function readDocument(path: string, options: GraphOptions): Promise<GraphDocument> {
  const { from, undirected, columns, dependsOn } = options;
  const { text } = readText(path);
  const fileName = path === STANDARD_STREAM ? undefined : path;
  const isDigraph = from ? from === 'digraph' : detectFormat(text, fileName) === 'digraph' && !unsupportedFormat(text);
  if (isDigraph) return parseDigraph(text, { undirected, columns, dependsOn });
  const { readGraph } = await import('./extras');
  return readGraph(text, { from, undirected, columns, dependsOn, fileName });
}

/** Reads a graph to put a question to. What puts the reading in doubt is reported, and errors leave no answer. */
export async function loadGraph(path: string, options: GraphOptions): Promise<GraphDocument> {
  const document = await readDocument(path, options);
  const file = shownPath(path);
  const errors = document.problems.filter(({ severity }) => severity === 'error');
  const all = errors.length > 0 ? errors : document.problems;
  // A limit says why the list ends, so it is never the one left out.
  const shown = all.filter(({ code }, index) => index < MOST_REPORTED || code === 'limit');
  reportProblems(shown.map((problem) => locate(file, document.text, problem)));
  if (all.length > shown.length) {
    reportNote(`${file}: ${counted(all.length - shown.length, 'more problem')}. "edgewise check" lists all.`);
  }
  if (errors.length === 0) return document;
  const reading =
    document.format === 'digraph' || options.from
      ? ''
      : ` It was read as ${document.format}; --from chooses another format.`;
  throw new Failure(`No answer, because ${file} has ${counted(errors.length, 'error')}.${reading}`);
}
