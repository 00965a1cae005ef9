import type { Outline } from '../../drawing/authored-names';
import type { LayoutJob } from '../../drawing/graphviz';
import type { Figure } from '../../drawing/figure';

export interface LayoutRequest {
  readonly job: LayoutJob;
  readonly outline?: Outline;
}

export type LayoutReport =
  /** Graphviz has loaded, so the time from now on is the layout's own. */
  | { readonly kind: 'started' }
  | { readonly kind: 'done'; readonly figure: Figure }
  | { readonly kind: 'failed'; readonly reason: string };

export type LayoutWorker = Pick<Worker, 'postMessage' | 'terminate' | 'onmessage' | 'onerror'>;

export class LayoutOverrun extends Error {}

/** The memory of wasm never shrinks and Graphviz leaks a little, so a worker is replaced once it has done this much. */
const MAX_JOBS = 250;
const MAX_CHARACTERS = 4_000_000;
/** An outdated job gets this long to finish, since that is cheaper than a new worker. */
const GRACE_MS = 150;

interface Task {
  readonly request: LayoutRequest;
  readonly limitMs: number;
  resolve(figure: Figure | undefined): void;
  reject(error: Error): void;
}

/** Runs one layout at a time in a worker, which is replaced when it fails, overruns or is busy with an outdated job. */
export class Layouts {
  private worker: { readonly handle: LayoutWorker; jobs: number; characters: number } | undefined;
  private running: Task | undefined;
  private wanted: Task | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly spawn: () => LayoutWorker) {}

  /** Starts a worker ahead of its first job. */
  warmUp(): NonNullable<Layouts['worker']> {
    if (this.worker) return this.worker;
    const handle = this.spawn();
    const isCurrent = (): boolean => this.worker?.handle === handle;
    handle.onmessage = ({ data }: MessageEvent<LayoutReport>) => isCurrent() && this.receive(data);
    handle.onerror = ({ message }) =>
      isCurrent() && this.fail(new Error(`The layout worker stopped. ${message ?? ''}`));
    return (this.worker = { handle, jobs: 0, characters: 0 });
  }

  /** Gives undefined if the job is cancelled or a newer one takes its place. Rejects with a message for people. */
  run(request: LayoutRequest, limitMs = Infinity): Promise<Figure | undefined> {
    this.cancel();
    return new Promise((resolve, reject) => {
      this.wanted = { request, limitMs, resolve, reject };
      this.startWanted();
    });
  }

  cancel(): void {
    if (this.running && this.running === this.wanted) this.failAfter(GRACE_MS, new Error('It was outdated.'));
    this.wanted?.resolve(undefined);
    this.wanted = undefined;
  }

  private startWanted(): void {
    if (this.running || !this.wanted) return;
    const { request } = (this.running = this.wanted);
    try {
      const worker = this.warmUp();
      worker.jobs++;
      worker.characters += request.job.dot.length;
      worker.handle.postMessage(request);
    } catch (error) {
      this.fail(new Error(`The layout worker could not be started. ${String(error)}`));
    }
  }

  private receive(report: LayoutReport): void {
    const { running, worker } = this;
    if (report.kind === 'failed') return this.fail(new Error(report.reason));
    if (report.kind === 'done') {
      running?.resolve(report.figure);
      if (worker!.jobs >= MAX_JOBS || worker!.characters >= MAX_CHARACTERS) this.dropWorker();
      this.finish();
      this.warmUp();
    } else if (running && running === this.wanted && running.limitMs < 2 ** 31) {
      this.failAfter(running.limitMs, new LayoutOverrun());
    }
  }

  private failAfter(ms: number, error: Error): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      this.fail(error);
      this.warmUp();
    }, ms);
  }

  private fail(error: Error): void {
    this.running?.reject(error);
    this.dropWorker();
    this.finish();
  }

  private dropWorker(): void {
    this.worker?.handle.terminate();
    this.worker = undefined;
  }

  private finish(): void {
    clearTimeout(this.timer);
    if (this.wanted === this.running) this.wanted = undefined;
    this.running = undefined;
    this.startWanted();
  }
}
