import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { builtCli, root } from '../support/built';

const packages = {
  '': {
    name: 'app',
    version: '1.0.0',
    dependencies: { bundler: '*', commander: '*' },
    devDependencies: { changelog: '*' },
  },
  'node_modules/bundler': { version: '5.0.0', dependencies: { minifier: '*' } },
  'node_modules/changelog': { version: '2.4.0', dependencies: { commander: '^7' } },
  'node_modules/changelog/node_modules/commander': { version: '7.2.0' },
  'node_modules/commander': { version: '12.1.0' },
  'node_modules/minifier': { version: '3.1.0', dependencies: { commander: '*' } },
};

describe('docs/dependencies.md', () => {
  it('shows what its commands print', () => {
    const page = readFileSync(join(root, 'docs', 'dependencies.md'), 'utf8');
    const steps = [...page.matchAll(/^\$ edgewise (.*)\n((?:[^$`].*\n)*)/gm)];
    assert.ok(steps.length > 0);
    const cwd = mkdtempSync(join(tmpdir(), 'edgewise-dependencies-'));
    try {
      writeFileSync(join(cwd, 'package-lock.json'), JSON.stringify({ lockfileVersion: 3, packages }));
      for (const [, words, output] of steps) {
        const { stdout, stderr } = spawnSync(process.execPath, [builtCli(), ...words.split(' ')], {
          cwd,
          encoding: 'utf8',
        });
        assert.equal((stdout + stderr).replaceAll('\t\n', '\n'), output.replaceAll('\t\n', '\n'));
      }
    } finally {
      rmSync(cwd, { recursive: true });
    }
  });
});
