import { ErrorCodes, Message, ResponseError, type Connection, type MessageStrategy } from 'vscode-languageserver';

/** A strategy cannot answer a request itself, so it passes a refused one on under this name. */
const REFUSED = 'edgewise/refused';

/** Holds messages to the protocol's order: `initialize` first and once, and only `exit` after `shutdown`. */
export class Lifecycle implements MessageStrategy {
  private state: 'new' | 'running' | 'shut down' = 'new';

  handleMessage: MessageStrategy['handleMessage'] = (message, next) => {
    if (Message.isNotification(message) && this.state !== 'running' && message.method !== 'exit') return;
    if (!Message.isRequest(message)) return next(message);
    const isExpected = this.state === (message.method === 'initialize' ? 'new' : 'running');
    if (!isExpected) return next({ ...message, method: REFUSED } as Message);
    this.state = message.method === 'shutdown' ? 'shut down' : 'running';
    return next(message);
  };

  register(connection: Connection): void {
    connection.onRequest(REFUSED, () =>
      this.state === 'new'
        ? new ResponseError(ErrorCodes.ServerNotInitialized, 'The server is not initialized yet.')
        : new ResponseError(ErrorCodes.InvalidRequest, `The server is ${this.state} already.`),
    );
  }
}
