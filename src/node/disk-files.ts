import { readdirSync, readFileSync, realpathSync, type Dirent } from 'node:fs';
import { sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { checkSize, decodeText } from '../codec/decode';
import type { FileAccess, FolderItem } from '../workspace/file-access';
import { fileUri } from '../workspace/uris';
import { fileSize } from './file-status';

/** The files of this machine. Only `file:` URIs lie on it. */
export const DISK_FILES: FileAccess = {
  read: (uri, maxBytes) => Promise.resolve().then(() => readFile(uri, maxBytes)),
  list: (uri) => new Promise((done) => done(itemsOf(readdirSync(diskPath(uri), { withFileTypes: true })))),
  realPath: (uri) =>
    Promise.resolve()
      .then(() => fileUri(realpathSync.native(fileURLToPath(uri))))
      .catch(() => undefined),
};

/** Reading a named pipe would wait for ever. */
function itemsOf(entries: readonly Dirent[]): FolderItem[] {
  const items: FolderItem[] = [];
  entries.forEach((entry) => {
    const isFolder = entry.isDirectory();
    if (isFolder || !entry.isFIFO()) items.push({ name: entry.name, isFolder });
  });
  return items;
}

/** As `DISK_FILES`, for thousands of small files that are nearly all UTF-8: Node then reads each in one native call. */
export const SOURCE_FILES: FileAccess = {
  ...DISK_FILES,
  read(uri) {
    try {
      const text = readFileSync(diskPath(uri), UTF_8);
      // A byte-order mark, or what UTF-16 looks like in UTF-8.
      if (!/^[\ufeff\ufffd]/.test(text)) return Promise.resolve(text);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === 'ENOENT') return Promise.resolve(undefined);
      // The other reader says why it cannot be read.
    }
    return DISK_FILES.read(uri);
  },
};

const UTF_8 = { encoding: 'utf8' } as const;

/** Parsing a URL takes as long as reading a small file. */
export function diskPath(uri: string): string {
  return sep === '/' && uri.startsWith('file:///') && !uri.includes('%')
    ? uri.slice('file://'.length)
    : fileURLToPath(uri);
}

function readFile(uri: string, maxBytes = Infinity): string | undefined {
  const size = fileSize(new URL(uri));
  if (size === undefined || size > maxBytes) return undefined;
  try {
    checkSize(size);
    return decodeText(readFileSync(fileURLToPath(uri))).text;
  } catch (error) {
    throw new Error(`This file cannot be read. ${(error as Error).message}`, { cause: error });
  }
}
