import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { closeAll, expectLenses, expectProblems, openFile, openUntitled, replaceText, setSetting } from './helpers';

const CYCLIC = 'digraph {\n  a -> b\n  b -> a\n}\n';
const LENSES = ['2 vertices, 2 edges, 1 cycle', 'Order', 'Preview', 'a: 1 in, 1 out', 'b: 1 in, 1 out'];
const toggleChecks = () => vscode.commands.executeCommand('edgewise.toggleChecks');

describe('a DOT file', () => {
  afterEach(async () => {
    await closeAll();
    await setSetting('edgewise.dot.checks', undefined);
  });

  it('has warnings and lenses while the setting is on', async () => {
    const editor = await openFile('by-setting.dot', CYCLIC);
    await setSetting('edgewise.dot.checks', true);
    await expectProblems(editor.document, ['3 warning cycle']);
    await expectLenses(editor.document, LENSES);
    await replaceText(editor, `// A line more.\n${CYCLIC}`);
    await expectProblems(editor.document, ['4 warning cycle']);
    await setSetting('edgewise.dot.checks', undefined);
    await expectProblems(editor.document, []);
    await expectLenses(editor.document, []);
  });

  it('has them by a command, which leaves other files alone and outlasts a restart', async () => {
    const { document: other } = await openFile('other.gv', CYCLIC);
    const { document } = await openUntitled(CYCLIC, 'dot');
    await toggleChecks();
    await expectProblems(document, ['3 warning cycle']);
    await vscode.commands.executeCommand('edgewise.restartServer');
    await expectLenses(document, LENSES);
    await expectProblems(document, ['3 warning cycle']);
    await expectProblems(other, []);
    await toggleChecks();
    await expectProblems(document, []);
  });

  it('gets no formatter or outline beside those of a Graphviz extension', async () => {
    await setSetting('edgewise.dot.checks', true);
    const { document } = await openFile('own-tools.dot', 'digraph {\na->a\n}');
    await expectProblems(document, ['2 warning cycle']);
    for (const provider of ['vscode.executeFormatDocumentProvider', 'vscode.executeDocumentSymbolProvider']) {
      assert.equal(await vscode.commands.executeCommand(provider, document.uri), undefined);
    }
  });
});
