// What rules and a baseline add to `check` and to an edit, and what a diff costs, on the imports of a large monorepo.
import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { startServer } from './server.mjs';
import { MILLION, seeded } from './shapes.mjs';
import { atMost, CLI, inTurns, median, runProcess, timed } from './timing.mjs';

const SHAPE = 'Imports in a monorepo';
const FILES_PER_FOLDER = 10_000;
const OLD_PROBLEMS = 100;
const ROUNDS = 3;
const PLACES = 4;

/** Each folder with those that it imports from, besides itself. */
const FOLDERS = {
  app: ['cart', 'search', 'account', 'ui'],
  cart: ['ui', 'api', 'domain'],
  search: ['ui', 'api', 'domain'],
  account: ['ui', 'api', 'domain'],
  ui: ['core', 'vendor'],
  api: ['db', 'domain'],
  db: ['domain', 'core'],
  domain: ['core'],
  core: [],
  vendor: [],
};

const RULES = [
  { forbid: { from: 'ui/**', to: 'db/**' }, reason: 'Go through the API' },
  { forbid: { from: ['**', '!api/**', '!db/**'], to: 'db/**' } },
  { forbid: { from: ['**', '!**/*.test.ts'], to: '**/*.test.ts' }, reason: 'Tests are not shipped' },
  { forbid: { from: '{cart,search,account}/**', to: 'app/**' } },
  { forbid: { from: 'domain/**', to: 'vendor/**', indirect: true } },
  { forbid: { from: 'api/**', to: 'ui/**', indirect: true } },
  { forbid: { from: 'cart/**', to: 'search/**', indirect: true } },
  { layers: ['app/**', ['cart/**', 'search/**', 'account/**'], 'api/**', 'domain/**', 'core/**'] },
  { layers: ['api/**', 'db/**', 'core/**'] },
  { independent: ['cart/**', 'search/**', 'account/**'] },
];

/** The first files of a folder are its tests, which nothing imports. */
const TESTS = FILES_PER_FOLDER / 10;
const fileOf = (folder, index) => `${folder}/part${index >> 6}/file${index}${index < TESTS ? '.test' : ''}.ts`;

/** A million imports, file by file. Within a folder they lead to later files, but for the old cycles. */
function importLines() {
  const random = seeded(16);
  const folders = Object.keys(FOLDERS);
  const importsPerFile = MILLION / folders.length / FILES_PER_FOLDER;
  const anyIn = (folder) => fileOf(folder, TESTS + random(FILES_PER_FOLDER - TESTS));
  const lines = [];
  for (const folder of folders) {
    const others = FOLDERS[folder];
    for (let file = 0; file < FILES_PER_FOLDER; file++) {
      for (let each = 0; each < importsPerFile; each++) {
        const near = fileOf(folder, Math.max(TESTS, file + 1) + 20 * each + random(20));
        const target = others.length > 0 && each % 2 ? anyIn(others[random(others.length)]) : near;
        lines.push(`${fileOf(folder, file)} -> ${target}`);
      }
    }
  }
  for (let each = 0; each < OLD_PROBLEMS; each++) {
    const [first, second] = [TESTS + 80 * each, TESTS + 80 * each + 1].map((file) => fileOf('app', file));
    lines.push(`${first} -> ${second}`, `${second} -> ${first}`, `${anyIn('app')} -> ${anyIn('db')}`);
  }
  return lines;
}

const edgewise = (codes, ...args) => runProcess(process.execPath, [CLI, ...args], codes).stdout.toString();

async function checkRow(file) {
  const countOf = (code, output) => JSON.parse(output).problems.filter((problem) => problem.code === code).length;
  // Hints about repeated lines are no part of what is compared.
  const check = (...args) => edgewise([0, 1], 'check', file, '--json', '--severity', 'duplicate-edge=off', ...args);
  const { ours, plain } = await inTurns({ ours: () => check(), plain: () => check('--no-config') });
  assert.deepEqual([countOf('forbidden-edge', ours.result), countOf('unused-rule', ours.result)], [OLD_PROBLEMS, 0]);
  assert.equal(countOf('forbidden-edge', plain.result), 0);
  return atMost(2, {
    work: '`check` with ten rules',
    shape: SHAPE,
    ours: ours.ms,
    peer: 'without them',
    theirs: plain.ms,
  });
}

/** At each place, a forbidden import is typed a character at a time, and then deleted. */
function* keystrokes() {
  const random = seeded(5);
  for (let place = 0; place < PLACES; place++) {
    const line = random(MILLION);
    const at = (character) => ({ start: { line, character }, end: { line, character } });
    const typed = `${fileOf('ui', TESTS + place)} -> ${fileOf('db', TESTS + place)}`;
    yield { edit: [at(0), '\n'] };
    for (let index = 0; index < typed.length; index++) {
      yield { edit: [at(index), typed[index]], breaksRule: index === typed.length - 1 };
    }
    yield { edit: [{ start: { line, character: 0 }, end: { line: line + 1, character: 0 } }, ''] };
  }
}

async function editRow(file, text) {
  edgewise([0], 'check', file, '--update-baseline', '--json');
  const warnings = (diagnostics) => diagnostics.filter(({ code }) => code === 'cycle' || code === 'forbidden-edge');
  const [openings, edits] = [[], []];
  for (let round = 0; round < ROUNDS; round++) {
    const server = await startServer(undefined, pathToFileURL(file).href);
    try {
      const opening = await timed(() => server.open(text));
      assert.deepEqual(warnings(opening.result), []);
      openings.push(opening.ms);
      for (const { edit, breaksRule } of keystrokes()) {
        const { ms, result } = await timed(() => server.change(...edit));
        if (breaksRule) assert.ok(warnings(result).some(({ message }) => message.includes('Go through the API')));
        edits.push(ms);
      }
    } finally {
      server.stop();
    }
  }
  const beside = { shape: SHAPE, peer: 'opening the file', theirs: median(openings) };
  return atMost(1 / 20, { work: 'The median edit, with ten rules and a baseline', ...beside, ours: median(edits) });
}

async function diffRow(folder, lines) {
  const [old, fresh] = ['old.digraph', 'new.digraph'].map((name) => join(folder, name));
  const [first, second] = lines[MILLION / 2].split(' -> ');
  const added = Array.from({ length: 50 }, (_, index) => `${fileOf('cart', index)} -> cart/new${index}.ts`);
  writeFileSync(old, lines.join('\n'));
  // The folders come in another order, so that the two files number their vertices differently.
  writeFileSync(
    fresh,
    [...lines.slice(MILLION / 2), ...added, `${second} -> ${first}`, ...lines.slice(50, MILLION / 2)].join('\n'),
  );
  const { ours, read } = await inTurns({
    ours: () => edgewise([1], 'diff', old, fresh, '--json'),
    // The least that any command does with a file.
    read: () => edgewise([0], 'reach', fresh, 'cart/new0.ts', '--json'),
  });
  const { addedEdges, removedEdges, newCycles } = JSON.parse(ours.result);
  assert.deepEqual([addedEdges.length, removedEdges.length, newCycles.length], [51, 50, 1]);
  return atMost(3, { work: '`diff`', shape: SHAPE, ours: ours.ms, peer: 'reading one file', theirs: read.ms });
}

export async function measure() {
  const folder = mkdtempSync(join(tmpdir(), 'edgewise-guard-'));
  try {
    const lines = importLines();
    const [file, text] = [join(folder, 'imports.digraph'), `${lines.join('\n')}\n`];
    writeFileSync(file, text);
    const rows = [await diffRow(folder, lines)];
    writeFileSync(
      join(folder, 'edgewise.json'),
      JSON.stringify({ graphs: [{ files: ['imports.digraph'], rules: RULES }] }),
    );
    return [await checkRow(file), await editRow(file, text), ...rows];
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
