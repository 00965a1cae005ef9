import assert from 'node:assert/strict';
import { at, startServer } from '../lsp-client';

export const URI = 'file:///plan.digraph';

/** The least that a client declares to be sent the edits of code actions. */
export const PLAIN = {
  textDocument: { codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: [] } } } },
};

/** What VS Code, Neovim and Helix declare beyond the least that a client can. */
export const MODERN = {
  window: { workDoneProgress: true },
  workspace: { workspaceEdit: { documentChanges: true } },
  textDocument: {
    completion: { completionItem: { labelDetailsSupport: true } },
    hover: { contentFormat: ['markdown'] },
    documentSymbol: { hierarchicalDocumentSymbolSupport: true },
    rename: { prepareSupport: true },
    codeAction: { ...PLAIN.textDocument.codeAction, disabledSupport: true, resolveSupport: { properties: ['edit'] } },
  },
};

/** One server for the enclosing `describe`, with one open text that it edits as an editor would. */
export function useEditor(options = {}) {
  let server;
  const offsetOf = ({ line, character }) =>
    editor.text
      .split(/(?<=\n)/)
      .slice(0, line)
      .join('').length + character;

  const editor = {
    text: '',
    diagnostics: [],
    messages: [],
    get server() {
      return server;
    },
    async open(text) {
      editor.messages.length = 0;
      editor.diagnostics = await server.open(URI, (editor.text = text));
    },
    /** The position of the last place where the text has `needle`. */
    find(needle) {
      assert.ok(editor.text.includes(needle), `The text has no "${needle}".`);
      const lines = editor.text.slice(0, editor.text.lastIndexOf(needle)).split('\n');
      return at(lines.length - 1, lines.at(-1).length);
    },
    /** A range as `line:text`, with lines from 0. */
    show: ({ start, end }) => `${start.line}:${editor.text.slice(offsetOf(start), offsetOf(end))}`,
    ask: (method, params = {}) => server.request(`textDocument/${method}`, { textDocument: { uri: URI }, ...params }),
    askAt: (method, needle, params = {}) => editor.ask(method, { position: editor.find(needle), ...params }),
    /** The actions for the first diagnostic with this code, or else for the start of the text. The baseline's are left out. */
    async actions(code, context = {}) {
      const diagnostics = editor.diagnostics.filter((each) => each.code === code).slice(0, 1);
      const range = diagnostics[0]?.range ?? { start: at(0, 0), end: at(0, 0) };
      const actions = await editor.ask('codeAction', { range, context: { diagnostics, ...context } });
      return actions?.filter(({ title }) => !title.includes('baseline'));
    },
    /** Applies text edits or a workspace edit, and waits for the diagnostics. */
    async apply(edit) {
      const edits = Array.isArray(edit) ? edit : (edit.changes?.[URI] ?? edit.documentChanges[0].edits);
      const changes = edits.toReversed().map(({ range, newText }) => ({ range, text: newText }));
      for (const { range, text } of changes) {
        editor.text = editor.text.slice(0, offsetOf(range.start)) + text + editor.text.slice(offsetOf(range.end));
      }
      editor.diagnostics = await server.change(URI, ...changes);
    },
    codes: () => editor.diagnostics.map(({ code }) => code),
  };

  before(async () => {
    server = await startServer(options);
    server.connection.onNotification('window/showMessage', ({ message }) => editor.messages.push(message));
    server.connection.onRequest('window/workDoneProgress/create', ({ token }) => void editor.onProgress?.(token));
  });
  afterEach(() => server.close(URI));
  after(async () => assert.equal(await server.stop(), 0));
  return editor;
}

export function titled(actions, title) {
  const found = actions.find((action) => action.title === title);
  assert.ok(found, `"${title}" is not among ${JSON.stringify(actions.map((action) => action.title))}`);
  return found;
}
