import { fileURLToPath } from 'node:url';
import { uriOfAddress } from '../../guard/addresses';
import { diskFiles } from '../../node/disk-files';
import { replaceFile } from '../../node/files';
import type { WritableFiles } from './project-store';

function pathOf(address: string): string | undefined {
  try {
    return fileURLToPath(uriOfAddress(address));
  } catch {
    return undefined;
  }
}

/** For an editor that does not hand the server its files. Only `file:` URIs lie on it. */
export const DISK: WritableFiles = {
  ...diskFiles(pathOf),
  write: (file, text) =>
    Promise.resolve().then(() => replaceFile(fileURLToPath(uriOfAddress(file)), Buffer.from(text))),
};
