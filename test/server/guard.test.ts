import assert from 'node:assert/strict';
import { pathToFileURL } from 'node:url';
import { useFolder } from '../cli/run';
import { eventually } from '../vscode/harness/eventually';
import { at, range, startServer } from './lsp-client';

describe('edgewise.json in the language server', () => {
  const { write, read, path } = useFolder();
  const uriOf = (name) => pathToFileURL(path(name)).href;
  const configure = (entry) =>
    write({ 'edgewise.json': JSON.stringify({ graphs: [{ files: '**/*.{digraph,dot}', ...entry }] }) });
  const codes = (diagnostics) => diagnostics.map(({ code, range }) => `${range.start.line} ${code}`);
  const rules = [{ forbid: { from: 'ui/**', to: 'db/**' }, reason: 'Use the API' }];
  let server;
  const expectCodes = (name, expected) =>
    eventually(() =>
      assert.deepEqual(codes(server.published.findLast(({ uri }) => uri === uriOf(name)).diagnostics), expected),
    );
  const announce = () => server.connection.sendNotification('workspace/didChangeWatchedFiles', { changes: [] });

  beforeEach(async () => {
    server = await startServer({ capabilities: { textDocument: { codeAction: { codeActionLiteralSupport: {} } } } });
  });
  afterEach(() => server.stop());

  it('checks rules as a graph is typed, and follows the file as it changes', async () => {
    configure({ rules });
    const uri = uriOf('a b/deps.digraph');
    assert.deepEqual(codes(await server.open(uri, 'ui/a -> api -> db/a\nui/b -> ')), ['1 syntax']);
    const { items } = await server.request('textDocument/completion', { textDocument: { uri }, position: at(1, 8) });
    assert.match(items.find(({ label }) => label === 'db/a').documentation, /Breaks a rule.*Use the API/);
    assert.deepEqual(codes(await server.change(uri, { range: range(1, 8, 8), text: 'db/a' })), ['1 forbidden-edge']);
    assert.deepEqual(codes(await server.open(uriOf('listed.dot'), 'digraph { a -> a }', 'dot')), ['0 cycle']);

    configure({ rules: [{ forbid: { from: 'iu/**', to: 'db/**' } }] });
    await announce();
    await expectCodes('a b/deps.digraph', []);
    await expectCodes('edgewise.json', ['0 unused-rule']);
    configure({ rule: [] });
    await announce();
    await expectCodes('a b/deps.digraph', ['0 bad-config']);
    await server.close(uri);
    await server.close(uriOf('listed.dot'));
    await expectCodes('edgewise.json', []);
  });

  it('filters what is checked, but not what a rename changes', async () => {
    configure({ exclude: ['test'] });
    const uri = uriOf('a.digraph');
    assert.deepEqual(await server.open(uri, 'a -> test\ntest -> a\n'), []);
    const edit = await server.request('textDocument/rename', {
      textDocument: { uri },
      position: at(0, 0),
      newName: 'b',
    });
    assert.equal(edit.changes[uri].length, 2);
    assert.deepEqual(codes(await server.change(uri, { range: range(2, 0, 0), text: 'a -> a' })), ['2 cycle']);
  });

  it('records and prunes the baseline by quick fixes', async () => {
    configure({ rules });
    const uri = uriOf('a.digraph');
    const fix = async (diagnostics, title) => {
      const params = { textDocument: { uri }, range: diagnostics[0].range, context: { diagnostics } };
      const actions = await server.request('textDocument/codeAction', params);
      await server.request('workspace/executeCommand', actions.find((action) => title.test(action.title)).command);
      await expectCodes('a.digraph', []);
      return JSON.parse(read('edgewise-baseline.json')).files['a.digraph'];
    };
    const forbidden = [['ui/a', 'db/a']];
    assert.deepEqual(await fix(await server.open(uri, 'ui/a -> db/a\nx -> x'), /^Record/), {
      cycles: [['x', 'x']],
      forbidden,
    });
    assert.deepEqual(await fix(await server.change(uri, { range: range(1, 5, 6), text: 'y' }), /^Drop/), { forbidden });
  });
});
