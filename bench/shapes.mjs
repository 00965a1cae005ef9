// The graphs that are measured. Each is `{name, vertexCount, from, to, acyclic}`, and the same on every run.
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export const MILLION = 1_000_000;
const EDGES_PER_VERTEX = 5;

/** Whole numbers below a bound, from a seed (xorshift). */
export function seeded(seed) {
  let state = seed;
  return (bound) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) % bound;
  };
}

function shape(name, vertexCount, edgeCount, acyclic, endsOf) {
  const [from, to] = [new Int32Array(edgeCount), new Int32Array(edgeCount)];
  for (let edge = 0; edge < edgeCount; edge++) [from[edge], to[edge]] = endsOf(edge);
  return { name, vertexCount, from, to, acyclic };
}

function twoVertices(random, vertexCount) {
  const first = random(vertexCount);
  return [first, (first + 1 + random(vertexCount - 1)) % vertexCount];
}

/** Random edges that all follow one hidden order. A few repeat, as in real lists. */
export function randomAcyclic(edgeCount = MILLION) {
  const random = seeded(1);
  const vertexCount = edgeCount / EDGES_PER_VERTEX;
  const hidden = Int32Array.from({ length: vertexCount }, (_, vertex) => vertex);
  for (let last = vertexCount - 1; last > 0; last--) {
    const other = random(last + 1);
    [hidden[last], hidden[other]] = [hidden[other], hidden[last]];
  }
  return shape('random acyclic', vertexCount, edgeCount, true, () => {
    const [a, b] = twoVertices(random, vertexCount);
    return [hidden[Math.min(a, b)], hidden[Math.max(a, b)]];
  });
}

/** Random edges, which put nearly every vertex in one strong component. */
export function giantComponent(edgeCount = MILLION) {
  const random = seeded(2);
  const vertexCount = edgeCount / EDGES_PER_VERTEX;
  return shape('giant component', vertexCount, edgeCount, false, () => twoVertices(random, vertexCount));
}

export function chain(edgeCount = MILLION) {
  return shape('chain', edgeCount + 1, edgeCount, true, (edge) => [edge, edge + 1]);
}

/** Half of the edges enter vertex 0, and half leave it. */
export function hub(edgeCount = MILLION) {
  return shape('hub', edgeCount + 1, edgeCount, true, (edge) => (edge % 2 ? [edge + 1, 0] : [0, edge + 1]));
}

/** Five imports for each module lead to nearby lower ones, and `upwards` more break that layering. None repeats. */
export function imports(moduleCount, upwards) {
  const random = seeded(4);
  const downwards = EDGES_PER_VERTEX * moduleCount;
  const seen = new Set();
  return shape(
    `imports of ${moduleCount.toLocaleString('en-US')} modules`,
    moduleCount,
    downwards + upwards,
    false,
    (edge) => {
      for (;;) {
        const low = random(moduleCount);
        const high = low + 1 + random(1 + random(moduleCount / (edge < downwards ? 4 : 2)));
        const ends = edge < downwards ? [high, low] : [low, high];
        if (high < moduleCount && seen.size < seen.add(String(ends)).size) return ends;
      }
    },
  );
}

/** The path of a public data file, if the folder of them is beside the project. Its absence is reported. */
export function sharedData(name) {
  const path = join(import.meta.dirname, '..', '..', 'shared', 'data', name);
  if (existsSync(path)) return path;
  console.error(`Not measured: ../shared/data/${name} is not there.`);
  return undefined;
}

export function wikiVote() {
  const path = sharedData('snap/Wiki-Vote.txt');
  if (!path) return undefined;
  const ids = new Map();
  const idOf = (name) => ids.get(name) ?? ids.set(name, ids.size).size - 1;
  const pairs = Array.from(readFileSync(path, 'utf8').matchAll(/^(\d+)\t(\d+)/gm), ([, a, b]) => [idOf(a), idOf(b)]);
  return shape('Wiki-Vote', ids.size, pairs.length, false, (edge) => pairs[edge]);
}

export function* allShapes(edgeCount = MILLION) {
  for (const make of [randomAcyclic, giantComponent, chain, hub, wikiVote]) {
    const made = make(edgeCount);
    if (made) yield made;
  }
}

export const nameOf = (vertex) => `pkg${vertex}`;
export const spacedName = (vertex) => `${nameOf(vertex)} x`;
export const quotedName = (vertex) => `"${spacedName(vertex)}"`;
export const chineseName = (vertex) => `模块${vertex}`;

const FOLDERS = ['core', 'util', 'render', 'server', 'client', 'model', 'view', 'store', 'router', 'auth', 'parser'];
const folder = (vertex, stride) => FOLDERS[Math.floor(vertex / stride) % FOLDERS.length];

/** About 48 characters, most of which it shares with other names. */
export const modulePath = (vertex) =>
  `packages/${folder(vertex, 1)}/src/${folder(vertex, 11)}/${folder(vertex, 121)}/${folder(vertex, 7)}_v${vertex}.ts`;

/** One `pkgN pkgM` line for each edge, or `pkgN -> pkgM` with that link. */
export function edgeList({ from, to }, link = ' ', name = nameOf) {
  return Array.from(from, (tail, edge) => `${name(tail)}${link}${name(to[edge])}\n`).join('');
}

let scratch;

/** Writes a file that is deleted when the run ends, and returns its path. */
export function scratchFile(name, content) {
  if (!scratch) {
    scratch = mkdtempSync(join(tmpdir(), 'edgewise-bench-'));
    process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));
  }
  writeFileSync(join(scratch, name), content);
  return join(scratch, name);
}
