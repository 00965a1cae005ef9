// Prints the table of docs/performance.md. `npm run bench -- order edits` runs only those parts.
import { execFileSync, execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { cpus, totalmem } from 'node:os';
import { join } from 'node:path';

const PARTS = ['order', 'libraries', 'scaling', 'startup', 'algorithms', 'edits', 'editing', 'first-picture', 'guard'];

const chosen = process.argv.length > 2 ? process.argv.slice(2) : PARTS;
const unknown = chosen.find((part) => !PARTS.includes(part));
if (unknown) {
  console.error(`There is no part "${unknown}". The parts are ${PARTS.join(', ')}.`);
  process.exit(2);
}

const prepare = (command, cwd) => execSync(command, { cwd, stdio: ['ignore', 2, 2] });
if (!existsSync(join(import.meta.dirname, 'node_modules'))) prepare('npm ci', import.meta.dirname);
prepare('npm run --silent build', join(import.meta.dirname, '..'));

const machine = `${cpus().length} × ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GB`;
console.log(`Node ${process.versions.node}, ${process.platform}, ${machine}\n`);
console.log(
  '| Work | Graph | Edgewise | Beside | Its figure | Ratio | Goal | Met |\n|---|---|--:|---|--:|--:|---|---|',
);

// Extra certificates slow every start of Node, and a parent with a large heap slows every spawn. Either would flatter
// the ratio to an empty script, so each part has a process of its own, without them.
const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };
for (const part of chosen) {
  execFileSync(process.execPath, [join(import.meta.dirname, 'print-part.mjs'), part], { env, stdio: 'inherit' });
}
