import { execFileSync } from 'node:child_process';
import { join } from 'node:path';

export const root = join(__dirname, '..', '..');

let isBuilt = false;

/** The path of the executable. It is built once a run, so that no test meets an old one. */
export function builtCli() {
  if (!isBuilt) {
    execFileSync(process.execPath, ['esbuild.js', 'cli', 'server', 'analysis-worker', 'graphviz', 'vendor/'], {
      cwd: root,
    });
    isBuilt = true;
  }
  return join(root, 'dist', 'cli.js');
}
