// `edgewise stats` on the files of network tools, beside the fastest Python reader of each, as whole processes.
import assert from 'node:assert/strict';
import { giantComponent, scratchFile, seeded } from './shapes.mjs';
import { atMost, CLI, inTurns, pythonWith, runProcess } from './timing.mjs';

const IGRAPH = (reader) => ['igraph', `import igraph, sys; print(igraph.Graph.${reader}(sys.argv[1]).ecount())`];
const PEERS = {
  GML: IGRAPH('Read_GML'),
  Pajek: IGRAPH('Read_Pajek'),
  GraphML: IGRAPH('Read_GraphML'),
  GEXF: ['networkx', 'import networkx, sys; print(networkx.read_gexf(sys.argv[1]).number_of_edges())'],
  'Matrix Market': ['scipy', 'import scipy.io, sys; print(scipy.io.mmread(sys.argv[1]).nnz)'],
};

/** A labelled, weighted graph in each format, laid out as NetworkX writes it. */
function textsOf({ vertexCount, from, to }) {
  const random = seeded(5);
  const weights = Array.from(from, () => (1 + random(1000)) / 10);
  const nodes = (line) => Array.from({ length: vertexCount }, (_, vertex) => line(vertex, `user ${vertex}`)).join('');
  const edges = (line) => weights.map((weight, edge) => line(from[edge], to[edge], weight, edge)).join('');
  const numbered = () => edges((a, b, weight) => `${a + 1} ${b + 1} ${weight}\n`);
  return {
    GML: () =>
      'graph [\n  directed 1\n' +
      nodes((id, label) => `  node [\n    id ${id}\n    label "${label}"\n  ]\n`) +
      edges((a, b, weight) => `  edge [\n    source ${a}\n    target ${b}\n    weight ${weight}\n  ]\n`) +
      ']\n',
    Pajek: () =>
      `*vertices ${vertexCount}\n${nodes((id, label) => `${id + 1} "${label}" 0.0 0.0 ellipse\n`)}*arcs\n${numbered()}`,
    GraphML: () =>
      '<?xml version="1.0"?>\n<graphml xmlns="http://graphml.graphdrawing.org/xmlns">\n' +
      '<key id="d0" for="edge" attr.name="weight" attr.type="double"/>\n<graph edgedefault="directed">\n' +
      nodes((id) => `  <node id="n${id}"/>\n`) +
      edges(
        (a, b, weight) => `  <edge source="n${a}" target="n${b}">\n    <data key="d0">${weight}</data>\n  </edge>\n`,
      ) +
      '</graph>\n</graphml>\n',
    GEXF: () =>
      '<?xml version="1.0"?>\n<gexf xmlns="http://www.gexf.net/1.2draft" version="1.2">\n<graph defaultedgetype="directed">\n' +
      `<nodes>\n${nodes((id, label) => `  <node id="${id}" label="${label}"/>\n`)}</nodes>\n<edges>\n` +
      edges((a, b, weight, id) => `  <edge source="${a}" target="${b}" id="${id}" weight="${weight}"/>\n`) +
      '</edges>\n</graph>\n</gexf>\n',
    'Matrix Market': () =>
      `%%MatrixMarket matrix coordinate real general\n${vertexCount} ${vertexCount} ${from.length}\n${numbered()}`,
  };
}

export async function measure() {
  const shape = giantComponent(200_000);
  const rows = [];
  for (const [format, text] of Object.entries(textsOf(shape))) {
    const path = scratchFile('network', text());
    const [peer, script] = PEERS[format];
    const python = pythonWith(peer);
    const { ours, theirs } = await inTurns(
      {
        ours: () => runProcess(process.execPath, [CLI, 'stats', path, '--json']),
        theirs: () => runProcess(python, ['-c', script, path]),
      },
      3,
    );
    assert.deepEqual(
      [JSON.parse(ours.result.stdout).edges, Number(theirs.result.stdout)],
      [shape.from.length, shape.from.length],
    );
    rows.push(
      atMost(1, {
        work: `\`edgewise stats\` on ${format}`,
        shape: '200,000 weighted edges',
        peer,
        ours: ours.ms,
        theirs: theirs.ms,
      }),
    );
  }
  return rows;
}
