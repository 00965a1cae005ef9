import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import * as vscode from 'vscode';
import { closeAll, eventually, expectProblems, workspaceFile } from './helpers';

describe('a Git diff', () => {
  const enableGit = (value) => vscode.workspace.getConfiguration('git').update('enabled', value, true);
  before(() => enableGit(true));
  after(() => enableGit(false));
  afterEach(closeAll);

  it('lists the problems of the working file, and none of its old side', async () => {
    const [folder, file] = ['history', 'history/plan.digraph'].map(workspaceFile);
    const identity = ['-c', 'user.name=Test', '-c', 'user.email=test@example.com'];
    const git = (...args) => execFileSync('git', [...identity, ...args], { cwd: folder.fsPath });
    mkdirSync(folder.fsPath);
    writeFileSync(file.fsPath, 'old -> old\n');
    for (const args of [['init'], ['add', '.'], ['commit', '-m', 'First']]) git(...args);
    writeFileSync(file.fsPath, 'new -> new\n');

    const extension = await vscode.extensions.getExtension('vscode.git').activate();
    const api = await eventually(() => extension.getAPI(1));
    await api.openRepository(folder);
    const old = api.toGitUri(file, 'HEAD');
    await eventually(async () =>
      assert.equal((await vscode.workspace.openTextDocument(old)).getText(), 'old -> old\n'),
    );
    await vscode.commands.executeCommand('vscode.diff', old, file);
    await expectProblems({ uri: file }, ['1 warning cycle']);
    // Its lens shows that the server has read the old side.
    await eventually(async () =>
      assert.ok((await vscode.commands.executeCommand('vscode.executeCodeLensProvider', old)).length > 0),
    );
    assert.deepEqual(vscode.languages.getDiagnostics(old), []);
  });
});
