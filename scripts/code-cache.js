// Writes V8's bytecode for the command line's bundles, which src/cli/launch.ts loads. It is taken after a typical
// command, so that it holds the functions which that command compiled.
const { execFileSync } = require('node:child_process');
const { rmSync, writeFileSync } = require('node:fs');
const { join } = require('node:path');

const dist = join(__dirname, '..', 'dist');
const lock = {
  lockfileVersion: 3,
  packages: { '': { dependencies: { a: '1' } }, 'node_modules/a': { version: '1.0.0' } },
};
const WARM_UPS = {
  'cli-main': { args: ['order', '-'], input: '# Plan\na -> b -> c\nc -> "d e" : 2\n' },
  'cli-extras': { args: ['check', '-', '--from', 'npm'], input: JSON.stringify(lock) },
};

/** `built` names the bundles that have just changed. */
exports.writeCodeCaches = (built) => {
  const bundles = Object.keys(WARM_UPS).filter((bundle) => built.includes(bundle));
  for (const bundle of bundles) rmSync(join(dist, `${bundle}.cache`), { force: true });
  if (!built.includes('cli-main')) return;
  for (const bundle of bundles) {
    const { args, input } = WARM_UPS[bundle];
    execFileSync(process.execPath, [__filename, bundle, ...args, '--no-config'], { input });
  }
};

if (require.main === module) {
  const [bundle] = process.argv.splice(2, 1);
  const { loaded } = require(join(dist, 'cli.js'));
  process.on('exit', () => writeFileSync(join(dist, `${bundle}.cache`), loaded.get(bundle).script.createCachedData()));
}
