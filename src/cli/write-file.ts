import { existsSync } from 'node:fs';
import { isSameFile, replaceFile } from '../node/files';
import { attempt, Failure } from './exit';
import { STANDARD_STREAM } from './read-file';
import { print, STDIN } from './streams';

/** Writes to the file at `path`, or prints where there is none. */
export function deliver(chunks: Iterable<string>, path: string | undefined): void {
  if (path === undefined || path === STANDARD_STREAM) print(chunks);
  else writeFile(path, Buffer.concat(Array.from(chunks, (chunk) => Buffer.from(chunk))));
}

/** Writes a file whole or not at all. */
export function writeFile(path: string, content: Uint8Array): void {
  try {
    attempt('write', path, () => replaceFile(path, content));
  } catch (error) {
    const isKept = error instanceof Failure && existsSync(path);
    throw isKept ? new Failure(`${error.message} It is unchanged.`) : error;
  }
}

/** Whether writing `output` would replace `input`, which may be standard input redirected from it. */
export function replacesInput(input: string, output: string | undefined): boolean {
  if (output === undefined || output === STANDARD_STREAM) return false;
  return isSameFile(input === STANDARD_STREAM ? STDIN : input, output);
}

/** Refuses an output that would put `what` in place of the input. */
export function protectInput(input: string, output: string | undefined, what: string): void {
  if (!replacesInput(input, output)) return;
  throw new Failure(`${output} is the file being read, and ${what} would replace it. Choose another output.`);
}
