import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { closeAll, eventually, expectProblems, openFile, replaceText, setSetting } from './helpers';

const at = (line, character) => new vscode.Position(line, character);
const ask = (provider, { document }, ...args) =>
  vscode.commands.executeCommand<never>(`vscode.execute${provider}Provider`, document.uri, ...args);

async function rename(editor, position, name) {
  await eventually(async () => {
    const edit: vscode.WorkspaceEdit = await ask('DocumentRename', editor, position, name);
    assert.ok(edit?.size > 0);
    await vscode.workspace.applyEdit(edit);
  });
  return editor.document.getText();
}

describe('a file that other extensions serve too', () => {
  afterEach(async () => {
    await closeAll();
    await setSetting('edgewise.editing.dot', undefined);
  });

  it('has rename in DOT and in Mermaid', async () => {
    const dot = await openFile('rename.gv', 'digraph { a:n -> b }');
    assert.equal(await rename(dot, at(0, 10), 'my-lib'), 'digraph { "my-lib":n -> b }');
    const mermaid = await openFile('rename.mmd', 'graph TD\na --> b\n');
    assert.equal(await rename(mermaid, at(1, 6), 'end'), 'graph TD\na --> end_["end"]\n');
  });

  it('is left to the rename of another extension by the setting', async () => {
    const editor = await openFile('theirs.dot', 'digraph { a -> b }');
    const theirs = vscode.languages.registerRenameProvider('*', { provideRenameEdits: () => undefined });
    const placeholder = async () =>
      (
        await vscode.commands.executeCommand<{ placeholder: string }>(
          'vscode.prepareRename',
          editor.document.uri,
          at(0, 2),
        )
      ).placeholder;
    const hovers = (count) =>
      eventually(async () => assert.equal((await ask('Hover', editor, at(0, 10))).length, count));
    try {
      await hovers(1);
      await setSetting('edgewise.editing.dot', false);
      await hovers(0);
      assert.equal(await placeholder(), 'digraph');
    } finally {
      theirs.dispose();
    }
  });

  it('is checked from the moment that Markdown has a digraph fence', async () => {
    const editor = await openFile('notes.md', '# Plan\n');
    await replaceText(editor, '# Plan\n\n```digraph\na -> b\n```\n');
    await editor.edit((edit) => edit.insert(at(4, 0), 'b -> a\n'));
    await expectProblems(editor.document, ['5 warning cycle']);
    assert.equal(await rename(editor, at(3, 0), 'c'), '# Plan\n\n```digraph\nc -> b\nb -> c\n```\n');
  });
});
