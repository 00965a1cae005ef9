import assert from 'node:assert/strict';
import { mock } from 'node:test';
import { CancellationTokenSource } from 'vscode-languageserver/node';
import { JobQueue } from '../../../src/server/panel/job-queue';

/** A queue whose workers do only what the test tells them to. */
function setUp(idleMs = undefined) {
  const workers = [];
  const queue = new JobQueue(() => {
    const worker = {
      jobs: [],
      isEnded: false,
      post: (job) => worker.jobs.push(job),
      onMessage: (listener) => (worker.report = listener),
      onFailure: (listener) => (worker.fail = listener),
      terminate: () => (worker.isEnded = true),
      answer: (result) => worker.report({ kind: 'done', result }),
    };
    workers.push(worker);
    return worker;
  }, idleMs);
  const run = (job, request = {}) => queue.run({ makeJob: () => job, ...request }).catch(({ message }) => message);
  return { workers, run };
}

describe('the queue of jobs', () => {
  beforeEach(() => mock.timers.enable({ apis: ['setTimeout', 'Date'] }));
  afterEach(() => mock.timers.reset());

  it('gives one worker one job at a time, and never a cancelled one', async () => {
    const { workers, run } = setUp();
    const source = new CancellationTokenSource();
    const results = [run('a'), run('b', { token: source.token }), run('c')];
    source.cancel();
    assert.deepEqual(workers[0].jobs, ['a']);
    workers[0].report({ kind: 'refused', reason: 'No.' });
    workers[0].answer('C');
    assert.deepEqual(await Promise.all(results), ['No.', 'It was cancelled.', 'C']);
    assert.deepEqual(
      workers.map(({ jobs }) => jobs),
      [['a', 'c']],
    );
  });

  it('replaces a worker that fails, and takes no late answer from it', async () => {
    const { workers, run } = setUp();
    const results = [run('a'), run('b'), run('c')];
    workers[0].fail('It ran out of memory.');
    workers[0].answer('late');
    workers[1].report({ kind: 'failed', reason: 'It threw.' });
    workers[2].answer('C');
    assert.deepEqual(await Promise.all(results), ['The worker stopped. It ran out of memory.', 'It threw.', 'C']);
    assert.deepEqual(
      workers.map(({ isEnded }) => isEnded),
      [true, true, false],
    );
  });

  it('ends a job that overruns, counting from its last progress', async () => {
    const { workers, run } = setUp();
    const result = run('a', { timeoutMs: 5000 });
    mock.timers.tick(4000);
    workers[0].report({ kind: 'progress', fraction: 0.5 });
    mock.timers.tick(4999);
    assert.equal(workers[0].isEnded, false);
    mock.timers.tick(1);
    assert.deepEqual([await result, workers[0].isEnded], ['It was ended after 5 seconds without progress.', true]);
  });

  it('lets a cancelled job finish within a second, and ends it then, progress or not', () => {
    for (const finishes of [true, false]) {
      const { workers, run } = setUp();
      const source = new CancellationTokenSource();
      run('a', { token: source.token, timeoutMs: 5000 });
      source.cancel();
      mock.timers.tick(900);
      workers[0].report(finishes ? { kind: 'done' } : { kind: 'progress', fraction: 0.5 });
      mock.timers.tick(100);
      assert.equal(workers[0].isEnded, !finishes);
    }
  });

  it('lets an idle worker go', () => {
    const { workers, run } = setUp(1000);
    run('a');
    mock.timers.tick(2000);
    workers[0].answer('A');
    assert.equal(workers[0].isEnded, false);
    mock.timers.tick(1000);
    run('b');
    assert.deepEqual(
      workers.map(({ isEnded }) => isEnded),
      [true, false],
    );
  });
});
