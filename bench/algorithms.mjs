// The library's algorithms on a graph that is loaded already, beside the fastest of their peers. Each contestant has
// a thread or a process of its own, and times only the call. A first, untimed call lets it build what it keeps, which
// is no help after a change: then an edge is added and removed within the time.
// On a busy machine, BENCH_CLOCK=cpu counts processor time in place of the time that passes.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { Worker } from 'node:worker_threads';
import { dimacsNetwork, leakingChain, networkOf } from './networks.mjs';
import { allShapes, giantComponent, scratchFile, sharedData } from './shapes.mjs';
import { asFastAs, atMost, median, peerScript, pythonWith } from './timing.mjs';

const ROUNDS = 5;
const CLOCK = process.env.BENCH_CLOCK === 'cpu' ? 'cpu' : 'wall';
const PYTHON_MODULES = { SciPy: 'scipy', igraph: 'igraph', rustworkx: 'rustworkx' };

/** SciPy has no graph that can change. */
const AFTER_CHANGE = [
  { title: '`strongComponents` after a change', work: 'numberedComponents' },
  { title: '`shortestPaths` after a change', work: 'dijkstra' },
].map((contest) => ({ ...contest, peers: ['igraph', 'rustworkx'], afterChange: true }));
const FLOW = { title: '`maximumFlow`', work: 'flow', peers: ['SciPy', 'igraph'] };

/** graphology lists the members of every component, while SciPy only numbers them. */
const CONTESTS = [
  { title: 'Strong components, listed', work: 'listedComponents', peers: ['graphology'] },
  { title: 'Order', work: 'order', peers: ['graphology'], fits: ({ acyclic }) => acyclic },
  { title: 'Dijkstra', work: 'dijkstra', peers: ['graphology', 'ngraph'] },
  { title: 'Spanning tree', work: 'spanningTree', peers: ['ngraph'] },
  { title: 'Strong components', work: 'numberedComponents', peers: ['SciPy', 'igraph', 'rustworkx'] },
  { title: 'Dijkstra', work: 'dijkstra', peers: ['SciPy', 'igraph', 'rustworkx'] },
  { title: 'Spanning tree', work: 'spanningTree', peers: ['SciPy', 'igraph'] },
  ...AFTER_CHANGE,
  FLOW,
];

/** SciPy takes minutes on it, as it has only augmenting paths. */
const onLeakingChain = () => measureOn(leakingChain(200_000), [{ ...FLOW, peers: ['igraph'] }]);

export async function summary() {
  const network = { ...networkOf(giantComponent()), name: '1M random edges' };
  return [...(await measureOn(network, AFTER_CHANGE)), ...(await onLeakingChain())];
}

export async function measure() {
  const rows = [];
  for (const shape of allShapes()) rows.push(...(await measureOn(networkOf(shape), CONTESTS)));
  const hardFlow = sharedData('dimacs/ak-4102.max');
  if (hardFlow) rows.push(...(await measureOn(dimacsNetwork('ak-4102', hardFlow), [FLOW])));
  rows.push(...(await onLeakingChain()));
  const place = ({ work, peer }) => CONTESTS.findIndex(({ title, peers }) => title === work && peers.includes(peer));
  return rows.sort((a, b) => place(a) - place(b));
}

async function measureOn(network, contests) {
  const contestants = new Map();
  const contestant = (name) =>
    contestants.get(name) ??
    contestants.set(name, (name in PYTHON_MODULES ? inPython : inThread)(name, network)).get(name);
  const rows = [];
  try {
    for (const { title, work, peers, fits, afterChange } of contests) {
      if (fits && !fits(network)) continue;
      const able = peers.filter((name) => canDo(name, work, network));
      const [ours, ...theirs] = await medianTimes(['Edgewise', ...able].map(contestant), { work, afterChange });
      const best = Math.min(...theirs);
      const row = { work: title, shape: network.name, peer: able[theirs.indexOf(best)], ours, theirs: best };
      rows.push(row.peer in PYTHON_MODULES ? atMost(2, row) : asFastAs(10, row));
    }
  } finally {
    await Promise.all([...contestants.values()].map(({ close }) => close()));
  }
  return rows;
}

function canDo(name, work, network) {
  if (name !== 'graphology' || work !== 'dijkstra' || network.name !== 'chain') return true;
  console.error("Not measured: graphology's Dijkstra on the chain. It copies every path, which no memory holds.");
  return false;
}

/** Each peer tells some facts about its result, and all must agree with those of the first contestant. */
async function medianTimes(contestants, request) {
  const facts = [];
  for (const { ask } of contestants) facts.push((await ask({ ...request, clock: CLOCK, check: true })).facts);
  for (const told of facts.slice(1)) {
    assert.ok(Object.keys(told).length > 0);
    for (const [key, value] of Object.entries(told))
      assert.equal(facts[0][key], value, `${request.work}: ${key} differs`);
  }
  const times = contestants.map(() => []);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [at, { ask }] of contestants.entries()) times[at].push((await ask({ ...request, clock: CLOCK })).ms);
  }
  return times.map(median);
}

function inThread(library, network) {
  // The stack is for graphology, whose strong components recurse.
  const resourceLimits = { stackSizeMb: 1024, maxOldGenerationSizeMb: 4096 };
  const worker = new Worker(peerScript('contestant.mjs'), { workerData: { library, network }, resourceLimits });
  return {
    async ask(request) {
      worker.postMessage(request);
      return (await once(worker, 'message'))[0];
    },
    close: () => worker.terminate(),
  };
}

function inPython(library, { vertexCount, from, to, weights, source, sink }) {
  const path = scratchFile(
    `${library}.bin`,
    Buffer.concat([from, to, weights].map((column) => Buffer.from(column.buffer))),
  );
  const args = [peerScript('algorithms.py'), library, path, vertexCount, source, sink].map(String);
  const child = spawn(pythonWith(PYTHON_MODULES[library]), args, { stdio: ['pipe', 'pipe', 'inherit'] });
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  return {
    async ask(request) {
      child.stdin.write(`${JSON.stringify(request)}\n`);
      const { value, done } = await lines.next();
      if (done) throw new Error(`${library} ended without an answer.`);
      return JSON.parse(value);
    },
    close: () => child.kill(),
  };
}
