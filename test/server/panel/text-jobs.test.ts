import assert from 'node:assert/strict';
import { rgb } from 'd3-color';
import { PALETTES } from '../../../src/drawing/palette';
import { CONVERT, DRAW_FENCE } from '../../../src/protocol/panel';
import { drawn, elementsOf, legendOf, nodeNamed } from '../../drawing/svg';
import { chain } from '../../views/pictures';
import { startServer } from '../lsp-client';

describe('fences and conversions', () => {
  let server;
  const draw = (text, theme = 'light') => server.request(DRAW_FENCE, { text, theme });
  const convert = (text, fileName, to, from = undefined) => server.request(CONVERT, { text, fileName, to, from });

  before(async () => (server = await startServer()));
  after(async () => assert.equal(await server.stop(), 0));

  it("draws a fence in each theme, on the page's own ground", async () => {
    for (const [theme, { text }] of Object.entries(PALETTES)) {
      const { svg, ...rest } = await draw('a -> b -> a', theme);
      assert.deepEqual([rest, legendOf(svg), elementsOf(svg)[1].attributes.fill], [{}, ['On a cycle'], 'none']);
      assert.equal(rgb(nodeNamed(svg, 'a').texts[0].fill ?? 'black').formatHex(), text);
    }
  });

  it("shows a broken fence's problem, with what could be read", async () => {
    const { svg, problem } = await draw('a -> b\nb -> c : x\n->');
    assert.match(problem, /^Line 2: .* \(And 1 more error\.\)$/);
    assert.ok(nodeNamed(svg, 'a'));
    assert.deepEqual(Object.keys(await draw('->')), ['problem']);
    assert.deepEqual(await draw('# nothing'), { notice: 'This graph is empty.' });
  });

  it('sums up a large fence, and says so once', async () => {
    const { svg, notice } = await draw(chain(5000));
    assert.match(notice, /^Overview: 6 of 5,000 vertices/);
    assert.deepEqual([drawn(svg, 'node').length, legendOf(svg).includes(notice)], [10, false]);
  });

  it('converts, and says what is lost', async () => {
    assert.deepEqual(await convert('Source,Target,Weight\na,b c,2\n', 'edges.csv', 'digraph'), {
      text: 'a -> "b c" : 2\n',
      from: 'csv',
      losses: [],
      notes: [],
    });
    assert.match((await convert('cycles: allow\na -> b', 'a.digraph', 'csv')).losses.join(), /cycles/);
    assert.equal((await convert('a\nb', 'pairs', 'digraph', 'tsort')).text, 'a -> b\n');
  });

  it('writes tabs for a .tsv', async () => {
    const { text } = await server.request(CONVERT, { text: 'a -> b', fileName: 'a', to: 'csv', targetName: 'a.tsv' });
    assert.match(text, /^a\tb/m);
  });

  it('passes on warnings, and converts nothing that has errors', async () => {
    assert.match((await convert('x\nLinear Algebra -> b', 'a.digraph', 'json')).notes[0], /^Line 2: /);
    const { text, problem } = await convert('digraph {\n a -> }', 'a.dot', 'digraph');
    assert.deepEqual([text, problem.slice(0, 7)], [undefined, 'Line 2:']);
  });
});
