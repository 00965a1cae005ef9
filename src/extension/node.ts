import type { ExtensionContext } from 'vscode';
import { LanguageClient, TransportKind } from 'vscode-languageclient/node';
import * as localFiles from '../node/files';
import { activateWith } from './activate';
import type { MarkdownExtension } from './markdown-fences';
import { useLocalFiles } from './save-file';

export { deactivate } from './activate';

export function activate(context: ExtensionContext): MarkdownExtension {
  useLocalFiles(localFiles);
  const server = { module: context.asAbsolutePath('dist/server.js'), transport: TransportKind.stdio };
  return activateWith(context, (id, name, options) => new LanguageClient(id, name, server, options));
}
