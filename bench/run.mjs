// npm run bench                       the summary, as docs/performance.md holds it
// npm run bench -- --write            the same, and puts it there and in the README
// npm run bench -- --summary order    only these parts' rows of the summary
// npm run bench -- order edits        all rows of these parts, or with `all` of every part
// npm run bench -- order --goals      with the goal that each row has, and whether it is met
import { execFileSync, execSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { cpus, totalmem } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';

const SUMMARY = ['order', 'break-cycles', 'algorithms', 'dependencies', 'imports', 'edits', 'startup'];
const PARTS = [
  ...SUMMARY,
  ...['libraries', 'scaling', 'reading', 'plans', 'centrality', 'guard', 'requests', 'first-picture'],
  ...['crossings', 'selections', 'layout', 'whole-network', 'includes', 'attributes', 'commands', 'programs'],
];
const ROOT = join(import.meta.dirname, '..');
/** The rows that the README repeats. */
const HEADLINES = [
  /order.*module paths/,
  /From an edit/,
  /edgewise why/,
  /effect.*oxlint/,
  /mongodb.*oxlint/,
  /ten lines/,
];

/** In place of the line about the machine, and the table under it. */
function putTable(page, table) {
  writeFileSync(
    page,
    readFileSync(page, 'utf8').replace(/^Node .*\n\n(?:\|.*\n)+/m, () => table),
  );
}

function refuse(message) {
  console.error(message);
  process.exit(2);
}

const flag = { type: 'boolean' };
const { values, positionals } = parseArgs({
  options: { summary: flag, goals: flag, write: flag },
  allowPositionals: true,
});
const isSummary = values.summary || positionals.length === 0;
const known = isSummary ? SUMMARY : PARTS;
const chosen = positionals.length === 0 || positionals.includes('all') ? known : positionals;
const unknown = chosen.find((part) => !known.includes(part));
if (unknown) refuse(`There is no part "${unknown}". The parts are ${known.join(', ')}.`);
if (values.write && (positionals.length > 0 || values.goals))
  refuse('--write is for the whole summary, without goals.');

const prepare = (command, cwd) => execSync(command, { cwd, stdio: ['ignore', 2, 2] });
if (!existsSync(join(import.meta.dirname, 'node_modules'))) prepare('npm ci', import.meta.dirname);
prepare('npm run --silent build', ROOT);

let table = '';
function show(text) {
  process.stdout.write(text);
  table += text;
}

const machine = `${cpus().length} × ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GB`;
show(`Node ${process.versions.node}, ${process.platform}, ${machine}\n\n`);
show(`| Work | Graph | Edgewise | Beside | Its figure | Ratio |${values.goals ? ' Goal | Met |' : ''}\n`);
show(`|---|---|--:|---|--:|--:|${values.goals ? '---|---|' : ''}\n`);

// Extra certificates slow every start of Node, and a parent with a large heap slows every spawn. Either would flatter
// the ratio to an empty script, so each part has a process of its own, without them.
const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };
for (const part of chosen) {
  const args = [part, isSummary ? 'summary' : 'measure', ...(values.goals ? ['goals'] : [])];
  const options = { env, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] };
  show(execFileSync(process.execPath, [join(import.meta.dirname, 'print-part.mjs'), ...args], options));
}
if (values.write) {
  const [head, rows] = [table.split('\n').slice(0, 4), table.split('\n').slice(4)];
  const headlines = HEADLINES.map(
    (pattern) => rows.find((row) => pattern.test(row)) ?? refuse(`No row is ${pattern}.`),
  );
  putTable(join(ROOT, 'docs', 'performance.md'), table);
  putTable(join(ROOT, 'README.md'), [...head, ...headlines, ''].join('\n'));
}
