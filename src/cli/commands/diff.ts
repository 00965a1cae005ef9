import { Option, type Command } from 'commander';
import type { GraphDocument } from '../../document/document';
import { parseDigraph } from '../../formats/digraph/parse';
import { pickReadChoices } from '../../codec/options';
import { GraphDiff } from '../../guard/diff/diff';
import { diffJson, diffLines, sectionsOf, summaryOf } from '../../guard/diff/sections';
import { earlierVersion } from '../earlier';
import { ANSWER_IS_NO, exitWith, Failure } from '../exit';
import { limitOption, printLimitedJson, printListing } from '../limit';
import { isFolder } from '../paths';
import { policyOf, requireValidConfig } from '../project';
import { shownPath, STANDARD_STREAM } from '../read-file';
import { loadGraph, withGraphOptions, type GraphOptions } from '../read-graph';
import { reportNote } from '../report';
import { isTerminal, print, STDOUT } from '../streams';

const OUTPUTS = ['text', 'json', 'markdown', 'svg'] as const;

interface DiffOptions extends GraphOptions {
  readonly format: (typeof OUTPUTS)[number];
  readonly git?: string;
  readonly limit?: number;
}

export function addDiff(program: Command): void {
  const command = program
    .command('diff')
    .description('List what differs between two graphs, or what has changed since a Git commit')
    .argument('<old>', 'The old graph, or with --git the file or folder')
    .argument('[new]', 'The new graph, in any format')
    .option('--git <ref>', 'Compare the file with its version at a commit, branch or tag')
    .addOption(new Option('--format <output>', 'How to report').choices(OUTPUTS).default('text'))
    .addOption(new Option('--json', 'The same as --format json').implies({ format: 'json' }).conflicts('svg'))
    .addOption(new Option('--svg', 'Draw what changed and its neighbours').implies({ format: 'svg' }))
    .addOption(limitOption('The most differences to list, as text or JSON'));
  withGraphOptions(command).action(diff);
}

async function diff(first: string, second: string | undefined, options: DiffOptions): Promise<void> {
  const { format, git, limit } = options;
  if ((second === undefined) === (git === undefined)) throw new Failure('Give two files, or one file and --git REF.');
  if (limit !== undefined && format !== 'text' && format !== 'json')
    throw new Failure('--limit is for text and JSON. Markdown and pictures have limits of their own.');
  const path = second ?? first;
  if (first === STANDARD_STREAM && path === first)
    throw new Failure('Standard input can be only one side, and not with --git.');
  const [before, after] = await (git === undefined ? readBoth(first, path, options) : readWithPast(path, git, options));

  if (format === 'svg') {
    const { document, answer } = (await import('../../guard/diff/answer')).changesOf(before, after, git);
    if (answer.table().rowCount > 0) exitWith(ANSWER_IS_NO);
    await (await import('./draw')).deliverSvg(document, { answer });
    return answer.notes.forEach(reportNote);
  }
  const found = new GraphDiff(before, after);
  if (!found.isEmpty) exitWith(ANSWER_IS_NO);
  if (format === 'json') return printLimitedJson(diffJson(found), limit);
  if (format === 'markdown')
    return print([(await import('../../guard/diff/markdown')).diffMarkdown(found, shownPath(path))]);
  const sections = sectionsOf(found);
  printListing(diffLines(sections), limit);
  if (!found.isEmpty || isTerminal(STDOUT)) reportNote(summaryOf(found, sections));
}

/** A copy that `edgewise.json` does not list is read like the other side, or its filters would show as changes. */
async function readBoth(oldPath: string, newPath: string, options: GraphOptions): Promise<GraphDocument[]> {
  const paths = [oldPath, newPath];
  const policies = await Promise.all(paths.map((path) => policyOf(path, options)));
  const documents: GraphDocument[] = [];
  for (const [side, path] of paths.entries()) {
    const borrowed = policies[side]?.isListed
      ? {}
      : pickReadChoices({ ...policies[1 - side]?.options, from: undefined });
    documents.push(await loadGraph(path, { ...borrowed, ...options }));
  }
  return documents;
}

/** Both versions are read as today's `edgewise.json` says. */
async function readWithPast(path: string, ref: string, options: GraphOptions): Promise<GraphDocument[]> {
  await requireValidConfig(path, options);
  if (isFolder(path)) {
    const { readScopeAt, scopeOfFolder } = await import('../read-folder');
    const { graph } = await readScopeAt(await scopeOfFolder(path, options), ref, options);
    return [graph, await loadGraph(path, options)];
  }
  const earlier = await earlierVersion(path, ref, options);
  const after = await loadGraph(path, options);
  if (!earlier) {
    reportNote(`${ref} does not have ${path}, so all of it counts as added.`);
    return [parseDigraph(''), after];
  }
  if (earlier.renamedFrom !== undefined) reportNote(`At ${ref}, ${path} was ${earlier.renamedFrom}.`);
  return [await loadGraph(earlier.name, earlier.options), after];
}
