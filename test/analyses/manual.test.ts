import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ANALYSES } from '../../src/analyses';
import { builtCli, root } from '../support/built';

const page = readFileSync(join(root, 'docs', 'commands.md'), 'utf8');
const transcript = Array.from(page.matchAll(/^```console\n(.*?)^```/gms), ([, block]) => block).join('');
const steps = Array.from(transcript.matchAll(/^\$ (\S+) (.*)\n((?:[^$].*\n)*)/gm), ([, program, words, output]) => ({
  program,
  words,
  output,
}));

describe('docs/commands.md', () => {
  let folder;
  const printed = (...args) => {
    const { stdout, stderr } = spawnSync(process.execPath, [builtCli(), ...args], { cwd: folder, encoding: 'utf8' });
    return stdout + stderr;
  };
  before(() => {
    folder = mkdtempSync(join(tmpdir(), 'edgewise-manual-'));
    for (const { program, words, output } of steps) if (program === 'cat') writeFileSync(join(folder, words), output);
  });
  after(() => rmSync(folder, { recursive: true }));

  for (const { words, output } of steps.filter(({ program }) => program !== 'cat')) {
    it(`shows what "edgewise ${words}" prints`, () => assert.equal(printed(...words.split(' ')), output));
  }

  it('names every command, option and palette title', () => {
    const commands = Array.from(printed('--help').matchAll(/^ {2}([a-z-]+) \[options\]/gm), ([, command]) => command);
    assert.ok(commands.length > ANALYSES.length);
    for (const command of commands) {
      assert.ok(page.includes(`[\`${command}\`](#`), command);
      for (const [, option] of printed('help', command).matchAll(/^ {2}(?:-\w, )?(--(?!help)[\w-]+)/gm)) {
        assert.match(page, new RegExp(`${option}(?![\\w-])`), `${command} ${option}`);
      }
    }
    for (const { title } of ANALYSES.flatMap(({ palette }) => palette)) assert.ok(page.includes(title), title);
  });
});
