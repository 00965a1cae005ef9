import type { ExtensionContext } from 'vscode';
import type { ErrorHandler, MessageTransports } from 'vscode-languageclient';
import * as localFiles from '../node/files';
import { fileAtRef } from '../node/git';
import { activateWith } from './activate';
import { useLocalGit } from './guard/earlier-versions';
import type { MarkdownExtension } from './markdown-fences';
import { useLocalFiles } from './save-file';

export { deactivate } from './activate';

export function activate(context: ExtensionContext): MarkdownExtension {
  useLocalFiles(localFiles);
  useLocalGit(fileAtRef);
  return activateWith(context, async (id, name, options) => {
    const { ErrorAction, LanguageClient, TransportKind } = await import('vscode-languageclient/node');
    const server = { module: context.asAbsolutePath('dist/server.js'), transport: TransportKind.stdio };
    const errorHandler: ErrorHandler = {
      // A write to a server that has just died fails before its end is noticed. The client would then stop for good.
      error: (error, ...rest) =>
        'code' in error ? { action: ErrorAction.Continue, handled: true } : usual.error(error, ...rest),
      closed: () => usual.closed(),
    };
    class Client extends LanguageClient {
      private transports: MessageTransports | undefined;

      /** A server that hangs is killed after the next has started. The client would take its end for that of the next. */
      protected override async createMessageTransports(encoding: string): Promise<MessageTransports> {
        this.transports?.reader.dispose();
        this.transports?.writer.dispose();
        return (this.transports = await super.createMessageTransports(encoding));
      }
    }
    const client = new Client(id, name, server, { ...options, errorHandler });
    const usual: ErrorHandler = client.createDefaultErrorHandler();
    return client;
  });
}
