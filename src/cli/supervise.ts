// Watches over work that holds up the thread and reports no progress, as a Graphviz layout does.
import { runInNewContext } from 'node:vm';
import { Worker } from 'node:worker_threads';
import type { Supervisor } from '../drawing/graphviz';

export interface Supervision {
  /** In seconds. */
  readonly timeout?: number;
  /** Show the time so far on standard error. */
  readonly showsTime?: boolean;
}

const CLEAR_LINE = '\r\x1b[K';
const [WORKING, WRITING, DONE] = [0, 1, 2];

/** Runs in a thread of its own, and writes to the descriptor, since streams need the main thread. */
const CLOCK = `
const { state, start } = require('node:worker_threads').workerData;
const { writeSync } = require('node:fs');
while (Atomics.wait(state, 0, ${WORKING}, 1000 - ((Date.now() - start) % 1000)) === 'timed-out') {
  if (Atomics.compareExchange(state, 0, ${WORKING}, ${WRITING}) !== ${WORKING}) break;
  try {
    writeSync(2, ${JSON.stringify(CLEAR_LINE)} + 'Laying out… ' + Math.round((Date.now() - start) / 1000) + ' s');
  } finally {
    Atomics.store(state, 0, ${WORKING});
  }
}`;

/** `clear` takes the time off the terminal again. */
export function supervisor({ timeout, showsTime }: Supervision, clear: (text: string) => void): Supervisor {
  return (work) => {
    const stopClock = showsTime ? startClock() : undefined;
    try {
      return timeout === undefined ? work() : within(timeout, work);
    } finally {
      stopClock?.();
      if (showsTime) clear(CLEAR_LINE);
    }
  };
}

function startClock(): () => void {
  const state = new Int32Array(new SharedArrayBuffer(4));
  const worker = new Worker(CLOCK, { eval: true, workerData: { state, start: Date.now() } });
  // The picture does not depend on the clock.
  worker.on('error', () => undefined).unref();
  return () => {
    while (Atomics.compareExchange(state, 0, WORKING, DONE) === WRITING);
    Atomics.notify(state, 0);
  };
}

/** A script's timeout also ends the WebAssembly that it has called. */
function within<Result>(seconds: number, work: () => Result): Result {
  try {
    return runInNewContext('work()', { work }, { timeout: Math.min(2 ** 31 - 1, Math.ceil(1000 * seconds)) }) as Result;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
    const advice = 'Allow more time with --timeout, or try --engine sfdp, which is the quickest.';
    throw new Error(`The layout was ended after ${seconds} s. ${advice}`, { cause: error });
  }
}
