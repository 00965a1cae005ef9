// Runs in the browser's extension host, a worker that Playwright can evaluate code in.
const vscode = require('vscode');

/** One folder of files that exist only in memory, as those of a repository opened on the web do. */
function memoryFileSystem() {
  const files = new Map();
  const changes = new vscode.EventEmitter();
  const find = (uri) => {
    if (!files.has(uri.path)) throw vscode.FileSystemError.FileNotFound(uri);
    return files.get(uri.path);
  };
  const refuse = (uri) => {
    throw vscode.FileSystemError.NoPermissions(uri);
  };
  return {
    onDidChangeFile: changes.event,
    watch: () => new vscode.Disposable(() => {}),
    stat: (uri) =>
      uri.path === '/'
        ? { type: vscode.FileType.Directory, ctime: 0, mtime: 0, size: 0 }
        : { type: vscode.FileType.File, ctime: 0, mtime: find(uri).mtime, size: find(uri).bytes.length },
    readDirectory: () => [...files.keys()].map((path) => [path.slice(1), vscode.FileType.File]),
    readFile: (uri) => find(uri).bytes,
    writeFile(uri, bytes) {
      const type = files.has(uri.path) ? vscode.FileChangeType.Changed : vscode.FileChangeType.Created;
      files.set(uri.path, { bytes, mtime: Date.now() });
      changes.fire([{ type, uri }]);
    },
    createDirectory: refuse,
    delete: refuse,
    rename: refuse,
  };
}

exports.activate = (context) => {
  const provider = vscode.workspace.registerFileSystemProvider('memory', memoryFileSystem(), { isCaseSensitive: true });
  context.subscriptions.push(provider);
  globalThis.drivenVscode = vscode;
};
