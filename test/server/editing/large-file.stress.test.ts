import assert from 'node:assert/strict';
import { linesOf } from '../../features/marked-cursor';
import { range } from '../lsp-client';
import { MODERN, PLAIN, titled, useEditor } from './editor';

const STEPS = 2_500;
const CHAIN = linesOf(STEPS, (step) => `v${step} -> v${step + 1}`);
const LADDER = linesOf(STEPS, (step) => `v${step} -> v${step + 1}${step + 1 < STEPS ? `, v${step + 2}` : ''}`);
/** It takes many seconds to break. */
const TANGLE = linesOf(200_000, (edge) => `${edge % 40_009} ${(edge * edge) % 40_013}`);
const SEARCH = 'Search for the fewest edges that break these cycles, and remove them';
const AUTOMATIC = 2;

describe('code actions in a large file', () => {
  describe('for a client that asks for edits later', () => {
    const editor = useEditor({ capabilities: MODERN });
    const resolve = (action) => editor.server.request('codeAction/resolve', action);
    const source = async (title, context = {}) =>
      titled(await editor.actions(undefined, { only: ['source'], ...context }), title);
    afterEach(() => (editor.onProgress = undefined));

    it('are offered without their edits', async () => {
      await editor.open(`${CHAIN}v9 -> v0\n`);
      const actions = await editor.actions('cycle', { triggerKind: AUTOMATIC });
      assert.deepEqual(
        actions.map(({ title, edit }) => edit ?? title),
        ['Remove v9 → v0', 'Reverse v9 → v0', 'Allow cycles in this file'],
      );
      await editor.apply((await resolve(actions[0])).edit);
      assert.equal(editor.text, CHAIN);
    });

    it('break a large component, and say how', async () => {
      await editor.open(`v${STEPS} -> v0\n${LADDER}`);
      await editor.apply((await resolve(titled(await editor.actions('cycle'), SEARCH))).edit);
      assert.deepEqual([editor.text, editor.messages], [LADDER, [`Removed 1 edge: v${STEPS} → v0.`]]);
    });

    it('change thousands of lines with one edit', async () => {
      await editor.open(LADDER);
      const { edit } = await resolve(await source('Remove redundant edges'));
      assert.equal(edit.documentChanges[0].edits.length, 1);
      await editor.apply(edit);
      assert.deepEqual([editor.text, editor.messages], [CHAIN, ['Removed 2,499 redundant edges.']]);
    });

    it('say that there is nothing to do, except on a save', async () => {
      await editor.open(CHAIN);
      for (const context of [{ triggerKind: AUTOMATIC }, {}])
        assert.equal((await resolve(await source('Remove redundant edges', context))).edit, undefined);
      assert.deepEqual(editor.messages, ['No edge is redundant.']);
    });

    it('give way to typing, and then edit nothing', async () => {
      await editor.open(TANGLE);
      const action = titled(await editor.actions('cycle'), SEARCH);
      const during = resolve(action);
      await editor.apply([{ range: range(0, 0, 0, 200_000), newText: 'v0 -> v1 -> v0\n' }]);
      assert.deepEqual(editor.codes(), ['cycle']);
      assert.deepEqual([(await during).edit, (await resolve(action)).edit], [undefined, undefined]);
      assert.deepEqual(editor.messages, Array(2).fill('The text has changed, so nothing was done. Try again.'));
    });

    it('can be cancelled from their progress', async () => {
      await editor.open(TANGLE);
      const { connection } = editor.server;
      editor.onProgress = (token) =>
        connection.onProgress({}, token, () =>
          connection.sendNotification('window/workDoneProgress/cancel', { token }),
        );
      assert.equal((await resolve(titled(await editor.actions('cycle'), SEARCH))).edit, undefined);
      assert.deepEqual(editor.messages, []);
    });
  });

  describe('for a client that takes edits only at once', () => {
    const editor = useEditor({ capabilities: PLAIN });

    it('are made when a person asks, and the long ones when asked for by kind', async () => {
      await editor.open(`${LADDER}x -> y -> x\n`);
      assert.deepEqual(await editor.actions('cycle', { triggerKind: AUTOMATIC }), []);
      const actions = await editor.actions('cycle');
      assert.ok(actions.every(({ kind }) => kind === 'quickfix'));
      await editor.apply(titled(actions, 'Remove y → x').edit);
      await editor.apply((await editor.actions(undefined, { only: ['source.removeRedundantEdges'] }))[0].edit);
      assert.equal(editor.text, `${CHAIN}x -> y\n`);
    });
  });
});
