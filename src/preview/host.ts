import type { WebviewApi } from 'vscode-webview';
import type { QueryResult } from '../protocol/panel';
import { dispatch, type Handlers, type ToExtension, type ToWebview, type WebviewQuery } from '../protocol/webview';

export type PageHandlers = Omit<Handlers<ToWebview>, 'answered' | 'failed' | 'progress'>;

interface Answered<Result> {
  readonly version: number;
  readonly result: Result;
}

interface OpenQuery {
  resolve(answered: unknown): void;
  reject(error: Error): void;
  readonly onProgress?: (fraction: number) => void;
}

/** The extension, as the webview sees it. */
export class Host {
  private readonly queries = new Map<number, OpenQuery>();
  private lastTicket = 0;

  constructor(private readonly api: WebviewApi<unknown>) {}

  listen(handlers: PageHandlers): void {
    const all: Handlers<ToWebview> = {
      ...handlers,
      answered: (answered) => this.queries.get(answered.ticket)?.resolve(answered),
      failed: ({ ticket, reason }) => this.queries.get(ticket)?.reject(new Error(reason)),
      progress: ({ ticket, fraction }) => this.queries.get(ticket)?.onProgress?.(fraction),
    };
    window.addEventListener('message', ({ origin, data }: MessageEvent<ToWebview | null>) => {
      // VS Code passes the extension's messages on from a frame with this origin, which no other page shares.
      if (origin === window.origin && data && Object.hasOwn(all, data.kind)) dispatch(all, data);
    });
    this.send({ kind: 'ready' });
  }

  send(message: ToExtension): void {
    this.api.postMessage(message);
  }

  /** Rejects with a message for people, and when `signal` aborts. */
  query<Asked extends WebviewQuery>(
    query: Asked,
    signal?: AbortSignal,
    onProgress?: (fraction: number) => void,
  ): Promise<Answered<QueryResult<Asked['kind']>>> {
    const ticket = ++this.lastTicket;
    const cancel = (): void => {
      this.queries.get(ticket)?.reject(new Error('It was cancelled.'));
      this.send({ kind: 'cancel', ticket });
    };
    signal?.addEventListener('abort', cancel);
    return new Promise<Answered<QueryResult<Asked['kind']>>>((resolve, reject) => {
      this.queries.set(ticket, { resolve, reject, onProgress });
      this.send({ kind: 'query', ticket, query });
    }).finally(() => {
      this.queries.delete(ticket);
      signal?.removeEventListener('abort', cancel);
    });
  }
}
