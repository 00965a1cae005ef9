// npm test [-- SUITE... FILE... --grep PATTERN --no-build]
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { availableParallelism, constants, setPriority } from 'node:os';
import { join, resolve, sep } from 'node:path';
import { parseArgs } from 'node:util';
import { cacheFolder, projectRoot } from './paths';
import { run } from './run';
import type { Tally } from './tally-reporter';

const SUITES = ['unit', 'stress', 'package', 'host', 'browser'] as const;
type Suite = (typeof SUITES)[number];

interface Run {
  readonly specs: string[];
  readonly grep: string | undefined;
  /** A run in the background collects its output here, and leaves the processor to VS Code first. */
  readonly held?: Buffer[];
}

const testFolder = join(projectRoot, 'test');
const tallyFileOf = (suite: Suite): string => join(cacheFolder, `tally-${process.pid}-${suite}.json`);

function suiteOf(spec: string): Suite {
  const isIn = (...folder: string[]): boolean => spec.startsWith(join(testFolder, ...folder) + sep);
  if (isIn('vscode', 'host')) return 'host';
  if (isIn('vscode')) return 'browser';
  if (isIn('package')) return 'package';
  return spec.endsWith('.stress.test.ts') ? 'stress' : 'unit';
}

/** The spec files that the arguments name, each a suite, a folder or a file. No argument names them all. */
function chooseSpecs(names: string[]): string[] {
  const all = readdirSync(testFolder, { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith('.test.ts'))
    .map((path) => join(testFolder, path))
    .sort();
  const named = names.flatMap((name) => {
    const specs = all.filter((spec) => suiteOf(spec) === name || (spec + sep).startsWith(resolve(name) + sep));
    if (specs.length === 0) throw new Error(`"${name}" is no suite (${SUITES.join(', ')}) and holds no test file.`);
    return specs;
  });
  return names.length > 0 ? [...new Set(named)] : all;
}

function build(specs: string[]): void {
  const suites = new Set(specs.map(suiteOf));
  console.log('Building');
  run('npm', ['run', suites.has('package') ? 'prepare' : 'build'], projectRoot);
  if (suites.has('package') || suites.has('browser')) run('npm', ['exec', 'tsx', 'scripts/package.ts'], projectRoot);
}

async function runMocha(suite: Suite, { specs, grep, held }: Run): Promise<boolean> {
  const args = [require.resolve('mocha/bin/mocha.js'), '--reporter', join(__dirname, 'tally-reporter.ts'), ...specs];
  if (grep) args.push('--grep', grep);
  const jobs = Math.min(specs.length, availableParallelism());
  const isOffline = suite === 'unit' || suite === 'stress';
  if (isOffline && jobs > 1) args.push('--parallel', `--jobs=${jobs}`);
  const env: NodeJS.ProcessEnv = { ...process.env, EDGEWISE_BUILT: 'true', EDGEWISE_TALLY: tallyFileOf(suite) };
  // Extra certificates can double the start of Node, and these suites start it for every command.
  if (isOffline) delete env.NODE_EXTRA_CA_CERTS;
  const mocha = spawn(process.execPath, args, { cwd: projectRoot, env, stdio: held ? 'pipe' : 'inherit' });
  if (held) {
    setPriority(mocha.pid!, constants.priority.PRIORITY_LOW);
    for (const output of [mocha.stdout!, mocha.stderr!]) output.on('data', (chunk: Buffer) => held.push(chunk));
  }
  const [status] = await once(mocha, 'close');
  return status === 0;
}

function print({ held }: Run, text: string): void {
  if (held) held.push(Buffer.from(text));
  else process.stdout.write(text);
}

async function succeeds(suite: Suite, own: Run): Promise<boolean> {
  if (suite === 'host') {
    const { runHostSuite } = await import('../test/vscode/harness/host-suite');
    return runHostSuite(own.specs, own.grep, tallyFileOf(suite), (line) => print(own, `${line}\n`));
  }
  // Before the suite starts, so that no test's time limit covers a download.
  if (suite === 'browser') {
    (await import('./install-browser')).installBrowser();
    (await import('./code-server/install')).installCodeServer();
  }
  return runMocha(suite, own);
}

/** A suite that breaks off without a failing test counts as one failure. */
async function runSuite(suite: Suite, own: Run): Promise<Tally> {
  print(own, `\n== ${suite} tests\n`);
  const succeeded = await succeeds(suite, own).catch((error) => console.error(error));
  const tallyFile = tallyFileOf(suite);
  const brokenOff = [`The ${suite} suite broke off.`];
  if (!existsSync(tallyFile)) return { passed: 0, failures: brokenOff };
  const { passed, failures } = JSON.parse(readFileSync(tallyFile, 'utf8')) as Tally;
  rmSync(tallyFile);
  return { passed, failures: succeeded || failures.length > 0 ? failures : brokenOff };
}

async function runInTurn({ specs, ...rest }: Run): Promise<Tally[]> {
  const tallies = [];
  for (const suite of SUITES) {
    const own = specs.filter((spec) => suiteOf(spec) === suite);
    if (own.length > 0) tallies.push(await runSuite(suite, { specs: own, ...rest }));
  }
  return tallies;
}

/** The browser suite takes as long as all the others, and keeps only one core busy, so they run behind it. */
async function runAll(specs: string[], grep: string | undefined): Promise<Tally[]> {
  const inBrowser = specs.filter((spec) => suiteOf(spec) === 'browser');
  const others = specs.filter((spec) => !inBrowser.includes(spec));
  const held: Buffer[] = [];
  const tallies = await Promise.all([
    runInTurn({ specs: others, grep, held: inBrowser.length > 0 ? held : undefined }),
    runInTurn({ specs: inBrowser, grep }),
  ]);
  process.stdout.write(Buffer.concat(held));
  return tallies.flat();
}

async function main(): Promise<void> {
  const options = { grep: { type: 'string' }, 'no-build': { type: 'boolean' } } as const;
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  const specs = chooseSpecs(positionals);
  mkdirSync(cacheFolder, { recursive: true });
  if (!values['no-build']) build(specs);

  const tallies = await runAll(specs, values.grep);
  const passed = tallies.reduce((sum, tally) => sum + tally.passed, 0);
  const failures = tallies.flatMap((tally) => tally.failures);
  // A suite's own report of them may lie thousands of lines further up.
  for (const failure of failures) console.log(`FAILED: ${failure}`);
  console.log(`${passed} passed, ${failures.length} failed`);
  process.exitCode = failures.length > 0 || passed === 0 ? 1 : 0;
}

main().catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
