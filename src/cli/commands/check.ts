import { InvalidArgumentError, Option, type Command } from 'commander';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import type { GraphDocument } from '../../document/document';
import { DEFAULT_SEVERITY, SEVERITIES } from '../../document/problem';
import { diagnose, type SeveritySettings } from '../../features/diagnostics';
import { READ_FORMATS } from '../../formats';
import { hasFilters } from '../../codec/options';
import { CONFIG_NAME } from '../../guard/file-names';
import type { Policy } from '../../guard/policy';
import { isSourceFile } from '../../imports/source-files';
import { isMissing } from '../../node/file-status';
import { counted } from '../../text/wording';
import { BaselineWriter } from '../baseline-writer';
import { earlierVersion, isNewSince } from '../earlier';
import { ANSWER_IS_NO, exitWith, Failure } from '../exit';
import { forEachFile, reportingFailure, type Search } from '../find-files';
import { IncludeCheck, locateLinked, type LinkedProblem } from '../includers';
import { printJson } from '../json';
import { cutFields, limitOption } from '../limit';
import { ProblemTally } from '../problem-tally';
import { isFolder } from '../paths';
import { pathOf, policyOf, uriOf } from '../project';
import { graphBatchesIn, graphsIn, ProjectCheck } from '../project-check';
import { shownPath } from '../read-file';
import type { FolderScope } from '../read-folder';
import { withGraphOptions, type GraphOptions } from '../read-graph';
import { reportNote, reportProblems, type FileProblem } from '../report';
import { allowWorkflowCommands, printLines, STDOUT } from '../streams';

const OUTPUTS = ['text', 'json', 'github', 'sarif'] as const;

/** For each file. A longer list would exhaust the process long before anyone read it. */
const MAX_PROBLEMS = 1_000_000;

/** The formats that a folder is searched for besides `.digraph`, each with the key that its files have. */
const SEARCHED_BY_NAME = new Map([
  ['github-actions', /^\uFEFF?jobs:/m],
  ['compose', /^\uFEFF?services:/m],
]);

interface CheckOptions extends GraphOptions {
  readonly format: (typeof OUTPUTS)[number];
  readonly severity?: SeveritySettings;
  readonly updateBaseline?: boolean;
  readonly pruneBaseline?: boolean;
  readonly imports?: boolean;
  readonly since?: string;
  readonly limit?: number;
}

export function addCheck(program: Command): void {
  const since = new Option('--since <ref>', 'Report only what is new since a commit, branch or tag');
  const update = new Option('--update-baseline', "Record today's cycles and violations, so that only new ones fail");
  const prune = new Option('--prune-baseline', 'Drop the entries that no longer apply, and add none');
  const command = program
    .command('check')
    .description('Report cycles, broken rules and every other problem')
    .argument(
      '<paths...>',
      'Files, folders to search for .digraph files, workflows, Compose files and those in edgewise.json, or - for standard input',
    )
    .addOption(new Option('--format <output>', 'How to report').choices(OUTPUTS).default('text'))
    .addOption(new Option('--json', 'The same as --format json').implies({ format: 'json' }))
    .addOption(new Option('--imports', 'Check the imports of the source code in the folders too').conflicts('from'))
    .addOption(since.conflicts(['updateBaseline', 'pruneBaseline']))
    .option('--severity <code=level>', 'Report a code as error, warning, information, hint or off', addSeverity)
    .addOption(limitOption('The most problems to list for each graph. By default all, but only 100 hints'))
    .addOption(update.conflicts(['pruneBaseline', 'config']))
    .addOption(prune.conflicts('config'));
  withGraphOptions(command).action(check);
}

async function check(paths: string[], options: CheckOptions): Promise<void> {
  const byFile: FileProblem[][] = [];
  const project = new ProjectCheck(options);
  const change = options.updateBaseline ? 'update' : options.pruneBaseline ? 'prune' : undefined;
  const baseline = change && new BaselineWriter(change);
  const { since } = options;
  const tally = new ProblemTally(options.limit);
  let fileCount = 0;
  const report = (found: FileProblem[], files: number): void => {
    const listed = tally.listed(found);
    if (options.format === 'text') reportProblems(listed);
    byFile.push(listed);
    fileCount += files;
  };
  const checkGraphs = async (path: string, graphs: GraphDocument[], told: Set<string>): Promise<LinkedProblem[]> => {
    const files = graphs[0]?.traits.rootFile && graphs[0].fileMap!.files.map(({ file }) => file);
    const policy = files ? (await import('../../guard')).appliedPolicy(graphs[0]) : await policyOf(path, options);
    const severity = { ...policy?.severity, ...options.severity };
    // Notes on the reading would bury a folder's problems. But a misspelled filter can leave nothing to check.
    const noted = graphs.filter(({ parts }) => paths.includes(path) || hasFilters(parts.options ?? {}));
    for (const note of noted.flatMap(({ parts }) => parts.notes ?? []))
      if (told.size < told.add(note).size) reportNote(files ? note : `${shownPath(path)}: ${note}`);
    for (const file of files || [path]) await project.note(file, graphs);
    const latest = (await baseline?.record(path, graphs, severity, project.folders)) ?? policy;
    const version = since === undefined ? undefined : await earlierVersion(path, since, options);
    const earlier = version && { graphs: await graphsIn(version.name, version.options) };
    return problemsOf(path, graphs, latest, severity, tally, earlier);
  };
  const inGraphs = new IncludeCheck(options, async (path) => {
    const notes = new Set<string>();
    // Rules, a baseline and an earlier version are for all graphs of a file together.
    if (baseline || since !== undefined || (await policyOf(path, options)))
      return checkGraphs(path, await graphsIn(path, options), notes);
    const found: LinkedProblem[][] = [];
    for await (const graphs of graphBatchesIn(path, options)) found.push(await checkGraphs(path, graphs, notes));
    return found.flat();
  });
  const visit = async (path: string): Promise<void> => report(await inGraphs.problemsIn(path), 0);
  const visitImports = async (scope: FolderScope): Promise<void> => {
    const { noSourceIn, readScope, readScopeAt } = await import('../read-folder');
    const scanning = { ...options, withRules: true };
    const read = await readScope(scope, scanning);
    const path = pathOf(scope.base) || '.';
    const listed = project.importScopes.find((each) => each === scope);
    if (listed) await project.noteImports(listed, read);
    else if (read.names.length === 0) throw noSourceIn(path);
    const graphs = [read.graph];
    for (const note of read.graph.parts.notes ?? []) reportNote(`${path}: ${note}`);
    const severity = { ...scope.policy?.severity, ...options.severity };
    const latest = (await baseline?.recordImports(scope, graphs, severity)) ?? scope.policy;
    const before = since === undefined ? undefined : await readScopeAt(scope, since, scanning);
    const found = await problemsOf(
      path,
      graphs,
      latest,
      severity,
      tally,
      before && { ...before, graphs: [before.graph] },
    );
    // The whole graph is read, but only the files that were asked for are reported.
    const asked = paths.map((each) => resolve(basename(each) === CONFIG_NAME ? dirname(each) : each) + sep);
    const isAsked = (file: string): boolean => asked.some((each) => (resolve(file) + sep).startsWith(each));
    const problems = found.map(({ problem }) => problem).filter(({ file }) => isAsked(file));
    report(problems, read.names.filter((name) => isAsked(join(path, name))).length);
  };

  const searched: string[] = [];
  for (const path of paths) {
    const isInGraph = isSourceFile(path) && !isMissing(path) && (await project.findImports(dirname(path), uriOf(path)));
    if (!isInGraph) searched.push(path);
  }
  const file = options.imports && searched.find((path) => isSourceFile(path) && !isFolder(path));
  if (file) throw new Failure(`A cycle runs through several files, so give --imports the folder that holds ${file}.`);
  const failures = await forEachFile(searched, { ...searchFor(options.from), listedIn: project.listedIn }, visit);
  const scopes: FolderScope[] = [...project.importScopes];
  for (const folder of options.imports ? paths.filter(isFolder) : []) {
    const scope = await (await import('../read-folder')).scopeOfFolder(folder, options);
    if (!scope.entries?.length) scopes.push(scope);
  }
  for (const scope of scopes) await reportingFailure(failures, () => visitImports(scope));
  fileCount += inGraphs.fileCount;
  report(await project.problems(!baseline), 0);
  await baseline?.write(project);
  const problems = byFile.flat();
  if (tally.fails) exitWith(ANSWER_IS_NO);

  const { omitted } = tally;
  if (options.format === 'json')
    return printJson({
      problems,
      ...(omitted > 0 || options.limit ? cutFields(omitted > 0 ? { problems: tally.total } : {}) : {}),
    });
  if (omitted > 0) reportNote(`${counted(omitted, 'more problem')} went unlisted. --limit lists more.`);
  if (options.format === 'text')
    return void printLines(fileCount + problems.length > 0 ? [tally.summary(fileCount)] : []);
  const { githubAnnotation, sarifLog } = await import('../ci-formats');
  if (options.format === 'sarif') return printJson(sarifLog(problems, failures));
  allowWorkflowCommands(STDOUT);
  printLines(problems.map(githubAnnotation));
}

function searchFor(from: string | undefined): Search {
  const { extensions } = READ_FORMATS.find(({ id }) => id === (from ?? 'digraph'))!;
  const known = READ_FORMATS.flatMap(({ id, fileNames }) => {
    const content = SEARCHED_BY_NAME.get(id);
    return content && fileNames && (from ?? id) === id ? { path: fileNames, content } : [];
  });
  return { extensions, known };
}

async function problemsOf(
  path: string,
  graphs: GraphDocument[],
  policy: Policy | undefined,
  severity: SeveritySettings,
  tally: ProblemTally,
  earlier?: { readonly graphs: GraphDocument[]; readonly renames?: ReadonlyMap<string, string> },
): Promise<LinkedProblem[]> {
  let isNew: ReturnType<typeof isNewSince> = () => true;
  if (earlier) {
    const guard = await import('../../guard');
    const renamed = (name: string): string => earlier.renames?.get(name) ?? name;
    policy = guard.policySince(earlier.graphs, policy ?? guard.NO_POLICY, renamed);
    severity = { ...severity, 'stale-baseline': 'off' };
    const before = earlier.graphs.map(
      (graph) => [graph, diagnose(graph, { ...severity, cycle: 'off' }, MAX_PROBLEMS).problems] as const,
    );
    const inFolder = (file: string): string => file && join(path, renamed(relative(path, file).replaceAll(sep, '/')));
    const included = (file: string): string =>
      file === earlier.graphs[0].traits.rootFile ? shownPath(path) : join(file.replace(/^.*?:\.\//, ''));
    isNew = isNewSince(before, earlier.graphs[0]?.traits.rootFile ? included : inFolder);
  }
  const guarded = policy ? (await import('../../guard')).applySharedPolicy(graphs, policy) : graphs;
  return guarded.flatMap((graph) => {
    // Where only what is new or what lies in some files is reported, every hint must be looked at.
    const hintLimit = earlier || graph.fileMap ? MAX_PROBLEMS : tally.hintLimit;
    const { problems, omitted, omittedHints } = diagnose(graph, severity, MAX_PROBLEMS, hintLimit);
    tally.omit('hint', omittedHints);
    if (omitted > omittedHints)
      reportNote(`${shownPath(path)}: ${counted(omitted - omittedHints, 'problem')} past the limit went unlisted.`);
    return problems
      .filter((problem) => isNew(graph, problem))
      .sort((a, b) => a.start - b.start)
      .map((problem) => locateLinked(shownPath(path), graph, problem));
  });
}

function addSeverity(text: string, earlier: SeveritySettings = {}): SeveritySettings {
  const [, code = '', level] = /^(.*?)=(.*)$/.exec(text) ?? [];
  const levels: string[] = [...SEVERITIES, 'off'];
  if (!Object.hasOwn(DEFAULT_SEVERITY, code)) {
    throw new InvalidArgumentError(`Expected CODE=LEVEL. The codes are ${Object.keys(DEFAULT_SEVERITY).join(', ')}.`);
  }
  if (!levels.includes(level)) throw new InvalidArgumentError(`The levels are ${levels.join(', ')}.`);
  return { ...earlier, [code]: level };
}
