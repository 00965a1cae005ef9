import { accessSync, constants, statSync, writeFileSync } from 'node:fs';
import { attempt } from './exit';
import { STANDARD_STREAM } from './read-file';
import { print } from './streams';

/** Writes to the file at `path`, or prints where there is none. */
export async function deliver(chunks: Iterable<string>, path: string | undefined): Promise<void> {
  if (path === undefined || path === STANDARD_STREAM) print(chunks);
  else await replaceFile(path, Buffer.concat(Array.from(chunks, (chunk) => Buffer.from(chunk))));
}

/** Writes a file whole or not at all. It keeps its mode, and a link to it stays a link. */
export async function replaceFile(path: string, content: Uint8Array): Promise<void> {
  const { writeAtomically } = await import('./extras');
  attempt('write', path, () => {
    const existing = statSync(path, { throwIfNoEntry: false });
    // A rename would put a plain file in place of a device or a pipe, and would get round a read-only mode.
    if (existing && !existing.isFile()) return writeFileSync(path, content);
    if (existing) accessSync(path, constants.W_OK);
    writeAtomically.sync(path, Buffer.from(content.buffer, content.byteOffset, content.length));
  });
}
