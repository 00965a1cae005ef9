import * as fs from 'node:fs';
import { dirname, join, resolve } from 'node:path';

/** Linux's own limit on a chain of symbolic links. */
const MAX_LINK_DEPTH = 40;

/**
 * Writes a file atomically: it ends up whole, or stays as it was. It keeps its mode and owner, and a link to it stays a
 * link. write-file-atomic is not used, because it takes a short write on a full disk for a whole one.
 */
export function replaceFile(path: string, content: Uint8Array): void {
  const existing = fs.statSync(path, { throwIfNoEntry: false });
  // A rename would put a plain file in place of a device or a pipe, and would get round a read-only mode.
  if (existing && !existing.isFile()) return fs.writeFileSync(path, content);
  if (existing) fs.accessSync(path, fs.constants.W_OK);
  const target = followLinks(path);
  const draft = join(dirname(target), `.edgewise-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
  const descriptor = fs.openSync(draft, 'wx', existing?.mode);
  try {
    try {
      // This repeats a short write, which then fails with its cause.
      fs.writeFileSync(descriptor, content);
      if (existing) copyPermissions(existing, descriptor);
      fs.fsyncSync(descriptor);
    } finally {
      fs.closeSync(descriptor);
    }
    fs.renameSync(draft, target);
  } catch (error) {
    fs.rmSync(draft, { force: true });
    throw error;
  }
}

/** Whether two paths, or a descriptor and a path, lead to one regular file. Links of both kinds count. */
export function isSameFile(first: string | number, second: string): boolean {
  const [a, b] = [first, second].map((file) => {
    try {
      return typeof file === 'number' ? fs.fstatSync(file, { bigint: true }) : fs.statSync(file, { bigint: true });
    } catch {
      // Reading or writing it will report why.
      return undefined;
    }
  });
  return a !== undefined && a.isFile() && a.ino !== 0n && a.ino === b?.ino && a.dev === b.dev;
}

/** Unlike `realpath`, this also follows a link to a file that does not exist yet. */
function followLinks(path: string): string {
  for (let depth = 0; depth < MAX_LINK_DEPTH; depth++) {
    if (!fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) break;
    path = resolve(fs.realpathSync(dirname(path)), fs.readlinkSync(path));
  }
  return path;
}

function copyPermissions({ uid, gid, mode }: fs.Stats, descriptor: number): void {
  for (const change of [() => fs.fchownSync(descriptor, uid, gid), () => fs.fchmodSync(descriptor, mode)]) {
    try {
      change();
    } catch (error) {
      // Only root may give a file away, and some file systems have no owners or modes.
      if (!['EPERM', 'EINVAL', 'ENOSYS', 'ENOTSUP'].includes((error as NodeJS.ErrnoException).code ?? '')) throw error;
    }
  }
}
