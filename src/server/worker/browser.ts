import type { Job } from './messages';
import { startWork } from './work';

const work = startWork((report) => self.postMessage(report));
self.onmessage = ({ data }: MessageEvent<Job>) => work(data);
