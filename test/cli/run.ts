import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { builtCli } from '../support/built';

/** An empty working folder for each test of the enclosing `describe`, and the executable to run in it. */
export function useFolder() {
  let folder;
  beforeEach(() => (folder = realpathSync(mkdtempSync(join(tmpdir(), 'edgewise-cli-')))));
  afterEach(() => rmSync(folder, { recursive: true }));
  const path = (name) => join(folder, name);
  return {
    path,
    list: () => readdirSync(folder).sort(),
    read: (name) => readFileSync(path(name)),
    write(files) {
      for (const [name, content] of Object.entries(files)) {
        mkdirSync(dirname(path(name)), { recursive: true });
        writeFileSync(path(name), content);
      }
    },
    /** `line` is the arguments, or a text to split at its spaces. */
    edgewise(line, input = '') {
      const args = typeof line === 'string' ? line.split(' ') : line;
      const options = { cwd: folder, input, encoding: 'utf8', maxBuffer: 2 ** 30 } as const;
      const { status, stdout, stderr } = spawnSync(process.execPath, [builtCli(), ...args], options);
      // It has the exit code of a refusal, and its trace may hold the message that a test looks for.
      assert.doesNotMatch(stderr, /An internal error/);
      return { status, stdout, stderr };
    },
  };
}

export function chainText(length) {
  return Array.from({ length }, (_, vertex) => `v${vertex} v${vertex + 1}\n`).join('');
}
