// What an editor asks for while someone types, beside opening the file, over the Language Server Protocol.
import assert from 'node:assert/strict';
import { startServer, URI } from './server.mjs';
import { allShapes, edgeList, MILLION, nameOf, seeded } from './shapes.mjs';
import { atMost, median, timed } from './timing.mjs';

const ROUNDS = 5;
const PLACES = 4;

const EDITOR = {
  capabilities: {
    textDocument: {
      codeAction: {
        codeActionLiteralSupport: { codeActionKind: { valueSet: [] } },
        resolveSupport: { properties: ['edit'] },
      },
    },
  },
  initializationOptions: { inlayHints: { stages: true } },
};

const caretAt = (position) => ({ start: position, end: position });
const atCursor = (position) => ({ position });

/** Each request's method and its parameters at a cursor. */
const REQUESTS = {
  completion: ['completion', atCursor],
  hover: ['hover', atCursor],
  highlights: ['documentHighlight', atCursor],
  outline: ['documentSymbol', () => ({})],
  folding: ['foldingRange', () => ({})],
  'inlay hints': [
    'inlayHint',
    ({ line }) => ({ range: { start: { line, character: 0 }, end: { line: line + 80, character: 0 } } }),
  ],
  'code actions': [
    'codeAction',
    (position) => ({ range: caretAt(position), context: { diagnostics: [], triggerKind: 2 } }),
  ],
};

/** At each place, a line is typed in pieces: an edge's head, an arrow, and then its tail, which closes a cycle. */
function* keystrokesOf({ from, to }) {
  const random = seeded(4);
  for (let place = 0; place < PLACES; place++) {
    const line = random(from.length);
    const target = nameOf(from[line]);
    let character = 0;
    for (const text of [nameOf(to[line]), ' -> ', target.slice(0, 1), target.slice(1, 4), target.slice(4)]) {
      const edit = [caretAt({ line, character }), character === 0 ? `${text}\n` : text];
      character += text.length;
      yield { edit, cursor: { line, character }, closing: text === target.slice(4) ? target : undefined };
    }
    yield { edit: [{ start: { line, character: 0 }, end: { line: line + 1, character: 0 } }, ''] };
  }
}

/** A new server each round, so that the first request of each kind meets code that has never run. */
async function playRound(text, keystrokes, names) {
  const server = await startServer(EDITOR);
  try {
    const opening = (await timed(() => server.open(text))).ms;
    const times = Object.fromEntries(names.map((name) => [name, []]));
    for (const { edit, cursor, closing } of keystrokes) {
      await server.change(...edit);
      for (const name of cursor ? names : []) {
        const [method, paramsAt] = REQUESTS[name];
        const params = { textDocument: { uri: URI }, ...paramsAt(cursor) };
        const { ms, result } = await timed(() => server.request(`textDocument/${method}`, params));
        times[name].push(ms);
        if (closing) checkAnswer(name, result, closing);
      }
    }
    return { opening, times };
  } finally {
    server.stop();
  }
}

function checkAnswer(name, result, closing) {
  if (name === 'completion')
    assert.match(result.items.find(({ label }) => label === closing).documentation, /^Closes a cycle/);
  else if (name === 'hover') assert.match(result.contents.value, /On the cycle/);
  else if (name === 'code actions') assert.match(result[0].title, /^Remove/);
  else assert.ok(Array.isArray(result), name);
}

/** The time to open the file, and for each request that of its slowest keystroke: each a median of the rounds. */
async function slowest(shape, names) {
  const [text, keystrokes] = [edgeList(shape, ' -> '), [...keystrokesOf(shape)]];
  const rounds = [];
  for (let round = 0; round < ROUNDS; round++) rounds.push(await playRound(text, keystrokes, names));
  const worstOf = (name) =>
    Math.max(...rounds[0].times[name].map((_, index) => median(rounds.map(({ times }) => times[name][index]))));
  const edges = `${shape.from.length.toLocaleString('en-US')} edges`;
  const opening = median(rounds.map((round) => round.opening));
  return {
    beside: { shape: `${shape.name}, ${edges}`, peer: 'opening the file', theirs: opening },
    worst: names.map((name) => ({ name, ms: worstOf(name) })),
  };
}

export async function measure() {
  const rows = [];
  for (const shape of allShapes(MILLION / 10)) {
    const { beside, worst } = await slowest(shape, ['completion', 'hover']);
    for (const { name, ms } of worst) rows.push(atMost(1 / 10, { work: `The worst ${name}`, ...beside, ours: ms }));
  }
  for (const shape of allShapes()) {
    if (shape.from.length < MILLION) continue;
    // A hover waits for the mouse to rest, so it does not come between keystrokes.
    const { beside, worst } = await slowest(
      shape,
      Object.keys(REQUESTS).filter((name) => name !== 'hover'),
    );
    const { name, ms } = worst.reduce((a, b) => (b.ms > a.ms ? b : a));
    rows.push(atMost(1 / 10, { work: `The worst request while typing (${name})`, ...beside, ours: ms }));
  }
  return rows;
}
