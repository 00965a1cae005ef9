import { Refusal } from '../../analyses/analysis';
import type { Progress } from '../../core/progress';
import { readGraph } from '../../formats';
import { editJob } from '../editing/offers';
import { GraphQueries } from './graph-queries';
import type { Job, Report } from './messages';
import { convert, drawFence } from './text-jobs';

const MS_BETWEEN_REPORTS = 100;

/** Returns what a worker does with each message. */
export function startWork(report: (report: Report) => void): (job: Job) => Promise<void> {
  let queries: GraphQueries | undefined;
  let reportedAt = 0;
  const progress: Progress = (fraction) => {
    if (Date.now() - reportedAt < MS_BETWEEN_REPORTS) return;
    reportedAt = Date.now();
    report({ kind: 'progress', fraction });
  };

  const run = (job: Job): unknown => {
    if (job.kind === 'fence') return drawFence(job.params);
    if (job.kind === 'edit') return editJob(job.params, progress);
    if (job.kind === 'convert') return convert(job.params);
    if (job.source) {
      // Let go of the old graph first, so that two are never held at once.
      queries = undefined;
      queries = new GraphQueries(
        readGraph(job.source.text, { ...job.context?.choices, fileName: job.source.fileName }),
        progress,
      );
    }
    return queries![job.query.kind](job.query as never);
  };

  return async (job) => {
    reportedAt = Date.now();
    try {
      report({ kind: 'done', result: await run(job) });
    } catch (error) {
      const reason = error instanceof Error ? error.message : String(error);
      report({ kind: error instanceof Refusal ? 'refused' : 'failed', reason });
    }
  };
}
