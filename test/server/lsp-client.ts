import { spawn } from 'node:child_process';
import { createProtocolConnection } from 'vscode-languageserver-protocol/node';
import { builtCli } from '../support/built';

/** A plain LSP client on `edgewise lsp --stdio`. With `settings`, it answers `workspace/configuration` with them. */
export async function startServer({ capabilities = {}, settings = undefined, initializationOptions = undefined } = {}) {
  const child = spawn(process.execPath, [builtCli(), 'lsp', '--stdio'], { stdio: ['pipe', 'pipe', 'inherit'] });
  const exited = new Promise((resolve) => child.on('exit', resolve));
  const connection = createProtocolConnection(child.stdout, child.stdin);
  const versions = new Map();
  const published = [];
  const waiting = [];

  connection.onNotification('textDocument/publishDiagnostics', (params) => {
    published.push(params);
    for (const wake of waiting.splice(0)) wake();
  });
  connection.onRequest('workspace/configuration', ({ items }) => items.map(() => settings));
  connection.listen();
  const workspace = { configuration: settings !== undefined, ...capabilities.workspace };
  const initialized = await connection.sendRequest('initialize', {
    processId: process.pid,
    rootUri: null,
    capabilities: { ...capabilities, workspace },
    initializationOptions,
  });
  await connection.sendNotification('initialized', {});

  /** Sends a notification, and waits for the diagnostics that follow it. */
  async function diagnosticsAfter(uri, method, params) {
    const first = published.length;
    await connection.sendNotification(method, params);
    for (;;) {
      const found = published.slice(first).find((each) => each.uri === uri && each.version === versions.get(uri));
      if (found) return found.diagnostics;
      await new Promise((resolve) => waiting.push(resolve));
    }
  }

  return {
    connection,
    initialized,
    published,
    diagnosticsAfter,
    request: (method, params) => connection.sendRequest(method, params),
    open(uri, text, languageId = 'digraph') {
      versions.set(uri, 1);
      return diagnosticsAfter(uri, 'textDocument/didOpen', { textDocument: { uri, languageId, version: 1, text } });
    },
    change(uri, ...contentChanges) {
      versions.set(uri, versions.get(uri) + 1);
      const textDocument = { uri, version: versions.get(uri) };
      return diagnosticsAfter(uri, 'textDocument/didChange', { textDocument, contentChanges });
    },
    close(uri) {
      versions.delete(uri);
      return diagnosticsAfter(uri, 'textDocument/didClose', { textDocument: { uri } });
    },
    /** Changes the settings, and waits for the diagnostics of `uri`. */
    configure(uri, edgewise) {
      settings &&= edgewise;
      return diagnosticsAfter(uri, 'workspace/didChangeConfiguration', { settings: { edgewise } });
    },
    /** Returns the exit code. */
    async stop() {
      await connection.sendRequest('shutdown');
      await connection.sendNotification('exit');
      const code = await exited;
      connection.dispose();
      return code;
    },
  };
}

export const at = (line, character) => ({ line, character });
export const range = (line, start, end, endLine = line) => ({ start: at(line, start), end: at(endLine, end) });
