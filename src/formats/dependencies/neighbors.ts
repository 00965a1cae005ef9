// Some files leave part of their graph to a file beside them. Readers do no I/O, so the host hands them its text.
import type { ReadOptions } from '../../document/settings';
import { extensionOf, type Format } from '../../format-kit/format';
import { DEPENDENCY_FORMATS } from '.';

export type NeighborOptions = Pick<ReadOptions, 'neighbors'>;

const FORMATS: readonly Format[] = DEPENDENCY_FORMATS;

/** Every name that `neighborNames` can give. */
export const NEIGHBOR_NAMES = [...new Set(FORMATS.flatMap(({ neighbors }) => neighbors?.names ?? []))];

/** The files in the same folder that the reader of this file can use. None for most. */
export function neighborNames(fileName: string): readonly string[] {
  if (extensionOf(fileName) === 'digraph') return [];
  const path = fileName.replaceAll('\\', '/');
  const format = FORMATS.find(({ neighbors, fileNames }) => neighbors && (neighbors.of ?? fileNames)?.test(path));
  return format?.neighbors?.names ?? [];
}

/** The option for a file. `read` takes a name in its folder. A file that it cannot read counts as absent. */
export async function readNeighbors(
  fileName: string,
  read: (name: string) => Promise<string | undefined> | string | undefined,
): Promise<NeighborOptions> {
  const neighbors: Record<string, string> = {};
  for (const name of neighborNames(fileName)) {
    const text = await Promise.resolve(name)
      .then(read)
      .catch(() => undefined);
    if (text !== undefined) neighbors[name] = text;
  }
  return Object.keys(neighbors).length > 0 ? { neighbors } : {};
}
