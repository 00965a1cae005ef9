// From one edit to its diagnostics, beside opening the file, over the Language Server Protocol.
import assert from 'node:assert/strict';
import { startServer } from './server.mjs';
import { allShapes, chineseName, edgeList, nameOf, quotedName, randomAcyclic, seeded } from './shapes.mjs';
import { atMost, median, timed } from './timing.mjs';

const ROUNDS = 5;
const PLACES = 4;

const insertion = (line, character, text) => [{ start: { line, character }, end: { line, character } }, text];
const lineRemoval = (line) => [{ start: { line, character: 0 }, end: { line: line + 1, character: 0 } }, ''];

/** The ends of a walk along the edges, as far as it goes. An edge back from its last vertex closes a cycle. */
function walkFrom({ from, to, vertexCount }, edge, steps) {
  const next = new Int32Array(vertexCount).fill(-1);
  from.forEach((tail, each) => (next[tail] = to[each]));
  let last = to[edge];
  for (let step = 0; step < steps && next[last] >= 0 && next[last] !== from[edge]; step++) last = next[last];
  return [nameOf(from[edge]), nameOf(last)];
}

/** At each place: a short cycle and a long one closed and opened, a line deleted and restored, and one typed. */
function* editsOf(shape) {
  const random = seeded(3);
  for (let place = 0; place < PLACES; place++) {
    const line = random(shape.from.length);
    for (const steps of [2, shape.vertexCount]) {
      const [first, last] = walkFrom(shape, line, steps);
      yield { edit: insertion(line, 0, `${last} -> ${first}\n`), closesCycle: true };
      yield { edit: lineRemoval(line) };
    }
    const own = `${nameOf(shape.from[line])} -> ${nameOf(shape.to[line])}`;
    yield { edit: lineRemoval(line) };
    yield { edit: insertion(line, 0, `${own}\n`) };
    yield { edit: insertion(line, 0, '\n') };
    const typed = `${nameOf(random(shape.vertexCount))} -> ${nameOf(random(shape.vertexCount))}`;
    for (let at = 0; at < typed.length; at++) yield { edit: insertion(line, at, typed[at]) };
    yield { edit: lineRemoval(line) };
  }
}

async function playRound(text, edits) {
  const server = await startServer();
  try {
    const opening = await timed(() => server.open(text));
    const times = [];
    let latest = opening;
    for (const { edit, closesCycle } of edits) {
      latest = await timed(() => server.change(...edit));
      if (closesCycle) assert.ok(latest.result.some(({ code }) => code === 'cycle'));
      times.push(latest.ms);
    }
    assert.deepEqual(latest.result, opening.result, 'The edits undo each other');
    return { opening: opening.ms, times };
  } finally {
    server.stop();
  }
}

async function rowsFor(shape, title = shape.name) {
  const [text, edits] = [edgeList(shape, ' -> '), [...editsOf(shape)]];
  const rounds = [];
  for (let round = 0; round < ROUNDS; round++) rounds.push(await playRound(text, edits));
  const times = edits.map((_, index) => median(rounds.map((round) => round.times[index])));
  const beside = { shape: title, peer: 'opening the file', theirs: median(rounds.map(({ opening }) => opening)) };
  return [
    atMost(1 / 20, { work: 'From an edit to its diagnostics', ...beside, ours: median(times) }),
    atMost(1 / 3, { work: 'The same for the worst edit', ...beside, ours: Math.max(...times) }),
  ];
}

/** Opening the same graph, written with other names. */
async function openingRows(shape) {
  const texts = Object.entries({ plain: nameOf, 'names in quotes': quotedName, 'Chinese names': chineseName }).map(
    ([title, name]) => ({ title, text: edgeList(shape, ' -> ', name), times: [] }),
  );
  for (let round = 0; round < ROUNDS; round++) {
    for (const { text, times } of texts) times.push((await playRound(text, [])).opening);
  }
  const [plain, ...others] = texts;
  const beside = { work: 'Opening the file', peer: 'names like `pkg123`', theirs: median(plain.times) };
  return others.map(({ title, times }) => atMost(1.5, { ...beside, shape: `1M edges, ${title}`, ours: median(times) }));
}

export async function summary() {
  return (await rowsFor(randomAcyclic(), '1M edges, names like `pkg123`')).slice(0, 1);
}

export async function measure() {
  const rows = await openingRows(randomAcyclic());
  for (const shape of allShapes()) rows.push(...(await rowsFor(shape)));
  return rows;
}
