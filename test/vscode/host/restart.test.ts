import assert from 'node:assert/strict';
import type { ChildProcess } from 'node:child_process';
import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import * as vscode from 'vscode';
import { closeAll, eventually, expectProblems, openUntitled, replaceText } from './helpers';

const restart = () => vscode.commands.executeCommand('edgewise.restartServer');

describe('the language server', () => {
  const children: ChildProcess[] = [];
  const remember = ({ process }) => children.push(process);
  const servers = () => children.filter(({ spawnargs }) => spawnargs.some((arg) => /dist.server\.js$/.test(arg)));
  let editor: vscode.TextEditor;

  before(() => subscribe('child_process', remember));
  after(() => unsubscribe('child_process', remember));
  beforeEach(async () => {
    editor = await openUntitled('a -> a');
    await restart();
    await expectProblems(editor.document, ['1 warning cycle']);
  });
  afterEach(closeAll);

  it('starts again when it dies, with the edits that it missed', async () => {
    const dead = servers().at(-1);
    dead.kill('SIGKILL');
    await replaceText(editor, 'a -> b\nb -> a');
    await expectProblems(editor.document, ['2 warning cycle']);
    assert.notEqual(servers().at(-1), dead);
  });

  it('starts again when its death first shows as a broken pipe', async () => {
    const dead = servers().at(-1);
    dead.kill('SIGKILL');
    // Nothing is awaited, so the write fails before Node can notice that the process has ended.
    const pause = new Int32Array(new SharedArrayBuffer(4));
    for (let tries = 0; tries < 100 && !dead.stdin.errored; tries++) {
      Atomics.wait(pause, 0, 0, 100);
      dead.stdin.write('\n');
    }
    assert.equal(dead.stdin.errored?.code, 'EPIPE');
    await replaceText(editor, 'a -> b\nb -> a');
    await expectProblems(editor.document, ['2 warning cycle']);
  });

  it('is replaced by the command when it hangs, and answers what was asked meanwhile', async () => {
    const hung = servers().at(-1);
    hung.stdin.cork();
    const restarted = restart();
    await vscode.commands.executeCommand('edgewise.showDotSource');
    await restarted;
    await eventually(() => assert.match(vscode.window.activeTextEditor.document.getText(), /^digraph/));
    await eventually(() => assert.notEqual(hung.exitCode ?? hung.signalCode, null));
    await eventually(() => assert.ok(hung.stdout.closed));
    await replaceText(await vscode.window.showTextDocument(editor.document), 'a -> b\nb -> a');
    await expectProblems(editor.document, ['2 warning cycle']);
    assert.equal(servers().at(-2).pid, hung.pid, 'Its end has restarted the server that replaced it.');
  });
});
