import type { Webview } from 'vscode';
import { dispatch, type Handlers, type PictureFormat, type ToExtension, type ToWebview } from '../../protocol/webview';
import { isToExtension } from '../../protocol/webview-checks';
import { reasonOf, showProblem } from '../messages';

export type PanelHandlers = Omit<Handlers<ToExtension>, 'rendered'>;

/** Checks what a webview says, and holds back what it is told until it has loaded. */
export class WebviewLink {
  private waiting: ToWebview[] | undefined = [];
  private readonly renders = new Map<number, (bytes: Uint8Array | undefined, problem?: string) => void>();
  private lastTicket = 0;
  private isClosed = false;

  constructor(
    private readonly webview: Webview,
    handlers: PanelHandlers,
  ) {
    const all: Handlers<ToExtension> = {
      ...handlers,
      ready: async (message) => {
        const waiting = this.waiting;
        this.waiting = undefined;
        // A webview loads again when its tab is moved to another window.
        if (!waiting) this.endRenders();
        await handlers.ready(message);
        waiting?.forEach((each) => this.post(each));
      },
      rendered: ({ ticket, bytes, problem }) => this.renders.get(ticket)?.(bytes, problem),
    };
    webview.onDidReceiveMessage(async (message: unknown) => {
      try {
        if (!isToExtension(message)) throw new Error('The preview sent a message that is not valid. It was ignored.');
        await dispatch(all, message);
      } catch (error) {
        void showProblem(reasonOf(error));
      }
    });
  }

  get isReady(): boolean {
    return !this.waiting;
  }

  post(message: ToWebview): void {
    if (this.waiting) this.waiting.push(message);
    else if (!this.isClosed) void this.webview.postMessage(message);
  }

  /** The picture as a file, once it is drawn. */
  render(format: PictureFormat): Promise<Uint8Array> {
    const ticket = ++this.lastTicket;
    return new Promise<Uint8Array>((resolve, reject) => {
      this.renders.set(ticket, (bytes, problem) => (bytes ? resolve(bytes) : reject(new Error(problem))));
      if (this.isClosed) this.endRenders();
      this.post({ kind: 'render', ticket, format });
    }).finally(() => this.renders.delete(ticket));
  }

  close(): void {
    this.isClosed = true;
    this.endRenders();
  }

  private endRenders(): void {
    for (const settle of this.renders.values()) settle(undefined, 'The preview was closed.');
  }
}
