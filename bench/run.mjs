// Prints the table of docs/performance.md. `npm run bench -- order edits` runs only those parts.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { cpus, totalmem } from 'node:os';
import { join } from 'node:path';

const PARTS = ['order', 'libraries', 'scaling', 'startup', 'algorithms', 'edits', 'editing', 'first-picture'];

const chosen = process.argv.length > 2 ? process.argv.slice(2) : PARTS;
const unknown = chosen.find((part) => !PARTS.includes(part));
if (unknown) {
  console.error(`There is no part "${unknown}". The parts are ${PARTS.join(', ')}.`);
  process.exit(2);
}

// It makes every start of Node slower, which would flatter the ratio to an empty script.
delete process.env.NODE_EXTRA_CA_CERTS;

const prepare = (command, cwd) => execSync(command, { cwd, stdio: ['ignore', 2, 2] });
if (!existsSync(join(import.meta.dirname, 'node_modules'))) prepare('npm ci', import.meta.dirname);
prepare('npm run --silent build', join(import.meta.dirname, '..'));

const figure = (value) => value.toLocaleString('en-US', { maximumSignificantDigits: value < 1000 ? 3 : 4 });

function ratio({ ours, theirs, goal }) {
  if (goal.endsWith('as fast')) return `${figure(theirs / ours)}x as fast`;
  return goal.includes('1/') ? `1/${figure(theirs / ours)}` : `${figure(ours / theirs)}x`;
}

const machine = `${cpus().length} × ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GB`;
console.log(`Node ${process.versions.node}, ${process.platform}, ${machine}\n`);
console.log(
  '| Work | Graph | Edgewise | Beside | Its figure | Ratio | Goal | Met |\n|---|---|--:|---|--:|--:|---|---|',
);
for (const part of chosen) {
  const { measure } = await import(`./${part}.mjs`);
  for (const row of await measure()) {
    const { work, shape, peer, ours, theirs, unit, goal, met } = row;
    const cells = [work, shape, `${figure(ours)} ${unit}`, peer, `${figure(theirs)} ${unit}`, ratio(row), goal];
    console.log(`| ${cells.join(' | ')} | ${met ? 'yes' : '**no**'} |`);
  }
}
