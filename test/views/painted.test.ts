import assert from 'node:assert/strict';
import { pictureSvg } from '../../src/views/picture';
import { activeParts, drawn, elementsOf, legendOf, nodeNamed } from '../drawing/svg';
import { answerOf, pictureOf, read } from './pictures';

async function draw(document, ...ask) {
  return (await pictureSvg(document, { answer: ask.length > 0 ? answerOf(document, ...ask) : undefined })).svg;
}

describe('an answer on a DOT file', () => {
  const document = read(
    'digraph { rankdir=LR; a [shape=hexagon style=filled fillcolor=gold]; a -> b -> c -> b; a -> d }',
    'dot',
  );
  const ownShapes = (svg, kind) =>
    drawn(svg, kind)
      .map(({ shapes }) => JSON.stringify(shapes.filter((shape) => !shape.class)))
      .sort();

  it("is painted on the author's drawing, which stays as it was", async () => {
    const [plain, svg] = [await draw(document), await draw(document, 'path', { from: 'a', to: 'c' })];
    for (const kind of ['node', 'edge']) assert.deepEqual(ownShapes(svg, kind), ownShapes(plain, kind));
    assert.deepEqual(
      drawn(svg, 'node').map(({ lines, classes }) => [...lines, ...classes].join(' ')),
      ['a 0 source', 'b 1 result', 'c 2 target', 'd muted'],
    );
    assert.deepEqual(
      drawn(svg, 'edge')
        .map(({ classes }) => classes[0])
        .sort(),
      ['muted', 'muted', 'result', 'result'],
    );
    assert.ok(legendOf(svg).includes('Shortest path'));
    assert.deepEqual(activeParts(svg), []);
  });

  it('has badges and colours where it would have bands, sizes and frames', async () => {
    assert.deepEqual(nodeNamed(await draw(document, 'order'), 'c').lines, ['c', 'stage 2']);
    assert.deepEqual(nodeNamed(await draw(document, 'centrality'), 'b').lines, ['b', '#1']);
    const toned = drawn(await draw(document, 'scc'), 'node').filter(({ classes }) => classes.includes('tone-0'));
    assert.deepEqual(
      toned.map(({ lines }) => lines[0]),
      ['b', 'c'],
    );
  });
});

describe('a Mermaid file', () => {
  const document = read(
    'flowchart RL\na{Ask} --> b\nb --- c\nstyle b fill:#123\nstyle c fill:#ffd,color:#fff',
    'mermaid',
  );

  it('keeps its direction, unless the reader chooses another', () => {
    assert.deepEqual(
      [undefined, 'TB'].map((direction) => pictureOf(document, { direction }).direction),
      ['RL', 'TB'],
    );
  });

  it('keeps its shapes and fills, with text that can be read on them', async () => {
    const svg = await draw(document);
    assert.equal(nodeNamed(svg, 'Ask').shapes[0].points.split(' ').length, 5);
    const colorsOf = ({ shapes, texts }) => [shapes[0].fill, texts[0].fill];
    assert.deepEqual(
      ['b', 'c'].map((name) => colorsOf(nodeNamed(svg, name))),
      [
        ['#112233', '#ffffff'],
        ['#ffffdd', '#000000'],
      ],
    );
  });

  it('has no arrowhead on a link without one', async () => {
    assert.deepEqual(
      drawn(await draw(document), 'edge').map(({ shapes }) => shapes.length),
      [2, 1],
    );
  });
});

describe('an exported legend', () => {
  it('has a line for a mark that only edges have', async () => {
    const svg = await draw(read('s -> m : 5\nm -> t : 2'), 'flow', { source: 's', sink: 't' });
    const elements = elementsOf(svg);
    const { group } = elements.find(({ text }) => text === 'Minimum cut');
    assert.deepEqual(
      elements.filter((element) => element.group === group).map(({ name }) => name),
      ['line', 'line', 'text'],
    );
  });
});
