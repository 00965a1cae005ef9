import { createHash } from 'node:crypto';
import { copyFileSync, existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { cacheFolder } from '../paths';
import { run } from '../run';

const QUIET = ['--ignore-scripts', '--no-audit', '--no-fund'];

/** Installs the packages of this folder's lock file unless they are there, and returns the folder that holds them. */
export function installCodeServer(): string {
  const folder = resolve(process.env.EDGEWISE_CODE_SERVER ?? join(cacheFolder, 'code-server'));
  const lock = createHash('sha256')
    .update(readFileSync(join(__dirname, 'package-lock.json')))
    .digest('hex');
  const stamp = join(folder, 'node_modules', '.installed');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === lock) return folder;

  console.log(`Installing code-server in ${folder}. This happens once.`);
  mkdirSync(folder, { recursive: true });
  for (const name of ['package.json', 'package-lock.json']) copyFileSync(join(__dirname, name), join(folder, name));
  run('npm', ['ci', ...QUIET], folder);

  // code-server's own install script would compile native modules that nothing here uses.
  const workbench = join(folder, 'node_modules', 'code-server', 'lib', 'vscode');
  run('npm', ['install', '--omit=dev', ...QUIET], workbench);
  symlinkSync(join(workbench, 'node_modules'), join(workbench, 'node_modules.asar'), 'junction');
  writeFileSync(stamp, lock);
  return folder;
}
