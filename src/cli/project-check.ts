import { dirname, relative } from 'node:path';
import type { GraphDocument } from '../document/document';
import { problem, type Problem } from '../document/problem';
import { childOf, isWithin } from '../workspace/uris';
import type { Entry, SeveritySettings } from '../guard/config/config';
import type { BaselineFile, ConfigFile, Project, ProjectFile } from '../guard/projects';
import type { ImportScope } from '../guard/import-scopes';
import type { RuleUse } from '../guard/unused-rules';
import { isMissing } from '../node/file-status';
import { quoted, shownName } from '../text/wording';
import { Failure } from './exit';
import type { Listed } from './find-files';
import { isInProject } from './paths';
import { uriOf, loadProjects, locateAll, pathOf, policyOf, projectOf } from './project';
import type { ReadFolder } from './read-folder';
import { readDocument, type GraphOptions } from './read-graph';
import type { FileProblem } from './report';

/** What `check` finds beyond single graphs: the files that `edgewise.json` lists, and what is wrong with it. */
export class ProjectCheck {
  /** The URIs of the folders that were searched. */
  readonly folders: string[] = [];
  /** Each `edgewise.json` and baseline that was met, with what has been found in it. */
  readonly found = new Map<ProjectFile, Problem[]>();
  /** The import graphs that `edgewise.json` lists in or around what was searched. */
  readonly importScopes: ImportScope[] = [];
  private readonly checkedFiles = new Map<Entry, { config: ConfigFile; files: string[] }>();
  private readonly uses = new Map<string, RuleUse | undefined>();

  constructor(
    private readonly options: GraphOptions & { readonly severity?: SeveritySettings; readonly imports?: boolean },
  ) {}

  /** The files in a folder that its own `edgewise.json` lists, or one of those at `nested`. */
  readonly listedIn = async (folder: string, nested: readonly string[]): Promise<Listed> => {
    const uri = uriOf(folder);
    this.folders.push(uri);
    if (this.options.config === false || (nested.length === 0 && !isInProject(folder)))
      return { files: [], hasProblems: false, hasImports: this.options.imports };
    const [guard, projects] = await Promise.all([import('../guard'), loadProjects()]);
    const configs = new Set<ConfigFile>();
    let hasImports = this.options.imports;
    for (const each of [folder, ...nested.map(dirname)]) {
      const { config } = this.meet(await projects.inFolder(uriOf(each)));
      if (config) configs.add(config);
      if (await this.findImports(each, uri)) hasImports = true;
    }
    const files: string[] = [];
    for (const config of configs) {
      const isSearched = (path: string): boolean => isWithin(uri, childOf(config.folder, path));
      for (const entry of config.entries) {
        const listings = await guard.listedFiles(projects, config, entry);
        files.push(...listings.flatMap((listing) => listing.files.filter((file) => isWithin(uri, file))));
        const searched = listings.filter(({ pattern }) => isSearched(pattern.glob));
        this.add(config, guard.unusedFilePatterns(config, searched), entry.severity);
      }
    }
    const hasProblems = [...configs].some((config) => this.found.get(config)!.length > 0);
    return { files: files.map((file) => relative(folder, pathOf(file))), hasProblems, hasImports };
  };

  /** Takes note of the import graphs that a folder's `edgewise.json` lists in or around `uri`, and returns whether it has any. */
  async findImports(folder: string, uri: string): Promise<boolean> {
    if (this.options.config === false || this.options.from || !isInProject(folder)) return false;
    const [guard, projects] = await Promise.all([import('../guard'), loadProjects()]);
    const { config } = await projects.inFolder(uriOf(folder));
    const project = this.meet(await projects.inFolder(config?.folder));
    const scopes = guard.listedScopes(project).filter((each) => guard.overlaps(each, uri));
    const isNew = ({ entries }: ImportScope): boolean =>
      !this.importScopes.some((each) => each.entries[0] === entries[0]);
    this.importScopes.push(...scopes.filter(isNew));
    return scopes.length > 0;
  }

  /** Takes note of an import graph that is checked. */
  async noteImports(scope: ImportScope, { graph, names }: ReadFolder): Promise<void> {
    const unused = (await import('../guard')).unusedInImports(scope, graph, names);
    this.add(scope.project.config!, unused, scope.policy.severity);
  }

  /** Takes note of a file that is checked. */
  async note(path: string, graphs: readonly GraphDocument[]): Promise<void> {
    const { config } = this.meet(await projectOf(path, this.options));
    const policy = await policyOf(path, this.options);
    if (!config || !policy?.rules.length) return;
    const guard = await import('../guard');
    const file = uriOf(path);
    this.uses.set(file, guard.ruleUse(graphs, policy));
    for (const entry of guard.entriesFor(config, file)) {
      if (!this.checkedFiles.has(entry)) this.checkedFiles.set(entry, { config, files: [] });
      this.checkedFiles.get(entry)!.files.push(file);
    }
  }

  /** The problems in each `edgewise.json` and baseline, once all files are checked. */
  async problems(reportsGoneFiles: boolean): Promise<FileProblem[]> {
    if (this.found.size === 0) return [];
    const [guard, projects] = await Promise.all([import('../guard'), loadProjects()]);
    for (const [entry, { config, files }] of this.checkedFiles) {
      const unused = await guard.unusedRules(projects, config, entry, files, (file) => this.useOf(file));
      this.add(config, unused, entry.severity);
    }
    for (const baseline of reportsGoneFiles ? this.baselines() : []) {
      const notes = (await this.goneFiles(baseline)).map((path) => {
        const start = Math.max(0, baseline.text.indexOf(`${quoted(path)}:`));
        const message = `There is no longer a file ${shownName(path)}. "edgewise check --prune-baseline" drops its entries.`;
        return problem('stale-baseline', { start, end: start + quoted(path).length }, message);
      });
      this.add(baseline, notes);
    }
    for (const problems of this.found.values()) problems.sort((a, b) => a.start - b.start);
    return [...this.found].flatMap(([file, problems]) => locateAll(file, problems));
  }

  baselines(): BaselineFile[] {
    return [...this.found.keys()].filter((file) => 'files' in file) as BaselineFile[];
  }

  /**
   * The files of a baseline that would lie in a searched folder, and do not. One that a pattern of `edgewise.json` still
   * waits for is not gone: it may not have been generated yet.
   */
  async goneFiles({ folder, files }: BaselineFile): Promise<string[]> {
    const guard = await import('../guard');
    const gone: string[] = [];
    for (const path of files.keys()) {
      if (path.startsWith(guard.IMPORTS_KEY)) continue;
      const file = childOf(folder, path);
      if (!this.folders.some((searched) => isWithin(searched, file))) continue;
      if (![pathOf(file), pathOf(file).normalize('NFD')].every(isMissing)) continue;
      if (!(await guard.isAwaited(await loadProjects(), file))) gone.push(path);
    }
    return gone;
  }

  private meet(project: Project): Project {
    for (const file of [project.config, project.baseline]) {
      if (file && !this.found.has(file)) this.found.set(file, [...file.problems]);
    }
    return project;
  }

  private add(file: ProjectFile, problems: readonly Problem[], severities: SeveritySettings = {}): void {
    const listed = this.found.get(file)!;
    for (const each of problems) {
      const severity = this.options.severity?.[each.code] ?? severities[each.code] ?? each.severity;
      if (severity !== 'off' && !listed.some(({ start }) => start === each.start)) listed.push({ ...each, severity });
    }
  }

  private async useOf(file: string): Promise<RuleUse | undefined> {
    if (this.uses.has(file)) return this.uses.get(file);
    const guard = await import('../guard');
    try {
      const path = pathOf(file);
      this.uses.set(file, guard.ruleUse(await graphsIn(path, {}), (await policyOf(path, {}))!));
    } catch (error) {
      // It was not asked for, and checking it will say why it cannot be read.
      if (!(error instanceof Failure)) throw error;
    }
    return this.uses.get(file);
  }
}

/** Each graph of a file: none in a README without one, and several in Markdown or DOT unless `--block` picks one. */
export async function graphsIn(path: string, options: GraphOptions): Promise<GraphDocument[]> {
  const graphs: GraphDocument[] = [];
  for await (const batch of graphBatchesIn(path, options)) graphs.push(...batch);
  return graphs;
}

/** As `graphsIn`, one graph at a time, so that not all need be in memory. A file without any gives an empty batch. */
export async function* graphBatchesIn(
  path: string,
  options: GraphOptions,
): AsyncGenerator<GraphDocument[], void, void> {
  const whole = await readDocument(path, options);
  const policy = await policyOf(path, options);
  const { graphCount = 1, block } = whole.container;
  if (graphCount === 1 || (options.block ?? policy?.options.block) !== undefined) return yield [whole];
  // Rules for a file say that its one table is a graph, whatever the titles.
  if (graphCount === 0) return yield block && policy?.rules.length ? [whole] : [];
  for (const excerpt of (await import('../codec/excerpts')).excerptsOf(whole))
    yield [await readDocument(path, { ...options, excerpt })];
}
