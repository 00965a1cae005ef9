import { withoutLinks } from '../../text/editor-markup';
import { MessageType, ShowMessageNotification } from 'vscode-languageserver';
import type { ServerContext } from '../context';

/** Shows a message that asks for no answer. */
export function tell({ connection }: ServerContext, message: string): void {
  void connection.sendNotification(ShowMessageNotification.type, {
    type: MessageType.Info,
    message: withoutLinks(message),
  });
}
