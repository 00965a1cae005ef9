import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { LIST_FOLDER, PROJECT_FILES, READ_FILE } from '../../src/protocol/guard';
import { fileUri } from '../../src/workspace/uris';
import { useFolder } from '../cli/run';
import { eventually } from '../vscode/harness/eventually';
import { MODERN, titled } from './editing/editor';
import { at, range, startServer } from './lsp-client';

const FILES = {
  '.git/HEAD': 'ref: refs/heads/main\n',
  'map/all.digraph': 'include: ../teams/*.digraph, ../teams/nodes.csv, ../teams/z.dot\n',
  'teams/a.digraph': 'vertices: web, api\nweb -> api -> mail\n',
  'teams/b.digraph': 'vertices: mail\r\n',
  'teams/nodes.csv': 'Id,tier\nmail,3\ndb,1\n',
  'teams/z.dot': 'digraph { mail -> db }\n',
};

describe('a graph of several files in the server', () => {
  const folder = useFolder();
  let server;
  const uri = (name) => fileUri(folder.path(name));
  const nameOf = (file) => file.slice(file.lastIndexOf('/') + 1);
  const A = () => uri('teams/a.digraph');
  const open = (name) => server.open(uri(name), folder.read(name).toString());
  const ask = (method, position, more = {}) =>
    server.request(`textDocument/${method}`, { textDocument: { uri: A() }, position, ...more });
  const places = (locations) => locations.map((each) => `${nameOf(each.uri)}:${each.range.start.line}`);
  const editsOf = ({ documentChanges }) =>
    documentChanges.flatMap(({ textDocument, edits }) =>
      edits.map((edit) => `${nameOf(textDocument.uri)}:${edit.range.start.line} ${edit.newText}`),
    );
  async function expectProblems(...expected) {
    const now = () =>
      [...new Map(server.published.map((each) => [each.uri, each.diagnostics]))]
        .flatMap(([file, all]) => all.map((each) => `${nameOf(file)}:${each.range.start.line} ${each.code}`))
        .sort();
    await eventually(() => assert.deepEqual(now(), expected));
  }
  const changedOnDisk = (name, type) =>
    server.connection.sendNotification('workspace/didChangeWatchedFiles', { changes: [{ uri: uri(name), type }] });
  const query = async (query, more = {}) => {
    const params = { sourceId: 'a', version: 1, uri: A(), file: A(), ticket: 0, query, ...more };
    const response = await server.request('edgewise/panelQuery', params);
    assert.equal(response.kind, 'answered', response.reason);
    return response.result;
  };

  beforeEach(async () => {
    folder.write(FILES);
    server = await startServer({ capabilities: MODERN });
    assert.deepEqual(await open('teams/a.digraph'), []);
  });
  afterEach(async () => assert.equal(await server.stop(), 0));

  it('follows unsaved edits, changes on disk and include lines', async () => {
    const B = uri('teams/b.digraph');
    await open('teams/b.digraph');
    const [cycle] = await server.change(B, { range: range(1, 0, 0), text: 'mail -> web' });
    assert.deepEqual(places(cycle.relatedInformation.map(({ location }) => location)), [
      'a.digraph:1',
      'a.digraph:1',
      'b.digraph:1',
    ]);
    await expectProblems('b.digraph:1 cycle');
    await server.change(B, { range: range(0, 10, 14), text: 'mail, spare' });
    await server.connection.sendNotification('textDocument/didClose', { textDocument: { uri: B } });
    await expectProblems();

    folder.write({ 'teams/c.digraph': 'db -> web\n' });
    await changedOnDisk('teams/c.digraph', 1);
    await expectProblems('z.dot:0 cycle');
    rmSync(folder.path('teams/z.dot'));
    await changedOnDisk('teams/z.dot', 3);
    await expectProblems('all.digraph:0 bad-include');

    await open('map/all.digraph');
    await server.change(uri('map/all.digraph'), { text: '' });
    await expectProblems('a.digraph:1 unknown-vertex');
    await server.change(A(), { range: range(2, 0, 0), text: 'include: b.digraph\n' });
    await expectProblems();
  });

  it('navigates and completes across files', async () => {
    assert.deepEqual(places([await ask('definition', at(1, 15))]), ['b.digraph:0']);
    const references = await ask('references', at(1, 15), { context: { includeDeclaration: true } });
    assert.deepEqual(places(references), ['a.digraph:1', 'b.digraph:0', 'nodes.csv:1', 'z.dot:0']);
    assert.equal((await ask('documentHighlight', at(1, 15))).length, 1);
    assert.match((await ask('hover', at(1, 15))).contents.value, /tier=3[^]*1 out: `db`/);
    const lenses = (await ask('codeLens')).map(({ command }) => command.title);
    assert.deepEqual(lenses, [
      '4 vertices, 3 edges in 5 files, acyclic',
      'Order',
      'web: 0 in, 1 out',
      'api: 1 in, 1 out',
    ]);
    const [item] = await ask('prepareCallHierarchy', at(1, 15));
    const calls = await server.request('callHierarchy/outgoingCalls', { item });
    assert.deepEqual(places(calls.map(({ to }) => to)), ['nodes.csv:2']);
    await server.change(A(), { range: range(2, 0, 0), text: 'web -> ' });
    assert.ok((await ask('completion', at(2, 7))).items.some(({ label }) => label === 'db'));
  });

  it('renames and fixes in every file, each in its syntax', async () => {
    assert.deepEqual(editsOf(await ask('rename', at(1, 15), { newName: 'e, mail' })), [
      'a.digraph:1 "e, mail"',
      'b.digraph:0 "e, mail"',
      'nodes.csv:1 "e, mail"',
      'z.dot:0 "e, mail"',
    ]);
    await assert.rejects(ask('rename', at(1, 15), { newName: 'db' }), /already a vertex/);

    const fixes = async (diagnostics) =>
      ask('codeAction', undefined, { range: diagnostics[0].range, context: { diagnostics } });
    const unknown = await server.change(A(), { range: range(2, 0, 0), text: 'web -> cache\n' });
    assert.deepEqual(editsOf(titled(await fixes(unknown), 'Declare "cache"').edit), ['a.digraph:0 , cache']);
    await server.change(A(), { range: range(2, 0, 12), text: 'db -> web' });
    await expectProblems('z.dot:0 cycle');
    const actions = await ask('codeAction', undefined, { range: range(2, 1, 1), context: { diagnostics: [] } });
    assert.deepEqual(editsOf(titled(actions, 'Remove db → web').edit), ['a.digraph:2 ']);
    assert.match(editsOf(titled(actions, 'Allow cycles in this graph').edit).join(), /^all\.digraph:\d cycles: allow/);
    const sorted = actions.find(({ kind }) => kind.startsWith('source.sort'));
    assert.ok(sorted.disabled ?? editsOf(sorted.edit).every((each) => each.startsWith('a.digraph')));
  });

  it('draws, edits and compares the whole graph', async () => {
    assert.equal((await query({ kind: 'picture', options: {} })).vertexCount, 4);
    assert.equal((await query({ kind: 'locate', target: { from: 'mail', to: 'db' } })).file, uri('teams/z.dot'));
    assert.equal(await query({ kind: 'vertexAt', position: at(0, 11), file: uri('teams/b.digraph') }), 'mail');
    const { edits, others } = await server.request('edgewise/addEdge', {
      uri: A(),
      version: 1,
      from: 'mail',
      to: 'api',
    });
    assert.deepEqual([edits, others[uri('teams/b.digraph')][0].newText], [[], 'mail -> api\r\n']);

    rmSync(folder.path('.git'), { recursive: true });
    const script = 'git init && git add . && git -c user.name=t -c user.email=t@example.com commit -m First';
    execFileSync('sh', ['-c', script], { cwd: folder.path('.'), stdio: 'pipe' });
    folder.write({ 'teams/b.digraph': 'vertices: mail\nweb -> db\n' });
    await changedOnDisk('teams/b.digraph', 2);
    const text = FILES['teams/a.digraph'];
    const source = { text, fileName: 'a.digraph', base: { text, label: 'HEAD' } };
    const changes = await query(
      { kind: 'text', question: { analysis: 'changes', args: {} } },
      { sourceId: 'b', uri: undefined, source },
    );
    assert.deepEqual(
      changes
        .trim()
        .split('\n')
        .slice(1)
        .map((row) => /web.*db/.test(row)),
      [true],
    );
  });
});

describe('the search for files that include an open one', () => {
  it('holds up no diagnostics in a large workspace, and names are unknown only once it has ended', async () => {
    const capabilities = { experimental: { [PROJECT_FILES]: true } };
    const server = await startServer({ capabilities });
    const packages = Array.from({ length: 300 }, (_, at) => ({ name: `package-${at}`, isFolder: true }));
    let endSearch;
    const slowFolder = new Promise((resolve) => (endSearch = () => resolve([])));
    server.connection.onRequest(READ_FILE, () => null);
    server.connection.onRequest(LIST_FOLDER, ({ uri }) => {
      if (uri.endsWith('/package-299')) return slowFolder;
      return uri.endsWith('/repository') ? [{ name: '.git', isFolder: true }, ...packages] : [];
    });
    const uri = 'memory:/repository/plan.digraph';
    const codes = (diagnostics) => diagnostics.map(({ code }) => code).sort();

    assert.deepEqual(codes(await server.open(uri, 'vertices: a, b\na -> b -> a -> c\n')), ['cycle']);
    const latest = () => codes(server.published.at(-1).diagnostics);
    endSearch();
    await eventually(() => assert.deepEqual(latest(), ['cycle', 'unknown-vertex']));
    assert.equal(await server.stop(), 0);
  });
});
