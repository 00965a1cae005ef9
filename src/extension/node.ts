import type { ExtensionContext } from 'vscode';
import { LanguageClient, TransportKind } from 'vscode-languageclient/node';
import { activateWith } from './activate';
import type { MarkdownExtension } from './markdown-fences';

export { deactivate } from './activate';

export function activate(context: ExtensionContext): MarkdownExtension {
  const server = { module: context.asAbsolutePath('dist/server.js'), transport: TransportKind.stdio };
  return activateWith(context, (id, name, options) => new LanguageClient(id, name, server, options));
}
