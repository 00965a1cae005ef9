import { statSync } from 'node:fs';

/** Nothing for what is no regular file, or lies in a folder that may not be looked into. */
export function fileSize(path: string | URL): number | undefined {
  try {
    const status = statSync(path, { throwIfNoEntry: false });
    return status?.isFile() ? status.size : undefined;
  } catch {
    return undefined;
  }
}

/** A file in a folder that may not be looked into is not known to be missing. */
export function isMissing(path: string): boolean {
  try {
    return !statSync(path).isFile();
  } catch (error) {
    return ['ENOENT', 'ENOTDIR'].includes((error as NodeJS.ErrnoException).code ?? '');
  }
}
