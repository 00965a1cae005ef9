import { Uri, type ExtensionContext } from 'vscode';
import { LanguageClient } from 'vscode-languageclient/browser';
import { activateWith } from './activate';
import type { MarkdownExtension } from './markdown-fences';
import { WebServer } from './web-server';

export { deactivate } from './activate';

export function activate(context: ExtensionContext): MarkdownExtension {
  const server = new WebServer(Uri.joinPath(context.extensionUri, 'dist'));
  context.subscriptions.push(server);
  return activateWith(context, (id, name, options) => new LanguageClient(id, name, () => server.start(), options));
}
