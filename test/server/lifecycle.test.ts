import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { createProtocolConnection } from 'vscode-languageserver-protocol/node';
import { builtCli } from '../support/built';
import { startServer } from './lsp-client';

describe("the server's lifecycle", () => {
  it('refuses requests before initialize, a second initialize, and requests after shutdown', async () => {
    const child = spawn(process.execPath, [builtCli(), 'lsp']);
    const exited = new Promise((resolve) => child.on('exit', resolve));
    const connection = createProtocolConnection(child.stdout, child.stdin);
    connection.listen();
    const textDocument = { uri: 'file:///a.digraph', languageId: 'digraph', version: 1, text: 'a -> b' };
    const lenses = () => connection.sendRequest('textDocument/codeLens', { textDocument });
    const initialize = () => connection.sendRequest('initialize', { processId: null, rootUri: null, capabilities: {} });

    await connection.sendNotification('textDocument/didOpen', { textDocument });
    await assert.rejects(lenses(), { code: -32002 });
    await initialize();
    assert.deepEqual(await lenses(), [], 'The early notification was dropped');
    await assert.rejects(initialize(), { code: -32600 });
    await connection.sendRequest('shutdown');
    await assert.rejects(lenses(), { code: -32600 });
    await connection.sendNotification('exit');
    assert.equal(await exited, 0);
    connection.dispose();
  });

  it('keeps the initialization options where the configuration is silent', async () => {
    const server = await startServer({ settings: {}, initializationOptions: { severity: { cycle: 'error' } } });
    const uri = 'file:///a.digraph';
    const severities = (diagnostics) => diagnostics.map(({ severity }) => severity);
    assert.deepEqual(severities(await server.open(uri, 'a -> a')), [1]);
    assert.deepEqual(severities(await server.configure(uri, { severity: { cycle: 'hint' } })), [4]);
    await server.stop();
  });
});
