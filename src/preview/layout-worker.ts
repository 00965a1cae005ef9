import { layOut, loadGraphviz } from '../drawing/graphviz';
import { readFigure } from '../drawing/figure';
import type { LayoutReport, LayoutRequest } from './layout/layouts';

const report = (message: LayoutReport): void => self.postMessage(message);

// A failure to load shows again in the first job.
loadGraphviz().catch(() => undefined);

self.onmessage = async ({ data: { job, outline } }: MessageEvent<LayoutRequest>) => {
  try {
    await loadGraphviz();
    report({ kind: 'started' });
    report({ kind: 'done', figure: readFigure(await layOut(job), outline) });
  } catch (error) {
    report({ kind: 'failed', reason: error instanceof Error ? error.message : String(error) });
  }
};
