import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { extensionOf } from '../formats/format';
import { attempt, Failure } from './exit';
import { STANDARD_STREAM } from './read-file';
import { reportFailure } from './report';

/**
 * Visits each file, and in each folder the files with one of the `extensions`. One that fails is reported, and the
 * others are still visited.
 */
export async function forEachFile(
  paths: readonly string[],
  extensions: readonly string[],
  visit: (path: string) => void | Promise<void>,
): Promise<void> {
  const files = new Set<string>();
  for (const path of paths) await reportingFailure(() => filesAt(path, extensions).forEach((file) => files.add(file)));
  for (const file of files) await reportingFailure(() => visit(file));
}

async function reportingFailure(work: () => void | Promise<void>): Promise<void> {
  try {
    await work();
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    reportFailure(error.message);
  }
}

function filesAt(path: string, extensions: readonly string[]): string[] {
  if (path === STANDARD_STREAM || !attempt('read', path, () => statSync(path)).isDirectory()) return [path];
  if (extensions.length === 0) throw new Failure(`${path} is a folder, and this format has no extension to search by.`);
  const files = filesUnder(path, extensions);
  if (files.length === 0) throw new Failure(`There is no .${extensions.join(' or .')} file in ${path}.`);
  return files;
}

/** Hidden folders and `node_modules` hold other people's files, and a linked folder may lead in a circle. */
function filesUnder(folder: string, extensions: readonly string[]): string[] {
  const entries = attempt('read', folder, () => readdirSync(folder, { withFileTypes: true }));
  return entries
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      if (!entry.isDirectory()) return extensions.includes(extensionOf(path)) ? [path] : [];
      return entry.name.startsWith('.') || entry.name === 'node_modules' ? [] : filesUnder(path, extensions);
    });
}
