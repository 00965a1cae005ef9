import { readdirSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { extensionOf } from '../formats/format';
import { BASELINE_NAME, CONFIG_NAME, isSearchedFolder } from '../guard/file-names';
import { attempt, Failure } from './exit';
import { STANDARD_STREAM } from './read-file';
import { reportFailure } from './report';

/** What `edgewise.json` adds to a folder. */
export interface Listed {
  /** By their paths from the folder. */
  readonly files: readonly string[];
  /** It has a problem of its own, which may be why it lists nothing. */
  readonly hasProblems: boolean;
}

/** `nested` are the project files that were found under the folder. */
type Lister = (folder: string, nested: readonly string[]) => Promise<Listed>;

/**
 * Visits each file, and in each folder the files with one of the `extensions`. One that fails is reported, and the
 * others are still visited.
 */
export async function forEachFile(
  paths: readonly string[],
  extensions: readonly string[],
  visit: (path: string) => void | Promise<void>,
  listedIn?: Lister,
): Promise<void> {
  const files = new Map<string, string>();
  for (const path of paths) {
    await reportingFailure(async () => {
      for (const file of await filesAt(path, extensions, listedIn)) files.set(resolve(file), file);
    });
  }
  for (const file of files.values()) await reportingFailure(() => visit(file));
}

async function reportingFailure(work: () => void | Promise<void>): Promise<void> {
  try {
    await work();
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    reportFailure(error.message);
  }
}

async function filesAt(path: string, extensions: readonly string[], listedIn?: Lister): Promise<string[]> {
  const isProjectFile = (file: string): boolean => [CONFIG_NAME, BASELINE_NAME].includes(basename(file));
  if (path === STANDARD_STREAM || !attempt('read', path, () => statSync(path)).isDirectory()) {
    // `edgewise.json` itself stands for the files that it lists, unless a graph has that name.
    const listed = isProjectFile(path) ? await listedIn?.(dirname(path), [path]) : undefined;
    return listed?.files.length || listed?.hasProblems ? listed.files.map((file) => join(dirname(path), file)) : [path];
  }
  const found = filesUnder(path, (file) => extensions.includes(extensionOf(file)) || isProjectFile(file));
  const listed = await listedIn?.(path, found.filter(isProjectFile));
  const files = [
    ...found.filter((file) => !isProjectFile(file)),
    ...(listed?.files ?? []).map((file) => join(path, file)),
  ];
  if (files.length > 0 || listed?.hasProblems) return files;
  if (extensions.length === 0) throw new Failure(`${path} is a folder, and this format has no extension to search by.`);
  throw new Failure(`There is no .${extensions.join(' or .')} file in ${path}.`);
}

/** A linked folder may lead in a circle, so it is not entered. */
function filesUnder(folder: string, isWanted: (file: string) => boolean): string[] {
  const entries = attempt('read', folder, () => readdirSync(folder, { withFileTypes: true }));
  return entries
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      if (!entry.isDirectory()) return isWanted(path) ? [path] : [];
      return isSearchedFolder(entry.name) ? filesUnder(path, isWanted) : [];
    });
}
