import assert from 'node:assert/strict';
import { join } from 'node:path';
import { useFolder } from './run';

describe('edgewise check', () => {
  const { edgewise, write } = useFolder();

  it('passes a clean file', () =>
    assert.deepEqual(edgewise('check -', 'a -> b'), { status: 0, stdout: 'No problems in 1 file.\n', stderr: '' }));

  it('reports each problem with its place, counted from 1', () =>
    assert.deepEqual(edgewise('check -', 'a -> b\r\n  b -> a\r\n'), {
      status: 1,
      stdout: '1 warning in 1 file.\n',
      stderr: '<stdin>:2:3: warning: Cycle: a → b → a [cycle]\n',
    }));

  it('lists hints, and does not fail for them', () => {
    const { status, stdout } = edgewise('check - --json', 'a -> b\na -> b');
    const [{ file, line, column, severity, code }] = JSON.parse(stdout).problems;
    assert.deepEqual([status, file, line, column, severity, code], [0, '<stdin>', 2, 1, 'hint', 'duplicate-edge']);
  });

  it('takes severities', () => {
    assert.equal(edgewise('check - --severity cycle=off', 'a -> a').status, 0);
    const { status, stderr } = edgewise('check - --severity redundant-edge=error', 'a -> b -> c\na -> c');
    assert.equal(status, 1);
    assert.match(stderr, /^<stdin>:2:1: error: .*\[redundant-edge\]\n$/);
  });

  it("searches folders, but not other people's", () => {
    const names = ['b.digraph', 'a/deep/c.DIGRAPH', 'a/notes.txt', 'node_modules/d.digraph', '.git/e.digraph'];
    write(Object.fromEntries(names.map((name) => [name, 'x -> x'])));
    const files = JSON.parse(edgewise('check . b.digraph --json').stdout).problems.map(({ file }) => file);
    assert.deepEqual(files, [join('a', 'deep', 'c.DIGRAPH'), 'b.digraph']);
  });

  it('does not pass a folder with nothing to check', () => {
    const { status, stderr } = edgewise('check .');
    assert.deepEqual([status, stderr], [2, 'edgewise: There is no .digraph file in ..\n']);
  });

  it('goes on after a file that cannot be read', () => {
    write({ 'b.digraph': 'x -> x' });
    const { status, stderr } = edgewise('check a.digraph b.digraph');
    assert.equal(status, 2);
    assert.match(stderr, /Cannot read a\.digraph[^]*b\.digraph:1:1: warning/);
  });

  it('writes GitHub annotations in which names stay text', () => {
    write({ 'a,b.digraph': '"5%\\n::error::" -> "5%\\n::error::"' });
    const { status, stdout } = edgewise('check . --format github');
    const place = 'file=a%2Cb.digraph,line=1,endLine=1,col=1,endColumn=34,title=cycle';
    assert.deepEqual([status, stdout], [1, `::warning ${place}::Cycle: 5%25\\n::error:: → 5%25\\n::error::\n`]);
  });

  it('writes SARIF', () => {
    write({ 'my plans/a.digraph': '"😀[x]" -> b\nb -> "😀[x]"' });
    const { status, stdout } = edgewise('check . --format sarif');
    const { version, runs } = JSON.parse(stdout);
    assert.deepEqual([status, version, runs[0].tool.driver.rules.map(({ id }) => id)], [1, '2.1.0', ['cycle']]);
    const region = { startLine: 2, startColumn: 1, endLine: 2, endColumn: 13 };
    assert.deepEqual(runs[0].results, [
      {
        ruleId: 'cycle',
        level: 'warning',
        message: { text: 'Cycle: 😀\\[x\\] → b → 😀\\[x\\]' },
        locations: [{ physicalLocation: { artifactLocation: { uri: 'my%20plans/a.digraph' }, region } }],
      },
    ]);
  });
});
