import { existsSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { chromium } from 'playwright-core';
import { projectRoot } from './paths';
import { run } from './run';

/** The shell comes first, since it takes less of the processor. */
const NAMES = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'microsoft-edge',
];
const MAC_PATHS = ['Google Chrome', 'Microsoft Edge', 'Chromium'].map(
  (name) => `/Applications/${name}.app/Contents/MacOS/${name}`,
);
const DEBIAN_PACKAGES = ['chromium-headless-shell', 'fonts-dejavu-core', 'fonts-liberation'];

function findBrowser(): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = NAMES.flatMap((name) => folders.map((folder) => join(folder, name)));
  return [...onPath, ...MAC_PATHS, chromium.executablePath()].find(existsSync);
}

/** Not on Ubuntu, whose package only points to a snap. */
function canInstallFromDebian(): boolean {
  return process.getuid?.() === 0 && existsSync('/etc/dpkg/origins/debian') && !existsSync('/etc/dpkg/origins/ubuntu');
}

function installFromDebian(): void {
  console.log("No browser was found. Installing Debian's Chromium.");
  const env = { DEBIAN_FRONTEND: 'noninteractive' };
  run('apt-get', ['update', '-qq'], projectRoot, env);
  run('apt-get', ['install', '-qq', '--no-install-recommends', ...DEBIAN_PACKAGES], projectRoot, env);
}

function installFromPlaywright(): void {
  console.log("No browser was found. Downloading Playwright's Chromium.");
  const program = join(dirname(require.resolve('playwright-core/package.json')), 'cli.js');
  run(process.execPath, [program, 'install', '--no-shell', 'chromium'], projectRoot);
}

/** Installs a browser unless there is one, and returns its path. */
export function installBrowser(): string {
  const present = process.env.EDGEWISE_BROWSER ?? findBrowser();
  if (present) return present;
  const advice =
    'No browser could be installed. Install Chrome, Edge or Chromium, or set EDGEWISE_BROWSER to its path.';
  try {
    if (canInstallFromDebian()) installFromDebian();
    else installFromPlaywright();
  } catch (cause) {
    throw new Error(advice, { cause });
  }
  const installed = findBrowser();
  if (!installed) throw new Error(advice);
  return installed;
}
