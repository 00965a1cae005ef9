import assert from 'node:assert/strict';
import { mock } from 'node:test';
import { LayoutOverrun, Layouts } from '../../src/preview/layout/layouts';

class FakeWorker {
  jobs: string[] = [];
  isEnded = false;
  onmessage;
  onerror;

  postMessage({ job }) {
    this.jobs.push(job.dot);
  }

  terminate() {
    this.isEnded = true;
  }

  say(data) {
    this.onmessage({ data });
  }

  finish() {
    this.say({ kind: 'done', figure: `figure of ${this.jobs.at(-1)}` });
  }
}

describe('Layouts', () => {
  let workers: FakeWorker[];
  let layouts: Layouts;
  const run = (dot: string, limitMs?: number) => layouts.run({ job: { dot } }, limitMs);

  beforeEach(() => {
    mock.timers.enable({ apis: ['setTimeout'] });
    workers = [];
    layouts = new Layouts(() => workers[workers.push(new FakeWorker()) - 1]);
  });
  afterEach(() => mock.timers.reset());

  async function expectNextDrawsInNewWorker() {
    const next = run('next');
    workers[1].finish();
    assert.equal(await next, 'figure of next');
    assert.deepEqual(
      workers.map(({ isEnded }) => isEnded),
      [true, false],
    );
  }

  it('keeps a worker that finishes an outdated job soon, and skips the jobs between', async () => {
    const results = ['a', 'b', 'c'].map((dot) => run(dot));
    workers[0].finish();
    workers[0].finish();
    mock.timers.tick(60_000);
    assert.deepEqual(await Promise.all(results), [undefined, undefined, 'figure of c']);
    assert.deepEqual(
      workers.map(({ jobs, isEnded }) => [jobs, isEnded]),
      [[['a', 'c'], false]],
    );
  });

  it('ends a slow outdated job, and never takes its figure for the newer one', async () => {
    const results = [run('slow'), run('new')];
    mock.timers.tick(1000);
    workers[0].finish();
    workers[1].finish();
    assert.deepEqual(await Promise.all(results), [undefined, 'figure of new']);
    assert.ok(workers[0].isEnded);
  });

  it('ends a cancelled job', async () => {
    const result = run('slow');
    layouts.cancel();
    mock.timers.tick(1000);
    assert.equal(await result, undefined);
    await expectNextDrawsInNewWorker();
  });

  it('ends a job that overruns, without counting the time that Graphviz took to load', async () => {
    const result = run('slow', 500);
    mock.timers.tick(5000);
    workers[0].say({ kind: 'started' });
    mock.timers.tick(499);
    assert.equal(workers[0].isEnded, false);
    mock.timers.tick(1);
    await assert.rejects(result, LayoutOverrun);
    await expectNextDrawsInNewWorker();
  });

  it('replaces a worker that crashes', async () => {
    const result = run('a');
    workers[0].onerror({ message: 'Out of memory' });
    await assert.rejects(result, /The layout worker stopped\. Out of memory/);
    await expectNextDrawsInNewWorker();
  });

  it('replaces a worker in which Graphviz has failed', async () => {
    const result = run('a');
    workers[0].say({ kind: 'failed', reason: 'No memory.' });
    await assert.rejects(result, /No memory\./);
    await expectNextDrawsInNewWorker();
  });

  it('retires workers in turn over 2,000 jobs, and after one large job', async () => {
    for (let count = 0; count < 2000; count++) {
      const result = run(`job ${count}`);
      workers.at(-1)!.finish();
      assert.equal(await result, `figure of job ${count}`);
    }
    assert.equal(Math.max(...workers.map(({ jobs }) => jobs.length)), 250);
    assert.equal(workers.filter(({ isEnded }) => !isEnded).length, 1);
    const last = workers.at(-1)!;
    void run('x'.repeat(5_000_000));
    last.finish();
    assert.ok(last.isEnded);
  });
});
