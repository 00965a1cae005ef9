// What a path on the command line stands for.
import { statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { BASELINE_NAME, CONFIG_NAME } from '../guard/file-names';
import { fileSize } from '../node/file-status';
import { STANDARD_STREAM } from './read-file';

export interface ProjectOptions {
  /** False with `--no-config`. */
  readonly config?: boolean;
}

/** Most files have neither `edgewise.json` nor a baseline above them, and the code that reads those is then not loaded. */
export function isInProject(folder: string): boolean {
  for (let at = resolve(folder); ; at = dirname(at)) {
    if ([CONFIG_NAME, BASELINE_NAME].some((name) => fileSize(join(at, name)) !== undefined)) return true;
    if (at === dirname(at)) return false;
  }
}

export function isFolder(path: string): boolean {
  try {
    return path !== STANDARD_STREAM && statSync(path).isDirectory();
  } catch {
    return false;
  }
}

export function followsProject(path: string, { config }: ProjectOptions): boolean {
  return config !== false && path !== STANDARD_STREAM && isInProject(isFolder(path) ? path : dirname(path));
}
