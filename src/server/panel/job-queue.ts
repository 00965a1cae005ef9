import type { CancellationToken } from 'vscode-languageserver';
import type { WorkerHandle } from '../context';
import type { Job, Report } from '../worker/messages';

export interface JobRequest {
  /** Called when the job's turn has come, with the worker that will do it. */
  makeJob(worker: WorkerHandle): Job;
  readonly token?: CancellationToken;
  readonly onProgress?: (fraction: number) => void;
  /** How long the job may run without an answer or a report of progress. */
  readonly timeoutMs?: number;
}

interface Entry extends JobRequest {
  resolve(result: unknown): void;
  reject(error: Error): void;
}

/** A cancelled job that has run for less than this may finish, since a new worker must read the graph again. */
const GRACE_MS = 1000;

/** Gives a worker one job at a time, and replaces it when it fails, overruns, or is busy with a job that nobody wants. */
export class JobQueue {
  private worker: WorkerHandle | undefined;
  private readonly waiting = new Set<Entry>();
  private running: { entry: Entry; since: number; timer?: ReturnType<typeof setTimeout> } | undefined;
  private idleTimer: ReturnType<typeof setTimeout> | undefined;

  /** With `idleMs`, a worker that has had nothing to do for so long is ended. */
  constructor(
    private readonly spawn: () => WorkerHandle,
    private readonly idleMs?: number,
  ) {}

  /** Rejects with a message for people. */
  run<Result>(request: JobRequest): Promise<Result> {
    return new Promise((resolve, reject) => {
      const entry: Entry = { ...request, resolve, reject };
      this.waiting.add(entry);
      if (request.token?.isCancellationRequested) return this.cancel(entry);
      request.token?.onCancellationRequested(() => this.cancel(entry));
      this.startNext();
    });
  }

  /** Ends the worker and its job. The next job gets a new one. */
  replaceWorker(reason: string): void {
    this.worker?.terminate();
    this.worker = undefined;
    this.finish((entry) => entry.reject(new Error(reason)));
  }

  /** Ends the worker unless a job comes within this time. One that is busy is ended at once. */
  retireAfter(ms: number): void {
    clearTimeout(this.idleTimer);
    if (this.running) this.replaceWorker('It was cancelled.');
    else if (this.worker) this.idleTimer = setTimeout(() => this.replaceWorker(''), ms);
  }

  private cancel(entry: Entry): void {
    const reason = 'It was cancelled.';
    entry.reject(new Error(reason));
    this.waiting.delete(entry);
    if (this.running?.entry === entry) this.endAfter(GRACE_MS - (Date.now() - this.running.since), reason);
  }

  private renewTimeout({ timeoutMs, token }: Entry): void {
    if (!timeoutMs || token?.isCancellationRequested) return;
    this.endAfter(timeoutMs, `It was ended after ${timeoutMs / 1000} seconds without progress.`);
  }

  private endAfter(ms: number, reason: string): void {
    clearTimeout(this.running!.timer);
    this.running!.timer = setTimeout(() => this.replaceWorker(reason), Math.max(0, ms));
  }

  private startNext(): void {
    if (this.running) return;
    clearTimeout(this.idleTimer);
    const [entry] = this.waiting;
    if (!entry) {
      if (this.idleMs) this.retireAfter(this.idleMs);
      return;
    }
    this.waiting.delete(entry);
    this.running = { entry, since: Date.now() };
    this.renewTimeout(entry);
    try {
      const worker = (this.worker ??= this.newWorker());
      worker.post(entry.makeJob(worker));
    } catch (error) {
      this.replaceWorker(error instanceof Error ? error.message : String(error));
    }
  }

  private newWorker(): WorkerHandle {
    const worker = this.spawn();
    worker.onMessage((report) => this.worker === worker && this.receive(report as Report));
    worker.onFailure((reason) => this.worker === worker && this.replaceWorker(`The worker stopped. ${reason}`));
    return worker;
  }

  private receive(report: Report): void {
    if (report.kind === 'progress') this.progress(report.fraction);
    else if (report.kind === 'done') this.finish((entry) => entry.resolve(report.result));
    else if (report.kind === 'refused') this.finish((entry) => entry.reject(new Error(report.reason)));
    else this.replaceWorker(report.reason);
  }

  private progress(fraction: number): void {
    if (!this.running) return;
    this.renewTimeout(this.running.entry);
    this.running.entry.onProgress?.(fraction);
  }

  private finish(settle: (entry: Entry) => void): void {
    if (this.running) {
      clearTimeout(this.running.timer);
      settle(this.running.entry);
    }
    this.running = undefined;
    this.startNext();
  }
}
