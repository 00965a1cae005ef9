// npm test [-- SUITE... FILE... --grep PATTERN --no-build]
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join, resolve, sep } from 'node:path';
import { parseArgs } from 'node:util';
import { runHostSuite } from '../test/vscode/harness/host-suite';
import { installBrowser } from './install-browser';
import { cacheFolder, projectRoot } from './paths';
import { run } from './run';

interface Tally {
  passed: number;
  failed: number;
}

const SUITES = ['unit', 'package', 'host', 'browser'] as const;
type Suite = (typeof SUITES)[number];

const testFolder = join(projectRoot, 'test');
const tallyFile = join(cacheFolder, `tally-${process.pid}.json`);

function suiteOf(spec: string): Suite {
  const isIn = (...folder: string[]): boolean => spec.startsWith(join(testFolder, ...folder) + sep);
  if (isIn('vscode', 'host')) return 'host';
  if (isIn('vscode')) return 'browser';
  return isIn('package') ? 'package' : 'unit';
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

function runMocha(specs: string[], grep: string | undefined): boolean {
  const args = [require.resolve('mocha/bin/mocha.js'), '--reporter', join(__dirname, 'tally-reporter.ts'), ...specs];
  if (grep) args.push('--grep', grep);
  const env = { ...process.env, EDGEWISE_TALLY: tallyFile };
  return spawnSync(process.execPath, args, { cwd: projectRoot, env, stdio: 'inherit' }).status === 0;
}

/** A suite that breaks off without a failing test counts as one failure. */
async function runSuite(suite: Suite, specs: string[], grep: string | undefined): Promise<Tally> {
  console.log(`\n== ${suite} tests`);
  let succeeded = false;
  try {
    // Before the suite starts, so that no test's time limit covers a download.
    if (suite === 'browser') installBrowser();
    succeeded = suite === 'host' ? await runHostSuite(specs, grep, tallyFile) : runMocha(specs, grep);
  } catch (error) {
    console.error(error);
  }
  if (!existsSync(tallyFile)) return { passed: 0, failed: 1 };
  const { passed, failed } = JSON.parse(readFileSync(tallyFile, 'utf8')) as Tally;
  rmSync(tallyFile);
  return { passed, failed: succeeded ? failed : Math.max(failed, 1) };
}

async function main(): Promise<void> {
  const options = { grep: { type: 'string' }, 'no-build': { type: 'boolean' } } as const;
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  const specs = chooseSpecs(positionals);
  mkdirSync(cacheFolder, { recursive: true });
  if (!values['no-build']) {
    const needsVsix = specs.some((spec) => ['package', 'browser'].includes(suiteOf(spec)));
    console.log(needsVsix ? 'Building edgewise.vsix' : 'Building');
    run('npm', ['run', needsVsix ? 'package' : 'build'], projectRoot);
  }

  const total: Tally = { passed: 0, failed: 0 };
  for (const suite of SUITES) {
    const own = specs.filter((spec) => suiteOf(spec) === suite);
    if (own.length === 0) continue;
    const { passed, failed } = await runSuite(suite, own, values.grep);
    total.passed += passed;
    total.failed += failed;
  }
  console.log(`${total.passed} passed, ${total.failed} failed`);
  process.exitCode = total.failed > 0 || total.passed === 0 ? 1 : 0;
}

main().catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
