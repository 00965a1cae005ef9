import assert from 'node:assert/strict';
import fc from 'fast-check';
import MarkdownIt from 'markdown-it';
import { bestOrder } from '../../src/core/best-order';
import { stages } from '../../src/core/stages';
import { hover } from '../../src/features/hover';
import { stageHints } from '../../src/features/inlay-hints';
import { parseDigraph } from '../../src/formats/digraph/parse';
import { quoted } from '../../src/text/wording';
import { graphText, SEEDED } from './graph-texts';
import { applied, linesOf, marked } from './marked-cursor';

function hoverLines(source) {
  const { document, offset } = marked(source);
  return hover(document, offset, 'plaintext')?.text.split(/\n+(?:- )?/);
}

describe('hover', () => {
  it('gives degrees, neighbours, reach and the stage', () =>
    assert.deepEqual(hoverLines('a -> b -> c| -> d, e\na -> c\na -> c\nc [color=red]\nbroken -> "'), [
      'c · color=red',
      '2 in: b, a',
      '2 out: d, e',
      '2 upstream, 2 downstream',
      'Stage 3',
    ]));

  it('spells the shortest cycle that a vertex is on', () => {
    assert.equal(hoverLines('|a -> b -> c -> d -> a\nb -> d').at(-1), 'On the cycle a → b → d → a');
    assert.equal(hoverLines('|a -> a').at(-1), 'On the cycle a → a');
  });

  it('follows the arrows for reach and cycles, and the order for the stage', () =>
    assert.deepEqual(hoverLines('arrows: depends-on\nx -> |a -> b -> c -> a\nc -> y -> z').slice(3), [
      '3 upstream, 4 downstream',
      'Stage 3',
      'On the cycle a → b → c → a',
    ]));

  it('gives the degree and the component in an undirected graph', () =>
    assert.deepEqual(hoverLines('a -- b| -- c -- d\nb -- a\nx'), [
      'b',
      'Degree 2: a, c',
      'Connected to 3 other vertices',
    ]));

  it("caps a hub's neighbours", () =>
    assert.equal(
      hoverLines(`|${linesOf(2000, (index) => `hub ${index}`)}`)[2],
      '2,000 out: 0, 1, 2, 3, 4, 5, 6, 7, …',
    ));

  it('explains a setting, and nothing else', () => {
    assert.deepEqual(hoverLines('arr|ows: depends-on'), ['"a → b" puts b first.']);
    assert.match(hoverLines('vert|ices: a')[0], /^Declares vertices/);
    assert.equal(hoverLines('a -|> b'), undefined);
    assert.equal(hoverLines('a # |a'), undefined);
  });

  it('keeps every name text in Markdown', () => {
    const markdown = new MarkdownIt({ html: true, linkify: true });
    for (const name of ['<script>', '[x](command:y)', '`', '``a` **b**', ' a ', 'a\\', '&amp;', 'http://a.example']) {
      const { text } = hover(parseDigraph(`${quoted(name)} -> ${quoted(name)}`), 0, 'markdown');
      const spans = markdown.parse(text, {}).flatMap(({ children }) => children ?? []);
      const code = spans.filter(({ type }) => type !== 'text').map(({ content }) => content);
      assert.deepEqual(code, [name, name, name, `${name} → ${name}`]);
    }
  });
});

describe('stage hints', () => {
  function hinted(source, span = undefined) {
    const { document } = marked(source);
    const hints = stageHints(document, span ?? { start: 0, end: document.text.length });
    return applied(
      document,
      hints.map(({ offset, label }) => ({ start: offset, end: offset, text: `‹${label}›` })),
    );
  }

  it('stand at the declaration, or else at the first mention', () =>
    assert.equal(hinted('a -> b\nvertices: b'), 'a‹stage 1› -> b\nvertices: b‹stage 2›'));

  it('keep to the span that is asked for', () =>
    assert.equal(hinted('a -> b\nb -> c', { start: 7, end: 13 }), 'a -> b\nb -> c‹stage 3›'));

  it('are left out of an undirected graph', () => assert.equal(hinted('a -- b'), 'a -- b'));

  it('count a chain of any depth', () => {
    const chain = parseDigraph(linesOf(100_000, (index) => `${index + 1} ${index}`));
    assert.equal(stageHints(chain, { start: 0, end: 1 })[0].label, 'stage 100,000');
  });

  it('agree with the hover and with the topological order', () =>
    fc.assert(
      fc.property(graphText, (text) => {
        const parsed = parseDigraph(text);
        fc.pre(parsed.settings.directed);
        const graph = parsed.settings.dependsOn ? parsed.graph.reversed() : parsed.graph;
        const { stageOf } = stages(graph, bestOrder(graph));
        const document = parseDigraph(text);
        const hints = stageHints(document, { start: 0, end: text.length });
        assert.equal(hints.length, graph.vertexCount);
        stageOf.forEach((stage, vertex) => {
          const { start, end } = parsed.vertexSpan(vertex);
          assert.equal(hints.find(({ offset }) => offset === end).label, `stage ${stage + 1}`);
          assert.match(hover(document, start, 'plaintext').text, new RegExp(`^- Stage ${stage + 1}$`, 'm'));
        });
      }),
      { ...SEEDED, numRuns: 300 },
    ));
});
