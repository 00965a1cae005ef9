import { spawnSync } from 'node:child_process';
import { join } from 'node:path';

export { pythonWith } from './python.mjs';

export const peerScript = (name) => join(import.meta.dirname, 'peers', name);

export const CLI = join(import.meta.dirname, '..', 'dist', 'cli.js');

export function median(values) {
  const sorted = [...values].sort((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** How long `work` takes, and what it returns. */
export async function timed(work) {
  const start = performance.now();
  const result = await work();
  return { ms: performance.now() - start, result };
}

/**
 * Runs each contestant once a round, so that a slow spell of the machine falls on all alike. Gives, under each one's
 * key, `{ms, result}`: its median time and its last result.
 */
export async function inTurns(contestants, rounds = 5) {
  const runs = Object.keys(contestants).map((key) => [key, []]);
  for (let round = 0; round < rounds; round++) {
    for (const [key, own] of runs) own.push(await timed(contestants[key]));
  }
  return Object.fromEntries(
    runs.map(([key, own]) => [key, { ms: median(own.map(({ ms }) => ms)), result: own.at(-1).result }]),
  );
}

/** Runs a process to its end, and throws unless it exits with one of `codes`. Its output is left as bytes. */
export function runProcess(command, args, codes = [0]) {
  const ended = spawnSync(command, args, { maxBuffer: 2 ** 30, stdio: ['ignore', 'pipe', 'pipe', 'pipe'] });
  if (ended.error) throw ended.error;
  if (!codes.includes(ended.status)) throw new Error(`${command} ${args.join(' ')} failed: ${ended.stderr}`);
  return { stdout: ended.stdout, megabytes: Number(ended.output[3].toString()) / 1024 };
}

/** As `runProcess` for a Node script, whose peak memory comes back as `megabytes`. */
export function runNode(args, codes) {
  return runProcess(process.execPath, ['--require', join(import.meta.dirname, 'peak-memory.cjs'), ...args], codes);
}

/** A row whose goal is to be `factor` times as fast as the peer. */
export function asFastAs(factor, row) {
  return { unit: 'ms', ...row, goal: `${factor}x as fast`, met: row.ours * factor <= row.theirs };
}

/** A row whose goal is to take at most `factor` times what the peer takes. */
export function atMost(factor, row) {
  const goal = factor < 1 ? `at most 1/${Math.round(1 / factor)}` : `at most ${factor}x`;
  return { unit: 'ms', ...row, goal, met: row.ours <= row.theirs * factor };
}
