import { buildSync } from 'esbuild';
import { appendFileSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { format } from 'node:util';
import { cacheFolder, projectRoot } from '../../../scripts/paths';
import { QUIET_SETTINGS, scratchFolder, Session } from './session';

// VS Code gives a module the API of the extension in whose folder it lies, so the bundles stay inside the project.
const bundleFolder = join(cacheFolder, 'host-suite');
const extensionTestsPath = join(bundleFolder, 'host-entry.js');
const workbenchLog = join(bundleFolder, 'workbench.log');
// Sets mocha's report apart from the workbench's own chatter.
const REPORT_MARK = 'mocha|';
const LONGEST_RUN = 20 * 60_000;

/** Runs spec files with mocha inside a real extension host, and tells whether they passed. */
export async function runHostSuite(
  specs: string[],
  grep: string | undefined,
  tallyFile: string,
  report: (line: string) => void,
): Promise<boolean> {
  rmSync(bundleFolder, { recursive: true, force: true });
  buildSync({
    entryPoints: [join(__dirname, 'host-entry.ts'), ...specs],
    entryNames: '[name]',
    outdir: bundleFolder,
    bundle: true,
    platform: 'node',
    packages: 'external',
  });
  const files = specs.map((spec) => join(bundleFolder, basename(spec).replace(/\.ts$/, '.js')));
  const env = (mark: string) => ({
    EDGEWISE_HOST_SUITE: JSON.stringify({ files, grep, mark }),
    EDGEWISE_TALLY: tallyFile,
  });
  const host = process.env.EDGEWISE_VSCODE ?? 'embedded';
  if (host === 'desktop') return runInDesktop(env(''));
  if (host === 'embedded') return runInCodeServer(env(REPORT_MARK), report);
  throw new Error(`EDGEWISE_VSCODE is "${host}". It must be "desktop" or "embedded".`);
}

async function runInDesktop(extensionTestsEnv: Record<string, string>): Promise<boolean> {
  const { runTests } = await import('@vscode/test-electron');
  const scratch = scratchFolder();
  try {
    mkdirSync(join(scratch, 'User'));
    writeFileSync(join(scratch, 'User', 'settings.json'), JSON.stringify(QUIET_SETTINGS));
    const launchArgs = [join(scratch, 'workspace'), `--user-data-dir=${scratch}`, '--disable-extensions'];
    return (
      (await runTests({ extensionDevelopmentPath: projectRoot, extensionTestsPath, extensionTestsEnv, launchArgs })) ===
      0
    );
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

async function runInCodeServer(env: Record<string, string>, report: (line: string) => void): Promise<boolean> {
  const session = new Session();
  const { server } = session;
  try {
    server.writeSettings(QUIET_SETTINGS);
    await server.serve({ trusted: true }, env);
    const page = await session.newPage();
    let finish: (code: number) => void;
    const exitCode = new Promise<number>((resolve, reject) => {
      finish = resolve;
      page.on('crash', () => reject(new Error('The browser crashed.')));
      setTimeout(() => reject(new Error('The extension host never finished its tests.')), LONGEST_RUN).unref();
    });
    await page.exposeFunction('codeAutomationLog', (_type: string, args: unknown[]) => {
      const message = format(...args);
      if (message.startsWith(REPORT_MARK)) report(message.slice(REPORT_MARK.length));
      else appendFileSync(workbenchLog, `${message}\n`);
    });
    await page.exposeFunction('codeAutomationExit', (code: number) => finish(code));
    await page.goto(
      server.addressOf(session.folder, {
        extensionDevelopmentPath: server.uriOf(projectRoot),
        extensionTestsPath: server.uriOf(extensionTestsPath),
      }),
    );
    const passed = (await exitCode) === 0;
    if (!passed) report(`VS Code's own log: ${workbenchLog}`);
    return passed;
  } finally {
    await session.end();
  }
}
