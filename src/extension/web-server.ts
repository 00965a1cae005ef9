import { BrowserMessageReader, BrowserMessageWriter, type MessageTransports } from 'vscode-languageclient/browser';
import type { RelayEvent, RelayRequest } from '../server/worker-relay';

/** The language server as a web worker, with the workers that it asks for. */
export class WebServer {
  private server: Worker | undefined;
  private readonly workers = new Map<number, Worker>();

  constructor(private readonly urlOf: (bundle: string) => string) {}

  /** Starts a new server in place of any earlier one. */
  start(): MessageTransports {
    this.dispose();
    const server = (this.server = new Worker(this.urlOf('server.js')));
    const { port1, port2 } = new MessageChannel();
    server.onmessage = ({ data }: MessageEvent<RelayRequest>) => this.relay(server, data);
    server.postMessage({ kind: 'connect', port: port2 } satisfies RelayEvent, [port2]);
    return { reader: new BrowserMessageReader(port1), writer: new BrowserMessageWriter(port1) };
  }

  dispose(): void {
    this.server?.terminate();
    for (const worker of this.workers.values()) worker.terminate();
    this.workers.clear();
  }

  private relay(server: Worker, request: RelayRequest): void {
    const { id } = request;
    if (request.kind === 'post') return this.workers.get(id)?.postMessage(request.message);
    if (request.kind === 'terminate') {
      this.workers.get(id)?.terminate();
      this.workers.delete(id);
      return;
    }
    const tell = (event: RelayEvent): void => server.postMessage(event);
    // A worker can find no file beside its own, so its name tells it where Graphviz is.
    const worker = new Worker(this.urlOf('analysis-worker.js'), { name: this.urlOf('../graphviz.js') });
    worker.onmessage = ({ data }: MessageEvent<unknown>) => tell({ kind: 'message', id, message: data });
    worker.onerror = ({ message }) => tell({ kind: 'failure', id, reason: message || 'It could not be started.' });
    this.workers.set(id, worker);
  }
}
