import { MessageType, ShowMessageNotification } from 'vscode-languageserver';
import type { ServerContext } from '../context';

/** In a notification of VS Code, `[text](command:…)` in a name would be a link. An invisible joiner keeps it text. */
export function withoutLinks(message: string): string {
  return message.replaceAll('](', ']\u2060(');
}

/** Shows a message that asks for no answer. */
export function tell({ connection }: ServerContext, message: string): void {
  void connection.sendNotification(ShowMessageNotification.type, {
    type: MessageType.Info,
    message: withoutLinks(message),
  });
}
