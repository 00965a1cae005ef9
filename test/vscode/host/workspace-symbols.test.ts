import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { closeAll, eventually, openFile, replaceText, workspaceFile } from './helpers';

const save = (name, content) => vscode.workspace.fs.writeFile(workspaceFile(name), Buffer.from(content));

function expectSymbols(query, expected) {
  return eventually(async () => {
    const symbols = await vscode.commands.executeCommand<vscode.SymbolInformation[]>(
      'vscode.executeWorkspaceSymbolProvider',
      query,
    );
    const places = symbols.map(
      ({ name, location: { uri, range } }) => `${name} ${vscode.workspace.asRelativePath(uri)}:${range.start.line + 1}`,
    );
    assert.deepEqual(places.sort(), expected);
  });
}

describe('workspace symbols', () => {
  afterEach(closeAll);

  it('find vertices in open files as they are typed, and in the others as they are saved', async () => {
    await save('plans/closed.digraph', 'a -> b\nb -> zebraSaved');
    await save('plans/wide.digraph', Buffer.from('\uFEFFzebraWide -> c', 'utf16le'));
    await save('plans/binary.digraph', 'zebraBinary\0');
    await save('node_modules/other.digraph', 'zebraForeign');
    const editor = await openFile('symbols.digraph', 'zebraOld -> a');
    await replaceText(editor, 'zebraTyped -> a');
    const others = ['zebraTyped symbols.digraph:1', 'zebraWide plans/wide.digraph:1'];
    await expectSymbols('zebra', ['zebraSaved plans/closed.digraph:2', ...others]);

    await save('plans/closed.digraph', 'zebraChanged');
    await expectSymbols('zebra', ['zebraChanged plans/closed.digraph:1', ...others]);
    await vscode.workspace.fs.delete(workspaceFile('plans/closed.digraph'));
    await expectSymbols('zebra', others);
  });
});
