import { dirname, join, relative, resolve, sep } from 'node:path';
import type { Problem } from '../document/problem';
import { BASELINE_NAME, CONFIG_NAME } from '../guard/file-names';
import type { Policy } from '../guard/policy';
import type { Project, ProjectFile, Projects } from '../guard/projects';
import { diskFiles, fileSize } from '../node/disk-files';
import { TextBuffer } from '../text/text-buffer';
import { counted } from '../text/wording';
import { Failure } from './exit';
import { STANDARD_STREAM } from './read-file';
import { locate, reportProblems, type FileProblem } from './report';

export interface ProjectOptions {
  /** False with `--no-config`. */
  readonly config?: boolean;
}

let projects: Projects | undefined;

export function addressOf(path: string): string {
  return resolve(path).replaceAll(sep, '/').replace(/\/$/, '');
}

/** From the working folder, as messages name a file. */
export function pathOf(address: string): string {
  return relative('.', address);
}

export async function loadProjects(): Promise<Projects> {
  const { guard } = await import('./extras');
  return (projects ??= new guard.Projects(diskFiles((address) => address)));
}

/** Most files have neither `edgewise.json` nor a baseline above them, and the code that reads those is then not loaded. */
export function isInProject(folder: string): boolean {
  for (let at = resolve(folder); ; at = dirname(at)) {
    if ([CONFIG_NAME, BASELINE_NAME].some((name) => fileSize(join(at, name)) !== undefined)) return true;
    if (at === dirname(at)) return false;
  }
}

function followsProject(path: string, { config }: ProjectOptions): boolean {
  return config !== false && path !== STANDARD_STREAM && isInProject(dirname(path));
}

export async function projectOf(path: string, options: ProjectOptions): Promise<Project> {
  return followsProject(path, options) ? (await loadProjects()).of(addressOf(path)) : {};
}

export async function policyOf(path: string, options: ProjectOptions): Promise<Policy | undefined> {
  return followsProject(path, options) ? (await loadProjects()).policyOf(addressOf(path)) : undefined;
}

export function locateAll({ address, text }: ProjectFile, problems: readonly Problem[]): FileProblem[] {
  if (problems.length === 0) return [];
  const buffer = new TextBuffer(text);
  return problems.map((problem) => locate(pathOf(address), buffer, problem));
}

/** A mistake in `edgewise.json` may hide an option, so a question gets no answer. */
export async function requireSoundConfig(path: string, options: ProjectOptions): Promise<void> {
  const { config } = await projectOf(path, options);
  if (!config?.problems.length) return;
  reportProblems(locateAll(config, config.problems));
  const errors = counted(config.problems.length, 'error');
  throw new Failure(`No answer, because ${pathOf(config.address)} has ${errors}. --no-config reads without it.`);
}
