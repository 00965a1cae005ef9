import { BrowserMessageReader, BrowserMessageWriter, createConnection } from 'vscode-languageserver/browser';
import type { RelayEvent, RelayRequest } from '../protocol/worker-relay';
import type { WorkerHandle } from './context';
import { serve } from './serve';

interface Listeners {
  message?: (message: unknown) => void;
  failure?: (reason: string) => void;
}

const workers = new Map<number, Listeners>();
let lastId = 0;

function ask(request: RelayRequest): void {
  self.postMessage(request);
}

function spawnWorker(): WorkerHandle {
  const id = ++lastId;
  const listeners: Listeners = {};
  workers.set(id, listeners);
  ask({ kind: 'spawn', id });
  return {
    post: (message) => ask({ kind: 'post', id, message }),
    onMessage: (listener) => void (listeners.message = listener),
    onFailure: (listener) => void (listeners.failure = listener),
    terminate() {
      workers.delete(id);
      ask({ kind: 'terminate', id });
    },
  };
}

self.addEventListener('message', ({ data }: MessageEvent<RelayEvent>) => {
  if (data.kind === 'message') workers.get(data.id)?.message?.(data.message);
  else if (data.kind === 'failure') workers.get(data.id)?.failure?.(data.reason);
  else
    serve(
      (options) => createConnection(new BrowserMessageReader(data.port), new BrowserMessageWriter(data.port), options),
      spawnWorker,
    );
});
