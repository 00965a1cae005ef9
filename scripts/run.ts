import { spawnSync } from 'node:child_process';

/** Runs a program to its end and returns what it printed. If it fails, the error holds all of its output. */
export function run(program: string, args: string[], cwd: string, env: NodeJS.ProcessEnv = {}): string {
  // On Windows npm is a batch file, which only a shell can start.
  const shell = process.platform === 'win32' && program === 'npm';
  const result = spawnSync(program, args, {
    cwd,
    shell,
    env: { ...process.env, ...env },
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  if (result.status === 0) return result.stdout;
  const output = result.error?.message ?? result.stdout + result.stderr;
  throw new Error(`${[program, ...args].join(' ')} failed in ${cwd}:\n${output}`);
}
