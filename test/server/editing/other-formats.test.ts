import assert from 'node:assert/strict';
import { at, range, startServer } from '../lsp-client';
import { MODERN, titled } from './editor';

const README = [
  '# Plan',
  '',
  '1. First:',
  '',
  '   ```digraph',
  '   a -> b',
  '',
  '   b -> a',
  '   ```',
  '',
  '> ```mermaid',
  '> flowchart LR',
  '>   a[Start] --> b --> a --> c',
  '> ```',
  '',
  '```mermaid',
  'sequenceDiagram',
  '```',
  '',
  '```dot',
  'digraph { a -> b -> a }',
  '```',
  '',
].join('\n');

function applied(text, edit) {
  const offsetOf = ({ line, character }) => text.split(/(?<=\n)/, line).join('').length + character;
  const edits = Array.isArray(edit) ? edit : edit.documentChanges[0].edits;
  return edits.reduceRight(
    (result, { range, newText }) =>
      result.slice(0, offsetOf(range.start)) + newText + result.slice(offsetOf(range.end)),
    text,
  );
}

describe('editing other formats through the server', () => {
  const uri = 'file:///README.md';
  let server;
  const ask = (method, params, about = uri) =>
    server.request(`textDocument/${method}`, { textDocument: { uri: about }, ...params });
  const actionsAt = (position, context = {}) =>
    ask('codeAction', { range: { start: position, end: position }, context: { diagnostics: [], ...context } });
  const places = (diagnostics) =>
    diagnostics.map(({ code, range: { start } }) => `${code} ${start.line}:${start.character}`);

  before(async () => (server = await startServer({ capabilities: MODERN, settings: {} })));
  after(() => server.stop());
  let diagnostics;
  beforeEach(async () => (diagnostics = await server.open(uri, README, 'markdown')));
  afterEach(async () => {
    await server.configure(uri, { dot: { checks: true }, severity: { cycle: 'hint' } });
    await server.configure(uri, {});
    await server.close(uri);
  });

  it('always checks a digraph fence, and the other fences by the switch', async () => {
    const summaries = async () =>
      (await ask('codeLens')).flatMap(({ command, range }) =>
        command.command === 'edgewise.showCycles' ? `${range.start.line} ${command.arguments[1].block}` : [],
      );
    assert.deepEqual([places(diagnostics), await summaries()], [['cycle 7:3'], ['5 1']]);
    const all = await server.configure(uri, { dot: { checks: true } });
    assert.deepEqual(
      [places(all), await summaries()],
      [
        ['cycle 7:3', 'cycle 12:17', 'cycle 20:15'],
        ['5 1', '11 2', '20 3'],
      ],
    );
  });

  it('keeps each fence to itself, and is silent in the prose', async () => {
    assert.equal(
      applied(README, await ask('rename', { position: at(12, 4), newName: 'go' })),
      README.replace('a[Start] --> b --> a', 'go[Start] --> b --> go'),
    );
    assert.deepEqual((await ask('definition', { position: at(7, 8) })).range, range(5, 3, 4));
    assert.match((await ask('hover', { position: at(20, 10) })).contents.value, /On the cycle `a → b → a`/);
    for (const method of ['hover', 'completion', 'prepareRename']) {
      for (const position of [at(0, 3), at(16, 3), at(4, 8)]) assert.equal(await ask(method, { position }), null);
    }
    for (const method of ['documentSymbol', 'foldingRange', 'formatting']) assert.equal(await ask(method), null);
  });

  it('gives new lines the margin of a list or a block quote', async () => {
    const inList = await actionsAt(at(7, 5), { diagnostics });
    assert.equal(
      applied(README, titled(inList, 'Allow cycles in this file').edit),
      README.replace('   a -> b', '   cycles: allow\n   a -> b'),
    );
    assert.equal(applied(README, titled(inList, 'Remove b → a').edit), README.replace('   b -> a\n', ''));
    assert.equal(
      applied(README, titled(await actionsAt(at(12, 20)), 'Remove b → Start').edit),
      README.replace('b --> a --> c', 'b\n>   a --> c'),
    );
  });

  it('lights no bulb for a cycle in a graph without checks', async () =>
    assert.deepEqual(await actionsAt(at(12, 20), { triggerKind: 2 }), []));

  it('follows a fence as lines above it are typed', async () => {
    assert.deepEqual(places(await server.change(uri, { range: range(1, 0, 0), text: 'More.\n' })), ['cycle 8:3']);
  });

  it('leaves a format alone when its setting says so', async () => {
    await server.configure(uri, { editing: { dot: false }, severity: { cycle: 'error' } });
    assert.equal(await ask('hover', { position: at(20, 10) }), null);
    assert.ok(await ask('hover', { position: at(12, 4) }));
    const params = { uri, version: 1, from: 'z', options: { block: 3 } };
    assert.match((await server.request('edgewise/addVertex', params)).refusal, /edgewise\.editing\.dot/);
  });

  it('edits from the picture of a fence, or of a text that it is sent', async () => {
    const offset = README.indexOf('b -> a }');
    const fence = await server.request('edgewise/removeEdge', {
      uri,
      version: 1,
      from: 'b',
      to: 'a',
      offset,
      options: { block: 3 },
    });
    assert.equal(applied(README, fence.edits), README.replace('a -> b -> a }', 'a -> b }'));

    const source = { text: 'x,y,z\na,b,c\n', fileName: 'edges.csv' };
    const options = { sourceColumn: 'z', targetColumn: 'x', exclude: ['a'] };
    const row = await server.request('edgewise/addEdge', {
      uri: 'file:///edges.csv',
      version: 1,
      from: 'a',
      to: 'c',
      source,
      options,
    });
    assert.deepEqual(
      [applied(source.text, row.edits), row.warning],
      [`${source.text}c,,a\n`, 'a → c closes a cycle: c → a → c'],
    );
  });

  it("finds no error in Mermaid's other diagrams", async () => {
    await server.configure(uri, { dot: { checks: true } });
    assert.deepEqual(await server.open('file:///talk.mmd', 'sequenceDiagram\n  a->>b: hi\n', 'mermaid'), []);
    assert.deepEqual(places(await server.open('file:///loop.mmd', 'graph TD\n  a --> a\n', 'mermaid')), ['cycle 1:2']);
  });
});
