// Centrality and communities as whole commands, beside igraph.
import assert from 'node:assert/strict';
import { edgeList, imports, scratchFile, wikiVote } from './shapes.mjs';
import { atMost, CLI, inTurns, peerScript, pythonWith, runProcess } from './timing.mjs';

/** Both methods are random, so their modularities differ a little. */
const MODULARITY_TOLERANCE = 0.02;

async function rowFor(shape, measure, args) {
  const path = scratchFile('network.txt', edgeList(shape));
  const python = pythonWith('igraph');
  const contestants = {
    ours: () => runProcess(process.execPath, [CLI, ...args, path, '--json']).stdout,
    theirs: () => runProcess(python, [peerScript('centrality_igraph.py'), path, measure]).stdout,
  };
  const { ours, theirs } = await inTurns(contestants, 3);
  const [{ vertices, modularity }, told] = [JSON.parse(ours.result), String(theirs.result).trim()];
  if (vertices) assert.equal(vertices[0].name, told);
  else assert.ok(modularity > Number(told) - MODULARITY_TOLERANCE, `${modularity} against ${told}`);
  return atMost(2, {
    work: `\`${args.join(' ')}\``,
    shape: shape.name,
    ours: ours.ms,
    peer: 'igraph',
    theirs: theirs.ms,
  });
}

export async function measure() {
  const votes = wikiVote();
  const rows = [];
  for (const shape of votes ? [votes, imports(10_000, 100)] : [imports(10_000, 100)]) {
    rows.push(await rowFor(shape, 'pagerank', ['centrality']), await rowFor(shape, 'communities', ['communities']));
  }
  const exact = ['centrality', '--by', 'betweenness', '--samples', String(votes?.vertexCount)];
  if (votes) rows.push(await rowFor(votes, 'betweenness', exact));
  return rows;
}
