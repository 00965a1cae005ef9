import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { linkSync, lstatSync, symlinkSync } from 'node:fs';
import { builtCli } from '../support/built';
import { useFolder } from './run';

const PLAN = '# by hand\na -> b\n';
const UNTIDY = Array.from({ length: 500 }, (_, at) => `v${at}->v${at + 1}\n`).join('');

describe("the command line: users' files", () => {
  const { edgewise, write, read, list, path } = useFolder();
  const inShell = (script) =>
    spawnSync('bash', ['-c', script, process.execPath, builtCli()], { cwd: path('.'), encoding: 'utf8' });

  for (const line of ['format old.digraph', 'convert in.digraph -o old.digraph', 'dot in.digraph -o old.digraph']) {
    it(`${line} leaves the old file after a short write, and says so`, () => {
      write({ 'in.digraph': UNTIDY, 'old.digraph': UNTIDY });
      const { status, stderr } = inShell(`ulimit -f 2; exec "$0" "$1" ${line}`);
      assert.deepEqual([status, read('old.digraph').toString(), list()], [2, UNTIDY, ['in.digraph', 'old.digraph']]);
      assert.match(stderr, /Cannot write old\.digraph: .*limit on file size\. It is unchanged\./);
    });
  }

  it('fails when redirected output is cut short', () => {
    write({ 'in.digraph': UNTIDY });
    assert.equal(inShell('ulimit -f 2; exec "$0" "$1" convert in.digraph --to dot > out.dot').status, 2);
  });

  for (const command of ['render', 'dot', 'convert --to json']) {
    it(`${command} does not replace its input, by any name`, () => {
      write({ 'plan.digraph': PLAN });
      symlinkSync('plan.digraph', path('soft'));
      linkSync(path('plan.digraph'), path('hard'));
      for (const output of ['plan.digraph', './soft', 'hard']) {
        const { status, stderr } = edgewise(`${command} plan.digraph -o ${output}`);
        assert.equal(status, 2);
        assert.match(stderr, /is the file being read/);
      }
      assert.equal(inShell(`exec "$0" "$1" ${command} - -o plan.digraph < plan.digraph`).status, 2);
      assert.equal(read('plan.digraph').toString(), PLAN);
    });
  }

  it('converts in place to the same format, and says that comments were dropped', () => {
    write({ 'plan.digraph': PLAN });
    assert.match(edgewise('convert plan.digraph --reverse -o plan.digraph').stderr, /comments .* dropped/);
    assert.equal(edgewise('order plan.digraph').stdout, 'b\na\n');
  });

  it('writes through a link whose file does not exist yet', () => {
    symlinkSync('real.digraph', path('link.digraph'));
    edgewise('convert - -o link.digraph', 'a b');
    assert.deepEqual([lstatSync(path('link.digraph')).isSymbolicLink(), `${read('real.digraph')}`], [true, 'a -> b\n']);
  });
});
