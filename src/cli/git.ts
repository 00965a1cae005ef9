import { spawnSync, type SpawnSyncReturns } from 'node:child_process';
import { realpathSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { LIMITS } from '../document/limits';
import { shownName } from '../text/wording';
import { attempt, errorCode, Failure } from './exit';

/** A file's bytes at a commit, or nothing where that commit does not have the file. */
export function fileAtRef(path: string, ref: string): Uint8Array | undefined {
  // Git holds a link's target by name, and not its content.
  const file = attempt('read', path, () => realpathSync(path));
  const git = (...args: string[]): SpawnSyncReturns<Buffer> => {
    const result = spawnSync('git', args, { cwd: dirname(file), maxBuffer: LIMITS.bytes });
    if (errorCode(result.error) === 'ENOENT') throw new Failure('--git needs git, which is not on the path.');
    if (errorCode(result.error) === 'ENOBUFS') throw new Failure(`At ${shownName(ref)}, ${path} is too large to read.`);
    if (result.error) throw new Failure(`Git could not be run. ${result.error.message}`);
    return result;
  };
  const complaint = ({ stderr }: SpawnSyncReturns<Buffer>): string =>
    stderr
      .toString()
      .split('\n')[0]
      .replace(/^(?:fatal|error): /, '');

  const unknown = `Git knows no commit ${shownName(ref)}. In a shallow clone, fetch it first.`;
  if (ref.startsWith('-')) throw new Failure(unknown);
  const resolved = git('rev-parse', '--verify', '--quiet', `${ref}^{commit}`);
  if (resolved.status === 1) throw new Failure(unknown);
  if (resolved.status !== 0) throw new Failure(`Git cannot read ${path}: ${complaint(resolved)}`);
  const object = `${resolved.stdout.toString().trim()}:./${basename(file)}`;
  if (git('rev-parse', '--verify', '--quiet', object).status !== 0) return undefined;
  const shown = git('cat-file', 'blob', object);
  if (shown.status !== 0) throw new Failure(`Git cannot read ${path} at ${shownName(ref)}: ${complaint(shown)}`);
  return shown.stdout;
}
