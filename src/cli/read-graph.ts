import { InvalidArgumentError, Option, type Command } from 'commander';
import { dirname, join } from 'node:path';
import type { GraphDocument } from '../document/document';
import { includeLines } from '../document/include-lines';
import type { Excerpt } from '../codec/excerpts';
import { detectFormat, formatNamed } from '../formats';
import { readNeighbors } from '../formats/dependencies/neighbors';
import {
  expectedInstead,
  pickReadChoices,
  READ_OPTIONS,
  withoutFilters,
  type ReadChoices,
  type ReadOption,
} from '../codec/options';
import { fileSize } from '../node/file-status';
import type { StoredText } from '../text/stored-text';
import { counted } from '../text/wording';
import { Failure } from './exit';
import type { Past } from './includes';
import { followsProject, isFolder } from './paths';
import { readText, shownPath, STANDARD_STREAM } from './read-file';
import { locate, reportNote, reportProblems } from './report';
import { withText } from './stored-file';

export interface GraphOptions extends ReadChoices {
  /** False with `--no-config`. */
  readonly config?: boolean;
  /** The bytes to read in place of the file's, such as those of an old version. */
  readonly content?: Uint8Array;
  /** With `content`: where that file lay, and the files of its time, for its includes. */
  readonly past?: Past;
  /** One of the file's several graphs, to read in place of the file. */
  readonly excerpt?: Excerpt;
  /** The path of a table of vertices. */
  readonly vertices?: string;
}

const MAX_REPORTED = 20;

/** Adds the options of every command that reads a graph. */
export function withGraphOptions(command: Command): Command {
  for (const option of READ_OPTIONS) {
    command.optionsGroup(option.isFilter ? 'Filters:' : 'Reading:').addOption(commandOption(option));
  }
  return command
    .optionsGroup('Reading:')
    .option('--vertices <file>', 'Join a table with a row for each vertex, whose columns become attributes')
    .option('--no-config', 'Ignore edgewise.json and the baseline');
}

function commandOption(option: ReadOption): Option {
  const flag = `--${option.key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
  if (option.kind === 'flag') return new Option(flag, option.description);
  const made = new Option(`${flag} <${option.placeholder}>`, option.description);
  if (option.kind === 'choice') return made.choices(option.choices);
  if (option.kind === 'list') return made.argParser((text, earlier: string[] = []) => [...earlier, text]);
  if (option.kind === 'text') return made;
  return made.argParser((text) => {
    const expected = expectedInstead(option, /^\d+$/.test(text) ? Number(text) : NaN);
    if (expected) throw new InvalidArgumentError(`Expected ${expected}.`);
    return Number(text);
  });
}

/** Adds a command that takes one graph. */
export function graphCommand(program: Command, name: string, description: string): Command {
  return program
    .command(name)
    .description(description)
    .argument('<file>', 'The graph, a folder of source code, or - for standard input');
}

export async function readDocument(path: string, options: GraphOptions): Promise<GraphDocument> {
  if (!options.content && isFolder(path)) return (await import('./read-folder')).readFolder(path, options);
  const policy = followsProject(path, options) ? await (await import('./project')).policyOf(path, options) : undefined;
  const choices = { ...policy?.options, ...pickReadChoices(options) };
  const document = await readAs(path, options.vertices === undefined ? choices : withoutFilters(choices), options);
  if (options.vertices !== undefined || includeLines(document.tables).length > 0) {
    return (await import('./includes')).withIncludes(path, document, choices, options);
  }
  return policy ? (await import('../guard')).applyPolicy(document, policy) : document;
}

async function readAs(path: string, choices: ReadChoices, options: GraphOptions): Promise<GraphDocument> {
  const fileName = path === STANDARD_STREAM ? undefined : path;
  if (options.excerpt) return options.excerpt.read({ ...choices, fileName });
  const canStay = (head: string): boolean => !!formatNamed(choices.from ?? detectFormat(head, fileName))?.readStored;
  const neighbors = await readNeighbors(fileName ?? '', (name) => {
    const beside = join(dirname(path), name);
    return fileSize(beside) === undefined ? undefined : readText(beside).text;
  });
  // A folder of source code needs none of the readers.
  const { readGraph } = await import('../codec/read');
  const read = (text: string | StoredText): GraphDocument => readGraph(text, { ...choices, ...neighbors, fileName });
  if (options.content || choices.encoding) return read(readText(path, options.content, choices.encoding).text);
  return withText(path, canStay, read);
}

/** Reads a graph to put a question to. Problems of the reading are reported, and errors leave no answer. */
export async function loadGraph(path: string, options: GraphOptions): Promise<GraphDocument> {
  if (followsProject(path, options)) await (await import('./project')).requireValidConfig(path, options);
  let document = await readDocument(path, options);
  if (document.problems.some(({ code }) => code === 'unknown-vertex')) {
    document = await (await import('./includers')).withOuterDeclarations(options.past?.path ?? path, document, options);
  }
  const file = shownPath(path);
  const errors = document.problems.filter(({ severity }) => severity === 'error');
  // It is the option that is wrong, and no line of the file.
  if (errors[0]?.code === 'bad-selection') throw new Failure(errors[0].message);
  const all = errors.length > 0 ? errors : document.problems;
  // A limit says why the list ends, so it is never the one left out.
  const shown = all.filter(({ code }, index) => index < MAX_REPORTED || code === 'limit');
  reportProblems(shown.map((problem) => locate(file, document, problem)));
  if (all.length > shown.length) {
    reportNote(`${file}: ${counted(all.length - shown.length, 'more problem')}. "edgewise check" lists all.`);
  }
  if (errors.length === 0) {
    for (const note of document.parts.notes ?? []) reportNote(document.fileMap ? note : `${file}: ${note}`);
    return document;
  }
  const isSure = document.fileMap || ['digraph', 'text'].includes(document.format) || options.from;
  const hasChoices = errors.every(({ alternatives }) => alternatives);
  const reading = isSure || hasChoices ? '' : ` It was read as ${document.format}; --from chooses another format.`;
  const subject = document.fileMap ? `the graph of ${file}` : file;
  throw new Failure(`No answer, because ${subject} has ${counted(errors.length, 'error')}.${reading}`);
}
