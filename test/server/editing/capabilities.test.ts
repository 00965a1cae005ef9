import assert from 'node:assert/strict';
import { LENS_COMMANDS } from '../../../src/protocol/lenses';
import { linesOf } from '../../features/marked-cursor';
import { MODERN, titled, URI, useEditor } from './editor';

describe('what a client declares', () => {
  describe('if it takes only commands, and few folds', () => {
    const editor = useEditor({
      capabilities: { workspace: { applyEdit: true }, textDocument: { foldingRange: { rangeLimit: 2 } } },
    });
    const execute = ({ command, arguments: args }) =>
      editor.server.request('workspace/executeCommand', { command, arguments: args });

    it('is told of no option that it has not declared', () => {
      const { renameProvider, codeActionProvider } = editor.server.initialized.capabilities;
      assert.deepEqual([renameProvider, codeActionProvider], [true, true]);
    });

    it('gets a quick fix as a command, which works for its own version of the text only', async () => {
      const applied = [];
      editor.server.connection.onRequest('workspace/applyEdit', ({ edit }) => ({ applied: applied.push(edit) > 0 }));
      await editor.open('a -> b\nb -> a\n');
      const fix = titled(await editor.actions('cycle'), 'Remove b → a');
      assert.deepEqual(Object.keys(fix), ['title', 'command', 'arguments']);
      await execute(fix);
      await editor.apply(applied[0]);
      await execute(fix);
      assert.deepEqual([editor.text, applied.length], ['a -> b\n', 1]);
      assert.match(editor.messages.join(), /text has changed/);
    });

    it('gets no more folds than it asks for', async () => {
      await editor.open(linesOf(5, (index) => `a${index} -> b\na${index} -> c\n`));
      assert.equal((await editor.ask('foldingRange')).length, 2);
    });

    it('can have the server run the command of every lens', async () => {
      await editor.open('a -> b -> a\nb -> c\n');
      const { commands } = editor.server.initialized.capabilities.executeCommandProvider;
      for (const { command } of await editor.ask('codeLens')) {
        assert.ok(commands.includes(command.command), command.command);
        await execute(command);
      }
      await execute({ command: 'edgewise.showStatistics', arguments: [URI] });
      assert.deepEqual(editor.messages.toSpliced(2, 2), [
        'Cycle: a → b → a.',
        'Stage 1: a, b. Stage 2: c.',
        'c: 1 in: b. 0 out. 2 upstream, 0 downstream. Stage 2.',
        '3 vertices, 3 edges, 0 sources, 1 sink. "edgewise stats" says more.',
      ]);
      await assert.rejects(execute({ command: 'edgewise.nothing' }), /has no command/);
    });
  });

  describe('if it has the commands of the lenses itself', () => {
    const editor = useEditor({ capabilities: { ...MODERN, experimental: { [LENS_COMMANDS]: true } } });

    it('is not told of them again, and gets the lens of the preview', async () => {
      await editor.open('a -> b\n');
      const named = (await editor.ask('codeLens')).map(({ command }) => command.command);
      const { executeCommandProvider, renameProvider } = editor.server.initialized.capabilities;
      assert.ok(named.includes('edgewise.openPreviewToSide'));
      assert.deepEqual(
        named.filter((command) => executeCommandProvider?.commands.includes(command)),
        [],
      );
      assert.deepEqual(renameProvider, { prepareProvider: true });
    });

    it('gets a long action although it refuses to show its progress', async () => {
      editor.server.connection.onRequest('window/workDoneProgress/create', () => Promise.reject(new Error('No room.')));
      const chain = linesOf(1_100, (index) => `v${index} -> v${index + 1}`);
      await editor.open(`${chain}v0 -> v2\n`);
      const [action] = await editor.actions(undefined, { only: ['source.removeRedundantEdges'] });
      await editor.apply((await editor.server.request('codeAction/resolve', action)).edit);
      assert.equal(editor.text, chain);
    });
  });
});
