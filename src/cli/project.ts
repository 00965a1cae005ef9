import { join, relative, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Problem } from '../document/problem';
import type { Policy } from '../guard/policy';
import type { Project, ProjectFile, Projects } from '../guard/projects';
import { DISK_FILES } from '../node/disk-files';
import { TextBuffer } from '../text/text-buffer';
import { counted } from '../text/wording';
import { fileUri } from '../workspace/uris';
import { Failure } from './exit';
import { followsProject, isFolder, type ProjectOptions } from './paths';
import { locate, reportProblems, type FileProblem } from './report';

let projects: Projects | undefined;

export function uriOf(path: string): string {
  return fileUri(resolve(path));
}

/** From the working folder, as messages name a file. */
export function pathOf(uri: string): string {
  return relative('.', fileURLToPath(uri));
}

export async function loadProjects(): Promise<Projects> {
  const guard = await import('../guard');
  return (projects ??= new guard.Projects(DISK_FILES));
}

export async function projectOf(path: string, options: ProjectOptions): Promise<Project> {
  return followsProject(path, options) ? (await loadProjects()).of(uriOf(path)) : {};
}

export async function policyOf(path: string, options: ProjectOptions): Promise<Policy | undefined> {
  return followsProject(path, options) ? (await loadProjects()).policyOf(uriOf(path)) : undefined;
}

export function locateAll({ uri, text }: ProjectFile, problems: readonly Problem[]): FileProblem[] {
  if (problems.length === 0) return [];
  const buffer = new TextBuffer(text);
  return problems.map((problem) => locate(pathOf(uri), buffer, problem));
}

/** An error in `edgewise.json` may hide an option, so a question gets no answer. */
export async function requireValidConfig(path: string, options: ProjectOptions): Promise<void> {
  // A folder follows the same `edgewise.json` as a file in it.
  const { config } = await projectOf(isFolder(path) ? join(path, 'file') : path, options);
  if (!config?.problems.length) return;
  reportProblems(locateAll(config, config.problems));
  const errors = counted(config.problems.length, 'error');
  throw new Failure(`No answer, because ${pathOf(config.uri)} has ${errors}. --no-config reads without it.`);
}
