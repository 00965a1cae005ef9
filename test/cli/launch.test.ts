import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { builtCli } from '../support/built';
import { useFolder } from './run';

describe('the launcher', () => {
  const folder = useFolder();

  function rejections(cli) {
    const report = 'JSON.stringify([...loaded.values()].map(({ script }) => script.cachedDataRejected))';
    folder.write({
      'probe.js': `const { loaded } = require(${JSON.stringify(cli)}); process.on('exit', () => console.log(${report}));`,
    });
    return spawnSync(process.execPath, [folder.path('probe.js'), 'check', '-'], { input: 'a -> b', encoding: 'utf8' })
      .stdout;
  }

  it("uses the build's bytecode", () =>
    assert.equal(rejections(builtCli()), 'No problems in 1 file.\n[false,false]\n'));

  it('works as well with a cache that V8 rejects', () => {
    cpSync(dirname(builtCli()), folder.path('dist'), { recursive: true });
    writeFileSync(folder.path('dist/cli-main.cache'), 'from another version');
    assert.equal(rejections(folder.path('dist/cli.js')), 'No problems in 1 file.\n[true,false]\n');
  });
});
