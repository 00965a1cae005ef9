import { Uri, type ExtensionContext } from 'vscode';
import { activateWith } from './activate';
import type { MarkdownExtension } from './markdown-fences';

export { deactivate } from './activate';

export function activate(context: ExtensionContext): MarkdownExtension {
  return activateWith(context, async (id, name, options) => {
    const { LanguageClient } = await import('vscode-languageclient/browser');
    const { WebServer } = await import('./web-server');
    const server = new WebServer(Uri.joinPath(context.extensionUri, 'dist'));
    context.subscriptions.push(server);
    return new LanguageClient(id, name, () => server.start(), options);
  });
}
