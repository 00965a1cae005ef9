import { writeFileSync } from 'node:fs';
import Mocha from 'mocha';

export interface Tally {
  readonly passed: number;
  /** One line for each: the test, the start of its message, and where in the tests it was thrown. */
  readonly failures: readonly string[];
}

function lineOf(test: Mocha.Test, { message, stack }: Error): string {
  const places = stack?.match(/\btest\/[\w./-]+:\d+/g) ?? [];
  return [test.fullTitle(), String(message).replace(/\s+/g, ' ').slice(0, 300), ...places].join(' | ');
}

/** Mocha's spec reporter, which also leaves a tally in the file that EDGEWISE_TALLY names. */
export default class TallyReporter extends Mocha.reporters.Spec {
  constructor(runner, options) {
    super(runner, options);
    const failures: string[] = [];
    runner.on('fail', (test, error) => failures.push(lineOf(test, error)));
    runner.once('end', () => {
      const tally: Tally = { passed: runner.stats.passes, failures };
      writeFileSync(process.env.EDGEWISE_TALLY!, JSON.stringify(tally));
    });
  }
}
