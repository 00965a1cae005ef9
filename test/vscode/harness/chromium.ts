import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, dirname, join } from 'node:path';
import { chromium, type Browser } from 'playwright-core';
import { installCodeServer } from '../../../scripts/code-server/install';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'microsoft-edge'];
const MAC_PATHS = ['Google Chrome', 'Microsoft Edge', 'Chromium'].map(
  (name) => `/Applications/${name}.app/Contents/MacOS/${name}`,
);

const OFFLINE = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1',
];

function installedBrowser(): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = NAMES.flatMap((name) => folders.map((folder) => join(folder, name)));
  return [...onPath, ...MAC_PATHS].find(existsSync);
}

/** The browser inside an npm package, with the NSS libraries that a bare Linux lacks. */
async function packagedBrowser() {
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    throw new Error('No browser was found. Install Chrome, Edge or Chromium, or set EDGEWISE_BROWSER to its path.');
  }
  const load = createRequire(join(installCodeServer(), 'package.json'));
  const build = dirname(load.resolve('@sparticuz/chromium'));
  const executablePath: string = await load('@sparticuz/chromium').executablePath();
  const unpacked: string = await load(join(build, 'lambdafs.cjs')).inflate(join(build, '../../bin/al2023.tar.br'));
  const env = { LD_LIBRARY_PATH: join(unpacked, 'lib'), FONTCONFIG_PATH: join(dirname(executablePath), 'fonts') };
  return { executablePath, env: { ...process.env, ...env } };
}

/** Starts a headless browser that can reach only this machine. */
export async function launchBrowser(): Promise<Browser> {
  const chosen = process.env.EDGEWISE_BROWSER ?? installedBrowser() ?? 'packaged';
  const program = chosen === 'packaged' ? await packagedBrowser() : { executablePath: chosen };
  // Chromium refuses to start as root with its sandbox on.
  return chromium.launch({ ...program, args: OFFLINE, chromiumSandbox: process.getuid?.() !== 0 });
}
