import assert from 'node:assert/strict';
import { at, range } from '../lsp-client';
import { MODERN, PLAIN, titled, URI, useEditor } from './editor';

/** With CRLF, emoji before the names, and a broken line. */
const PLAN = [
  '# build it',
  '# soon',
  'arrows: before',
  '😀 -> design -> build',
  'oops -> "',
  '😀 -> build -> "sign off" # build',
  'docs',
  '',
].join('\r\n');

describe('editing through edgewise lsp --stdio', () => {
  for (const [client, capabilities] of [
    ['a plain client', PLAIN],
    ['a modern client', MODERN],
  ]) {
    describe(client, () => {
      const isModern = capabilities === MODERN;
      const editor = useEditor({ capabilities, initializationOptions: { inlayHints: { stages: true } } });
      const append = (newText) => editor.apply([{ range: range(7, 0, 0), newText }]);
      beforeEach(() => editor.open(PLAN));

      it('is told of every feature', () => {
        const features =
          'completion hover definition references documentHighlight documentSymbol workspaceSymbol foldingRange ' +
          'inlayHint callHierarchy rename documentFormatting documentRangeFormatting codeAction';
        for (const each of features.split(' '))
          assert.ok(editor.server.initialized.capabilities[`${each}Provider`], each);
      });

      it('completes, with those that close a cycle last', async () => {
        await append('build -> ');
        const { items } = await editor.ask('completion', { position: at(7, 9) });
        const ranked = items.toSorted((a, b) => a.sortText.localeCompare(b.sortText));
        assert.deepEqual(
          ranked.map(({ label, documentation }) => [label, documentation]),
          [
            ['sign off', undefined],
            ['docs', undefined],
            ['😀', 'Closes a cycle: 😀 → build → 😀'],
            ['design', 'Closes a cycle: design → build → design'],
            ['build', 'Closes a cycle: build → build'],
          ],
        );
        assert.equal(isModern ? ranked[2].labelDetails.description : ranked[2].detail, 'closes a cycle');
        await editor.apply([ranked[0].textEdit]);
        assert.equal(editor.text, `${PLAN}build -> "sign off"`);
      });

      it('hovers', async () => {
        const { contents, range } = await editor.askAt('hover', 'design');
        assert.equal(editor.show(range), '3:design');
        assert.equal(contents.kind, isModern ? 'markdown' : 'plaintext');
        assert.equal(
          contents.value.replaceAll(isModern ? '`' : '\0', ''),
          'design\n\n- 1 in: 😀\n- 1 out: build\n- 1 upstream, 2 downstream\n- Stage 2',
        );
      });

      it('finds the definition, the references and the highlights', async () => {
        const shown = (places) => places.map(({ range }) => editor.show(range));
        assert.deepEqual(await editor.askAt('definition', 'build ->'), { uri: URI, range: range(3, 16, 21) });
        const references = await editor.askAt('references', 'build ->', { context: { includeDeclaration: true } });
        assert.deepEqual(shown(references), ['3:build', '5:build']);
        assert.deepEqual(shown(await editor.askAt('documentHighlight', 'build ->')), ['3:build', '5:build']);
      });

      it('outlines, and searches every open file', async () => {
        const symbols = await editor.ask('documentSymbol');
        assert.deepEqual(
          symbols.map((symbol) => editor.show(isModern ? symbol.range : symbol.location.range)),
          ['2:arrows: before', '3:😀', '3:design', '3:build', '5:"sign off"', '6:docs'],
        );
        const other = 'file:///other.digraph';
        await editor.server.open(other, 'a -> Sign');
        const found = await editor.server.request('workspace/symbol', { query: 'sign' });
        await editor.server.close(other);
        assert.deepEqual(
          found.map(({ name, location }) => `${name} ${location.uri}`),
          [`sign off ${URI}`, `Sign ${other}`, `design ${URI}`],
        );
      });

      it('folds', async () =>
        assert.deepEqual(await editor.ask('foldingRange'), [
          { startLine: 0, endLine: 1, kind: 'comment' },
          { startLine: 2, endLine: 6 },
        ]));

      it('hints at stages', async () => {
        const hints = await editor.ask('inlayHint', { range: range(3, 0, 0, 4) });
        assert.deepEqual(
          hints.map(({ position, label }) => `${position.character} ${label}`),
          ['2 stage 1', '12 stage 2', '21 stage 3'],
        );
      });

      it('walks upstream and downstream', async () => {
        const [item] = await editor.askAt('prepareCallHierarchy', 'build ->');
        const incoming = await editor.server.request('callHierarchy/incomingCalls', { item });
        assert.deepEqual(
          incoming.map(({ from, fromRanges }) => [from.name, fromRanges.map(editor.show)]),
          [
            ['design', ['3:design -> build']],
            ['😀', ['5:😀 -> build']],
          ],
        );
        const outgoing = await editor.server.request('callHierarchy/outgoingCalls', { item: incoming[1].from });
        assert.deepEqual(
          outgoing.map(({ to }) => to.name),
          ['design', 'build'],
        );
      });

      it('renames, but does not merge', async () => {
        assert.equal((await editor.askAt('prepareRename', 'sign')).placeholder, 'sign off');
        await assert.rejects(editor.askAt('rename', 'build ->', { newName: 'docs' }), /would merge "build" into it/);
        const edit = await editor.askAt('rename', 'build ->', { newName: 'make it' });
        assert.equal(edit.documentChanges?.[0].textDocument.version, isModern ? 1 : undefined);
        await editor.apply(edit);
        assert.equal(editor.text, PLAN.replaceAll('-> build', '-> "make it"'));
      });

      it('formats some lines, or all', async () => {
        await append('a->b,c\r\nd->e:  2');
        const options = { tabSize: 2, insertSpaces: true };
        await editor.apply(await editor.ask('rangeFormatting', { range: range(7, 0, 0, 8), options }));
        assert.equal(editor.text, `${PLAN}a -> b, c\r\nd->e:  2`);
        await editor.apply(await editor.ask('formatting', { options }));
        assert.equal(editor.text, `${PLAN}a -> b, c\r\nd -> e : 2`);
      });

      for (const [title, expected] of [
        ['Remove build → 😀', `${PLAN}build -> docs\r\n`],
        ['Allow cycles in this file', `${PLAN}build -> docs, 😀\r\n`.replace('before', 'before\r\ncycles: allow')],
      ]) {
        it(`mends a cycle with "${title}"`, async () => {
          await append('build -> docs, 😀\r\n');
          assert.deepEqual(editor.codes(), ['syntax', 'cycle']);
          await editor.apply(titled(await editor.actions('cycle'), title).edit);
          assert.deepEqual([editor.text, editor.codes()], [expected, ['syntax']]);
        });
      }

      it('breaks a component from any of its edges', async () => {
        await append('build -> 😀\r\n');
        const position = editor.find('-> design');
        const actions = await editor.ask('codeAction', {
          range: { start: position, end: position },
          context: { diagnostics: [] },
        });
        await editor.apply(titled(actions, 'Remove the one edge that breaks these cycles: build → 😀').edit);
        assert.equal(editor.text, PLAN);
      });

      it('mends an unknown vertex with the name that its diagnostic carries', async () => {
        await editor.apply(titled(await editor.actions(undefined, { only: ['source'] }), 'Declare all vertices').edit);
        await editor.apply([{ range: range(8, 0, 0), newText: '😀 -> dosc' }]);
        await editor.apply(titled(await editor.actions('unknown-vertex'), 'Change to "docs"').edit);
        assert.ok(editor.text.endsWith('\r\n😀 -> docs'));
        assert.deepEqual(editor.codes(), ['syntax']);
      });

      it('runs a source action by its kind, and shows why another does not apply where it can', async () => {
        const [remove, ...others] = await editor.actions(undefined, { only: ['source.removeRedundantEdges'] });
        await editor.apply(remove.edit);
        assert.deepEqual([editor.text, others], [PLAN.replace('😀 -> build -> ', 'build -> '), []]);
        const sorts = await editor.actions(undefined, { only: ['source.sortLines'] });
        assert.deepEqual(
          sorts.map(({ disabled }) => disabled.reason),
          isModern ? ['The lines are in order already.'] : [],
        );
      });

      it('edits from a picture of this version only', async () => {
        const ask = (method, version, from, to) =>
          editor.server.request(`edgewise/${method}`, { uri: URI, version, from, to });
        const { edits, warning } = await ask('addEdge', 1, 'build', 'design');
        assert.equal(warning, 'build → design closes a cycle: design → build → design');
        await editor.apply(edits);
        assert.match((await ask('removeEdge', 1, 'build', 'design')).refusal, /text has changed/);
        await editor.apply((await ask('removeEdge', 2, 'build', 'design')).edits);
        await editor.apply((await ask('renameVertex', 3, 'docs', 'the docs')).edits);
        assert.equal(editor.text, PLAN.replace('docs', '"the docs"'));
      });

      it('gets no outline, folding or formatter for a DOT file, and nothing for one that is not open', async () => {
        const dot = 'file:///plan.dot';
        await editor.server.open(dot, 'digraph { a->b }', 'dot');
        for (const uri of [dot, 'file:///closed.digraph']) {
          for (const method of [
            'documentSymbol',
            'formatting',
            'foldingRange',
            ...(uri === dot ? [] : ['completion', 'hover', 'prepareRename']),
          ]) {
            assert.equal(await editor.ask(method, { textDocument: { uri }, position: at(0, 10) }), null);
          }
        }
        await editor.server.close(dot);
      });
    });
  }
});
