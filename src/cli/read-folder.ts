// The import graph of a folder, from the disk or from a commit.
import { sep } from 'node:path';
import { pickReadChoices } from '../codec/options';
import type { GraphDocument } from '../document/document';
import type { ImportScope } from '../guard/import-scopes';
import { importGraph, isReadByScan, scanImports } from '../imports';
import { pathOfUri } from '../imports/source-tree';
import { SOURCE_FILES } from '../node/disk-files';
import type { FileAccess } from '../workspace/file-access';
import { Failure } from './exit';
import { isInProject } from './paths';
import { loadProjects, pathOf, uriOf } from './project';
import type { GraphOptions } from './read-graph';

/** Outside any project, only where the files are. */
export type FolderScope = Pick<ImportScope, 'base' | 'roots'> & Partial<ImportScope>;

export interface ScanOptions extends GraphOptions {
  /** Adds the packages that rules may name. */
  readonly withRules?: boolean;
}

export interface ReadFolder {
  readonly graph: GraphDocument;
  /** Of every source file, before the filters. */
  readonly names: readonly string[];
}

export async function scopeOfFolder(path: string, { config }: GraphOptions): Promise<FolderScope> {
  const folder = uriOf(path);
  if (config === false || !isInProject(path)) return { base: folder, roots: [folder] };
  return (await import('../guard')).folderScope(await (await loadProjects()).inFolder(folder), folder);
}

export async function readScope(
  { base, roots, policy }: FolderScope,
  given: ScanOptions,
  files: FileAccess = SOURCE_FILES,
): Promise<ReadFolder> {
  const choices = { ...policy?.options, ...pickReadChoices(given) };
  const checked = policy && (await import('../guard')).recordOptions(policy);
  const options = { ...checked, ...choices, hasRules: given.withRules && checked?.hasRules };
  const [shownBase, baseLength] = [pathOf(base), pathOfUri(base).length + 1];
  const fileOf = (path: string): string =>
    (shownBase && shownBase + sep) + (sep === '/' ? path : path.replaceAll('/', sep)).slice(baseLength);
  const records = (await scanImports(files, { base, roots, options }, fileOf)).recorder.all();
  return { graph: importGraph(records, choices), names: records.map(({ name }) => name) };
}

export async function readFolder(path: string, options: GraphOptions): Promise<GraphDocument> {
  if (options.from) throw new Failure(`${path} is a folder, which is read as source code. --from is for files.`);
  const scope = await scopeOfFolder(path, options);
  const { graph, names } = await readScope(scope, options);
  if (names.length === 0) throw noSourceIn(path);
  return scope.policy ? (await import('../guard')).applyPolicy(graph, scope.policy) : graph;
}

export function noSourceIn(path: string): Failure {
  return new Failure(`${path} is a folder without TypeScript, JavaScript, Vue, Svelte or Python files.`);
}

/** The graph at a commit, read as today's `edgewise.json` says, and the present name of each file renamed since. */
export async function readScopeAt(
  scope: FolderScope,
  ref: string,
  options: ScanOptions,
): Promise<{ graph: GraphDocument; renames: ReadonlyMap<string, string> }> {
  const [{ folderAtRef }, { GitError }] = await Promise.all([import('../node/git-files'), import('../node/git')]);
  const { files, renames } = await folderAtRef(pathOf(scope.base) || '.', ref, isReadByScan).catch((error) => {
    throw error instanceof GitError ? new Failure(error.message) : error;
  });
  return { graph: (await readScope(scope, options, files)).graph, renames };
}
