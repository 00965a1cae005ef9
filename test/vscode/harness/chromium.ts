import { chromium, type Browser } from 'playwright-core';
import { installBrowser } from '../../../scripts/install-browser';

const OFFLINE = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1',
];

/** Starts a headless browser that can reach only this machine. */
export async function launchBrowser(): Promise<Browser> {
  // Chromium refuses to start as root with its sandbox on.
  return chromium.launch({
    executablePath: installBrowser(),
    args: OFFLINE,
    chromiumSandbox: process.getuid?.() !== 0,
  });
}
