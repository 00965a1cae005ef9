// `npm run bench` prints the table of docs/performance.md. `npm run bench -- order edits` prints all rows of those parts,
// and `all` those of every part. `summary order` prints only the summary's rows of one.
import { execFileSync, execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { cpus, totalmem } from 'node:os';
import { join } from 'node:path';

const SUMMARY = ['order', 'break-cycles', 'algorithms', 'edits', 'startup'];
const PARTS = [
  ...SUMMARY,
  'libraries',
  'scaling',
  'reading',
  'dependencies',
  'plans',
  'guard',
  'editing', 'format-edits',
  'first-picture',
];

const args = process.argv.slice(2);
const isSummary = args.length === 0 || args[0] === 'summary';
const known = isSummary ? SUMMARY : PARTS;
const named = args.slice(isSummary ? 1 : 0);
const chosen = named.length === 0 || named.includes('all') ? known : named;
const unknown = chosen.find((part) => !known.includes(part));
if (unknown) {
  console.error(`There is no part "${unknown}". The parts are ${known.join(', ')}.`);
  process.exit(2);
}

const prepare = (command, cwd) => execSync(command, { cwd, stdio: ['ignore', 2, 2] });
if (!existsSync(join(import.meta.dirname, 'node_modules'))) prepare('npm ci', import.meta.dirname);
prepare('npm run --silent build', join(import.meta.dirname, '..'));

const machine = `${cpus().length} × ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GB`;
console.log(`Node ${process.versions.node}, ${process.platform}, ${machine}\n`);
console.log(`| Work | Graph | Edgewise | Beside | Its figure | Ratio |${isSummary ? '' : ' Goal | Met |'}`);
console.log(`|---|---|--:|---|--:|--:|${isSummary ? '' : '---|---|'}`);

// Extra certificates slow every start of Node, and a parent with a large heap slows every spawn. Either would flatter
// the ratio to an empty script, so each part has a process of its own, without them.
const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };
for (const part of chosen) {
  execFileSync(
    process.execPath,
    [join(import.meta.dirname, 'print-part.mjs'), part, isSummary ? 'summary' : 'measure'],
    { env, stdio: 'inherit' },
  );
}
