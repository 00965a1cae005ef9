import { parentPort } from 'node:worker_threads';
import type { Job } from './messages';
import { startWork } from './work';

const work = startWork((report) => parentPort!.postMessage(report));
parentPort!.on('message', (job: Job) => void work(job));
