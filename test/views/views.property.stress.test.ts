import assert from 'node:assert/strict';
import fc from 'fast-check';
import { ANALYSES } from '../../src/analyses';
import { Refusal } from '../../src/analyses/analysis';
import { layOut } from '../../src/drawing/graphviz';
import { focusOn, SIDES } from '../../src/views/focus';
import { drawn } from '../drawing/svg';
import { lines, pictureOf, read } from './pictures';

/** What Graphviz lays out at once. */
const BUDGET = { nodes: 300, edges: 800 };

/** Each gives the ends of an edge, from its number, the count of vertices and two random vertices. */
const SHAPES = {
  random: (edge, count, a, b) => [a, b],
  acyclic: (edge, count, a, b) => [Math.min(a, b), Math.max(a, b) + 1],
  ring: (edge, count) => [edge % count, (edge + 1) % count],
  hubs: (edge, count, a, b) => (edge % 2 ? [a % 3, b] : [b, a % 3]),
  tree: (edge) => [edge >> 1, edge + 1],
  islands: (edge, count, a, b) => [a, a - (a % 5) + (b % 5)],
  dense: (edge, count, a, b) => [a % 35, b % 35],
};

const documents = fc
  .record({
    shape: fc.constantFrom(...Object.values(SHAPES)),
    count: fc.oneof(fc.integer({ min: 1, max: 70 }), fc.integer({ min: 250, max: 900 })),
    density: fc.constantFrom(0.3, 1, 2, 5),
    groups: fc.constantFrom(0, 0, 1, 3, 40),
    arrow: fc.constantFrom('->', '->', '--'),
    isWeighted: fc.boolean(),
    seed: fc.nat(),
  })
  .map(({ shape, count, density, groups, arrow, isWeighted, seed }) => {
    const edgeCount = Math.ceil(count * density);
    const random = fc.sample(fc.noBias(fc.nat(count - 1)), { seed, numRuns: 2 * edgeCount });
    const vertices = lines(count, (at) => (groups > 0 && at % 4 < 3 ? `n${at} [group=g${at % groups}]` : `n${at}`));
    const edges = lines(edgeCount, (edge) => {
      const [from, to] = shape(edge, count, random[2 * edge], random[2 * edge + 1]);
      return `n${from} ${arrow} n${to}${isWeighted ? ` : ${1 + (edge % 7)}` : ''}`;
    });
    return read(vertices + edges);
  });

const views = fc.oneof(
  fc.constantFrom({ kind: 'auto' }, { kind: 'overview', opened: [] }, { kind: 'cycles' }),
  fc.record({ kind: fc.constant('result'), context: fc.boolean() }),
  fc
    .record({ side: fc.constantFrom(...SIDES), depth: fc.integer({ min: 1, max: 9 }) })
    .map((each) => focusOn('n0', each)),
);

const ENDS = { from: 'n0', to: 'n1', vertex: 'n0', source: 'n0', sink: 'n1' };
const questions = fc.option(fc.constantFrom(...ANALYSES.map(({ id }) => [id, ENDS])), { nil: undefined, freq: 3 });

function tryPicture(document, options) {
  try {
    return pictureOf(document, options);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return pictureOf(document, { ...options, ask: undefined });
  }
}

function checkPicture(document, { scene, names, caption, complete }) {
  const { graph } = document;
  assert.ok(scene.nodes.length <= BUDGET.nodes && scene.edges.length <= BUDGET.edges, caption);
  assert.equal(new Set(scene.nodes.map(({ name }) => name)).size, scene.nodes.length);
  assert.equal(
    complete,
    names.length === graph.vertexCount &&
      scene.edges.length === graph.edgeCount &&
      scene.edges.every(({ folded }) => !folded),
  );
  if (names.length > 0) assert.match(caption.replaceAll(',', ''), new RegExp(`(^|: )${names.length} (of|vert)`));

  const undrawn = new Map(
    Array.from(graph.from, (from, edge) => [document.edgeSpan(edge).start, [from, graph.to[edge]]]),
  );
  for (const { from, to, offset, folded } of scene.edges) {
    const ends = [scene.nodes[from].name, scene.nodes[to].name];
    if (folded !== undefined) assert.ok(folded > 0);
    else
      assert.deepEqual(
        ends,
        undrawn.get(offset).map((vertex) => document.name(vertex)),
      );
    undrawn.delete(offset);
  }
  const explained = scene.legend.map(({ role }) => role);
  for (const { role } of [...scene.nodes, ...scene.edges]) assert.ok(!role || explained.includes(role), role);
}

describe('every view', () => {
  it('keeps within the budget, draws only what is there, and explains it, click after click', () => {
    const clicks = fc.array(fc.nat(), { maxLength: 3 });
    const property = fc.property(
      documents,
      views,
      questions,
      fc.boolean(),
      clicks,
      (document, first, ask, hideRedundant, choices) => {
        let view = first;
        for (const choice of [...choices, 0]) {
          const picture = tryPicture(document, { view, ask, hideRedundant });
          checkPicture(document, picture);
          if (picture.boxes.length === 0) return;
          view = picture.boxes[choice % picture.boxes.length].opens;
        }
      },
    );
    fc.assert(property, { seed: 6, numRuns: 150 });
  });

  it('reaches each vertex of an overview exactly once, by a few clicks', () => {
    const reach = (document, view) => {
      const picture = pictureOf(document, { view });
      checkPicture(document, picture);
      assert.ok(view.opened.length <= 8, picture.caption);
      return picture.boxes.reduce((names, { opens, folded }) => {
        const inside = reach(document, opens);
        assert.equal(inside.length, folded);
        return names.concat(inside);
      }, picture.names);
    };
    const property = fc.property(documents, (document) => {
      const all = Array.from({ length: document.graph.vertexCount }, (_, vertex) => document.name(vertex));
      assert.deepEqual(reach(document, { kind: 'overview', opened: [] }).sort(), all.sort());
    });
    fc.assert(property, { seed: 6, numRuns: 60 });
  });

  it('is drawn in full by Graphviz', () => {
    const property = fc.asyncProperty(documents, views, questions, async (document, view, ask) => {
      const { scene, job } = tryPicture(document, { view, ask });
      const svg = await layOut(job);
      assert.deepEqual(
        [drawn(svg, 'node').length, drawn(svg, 'edge').length],
        [scene.nodes.length, scene.edges.length],
      );
    });
    return fc.assert(property, { seed: 6, numRuns: 60, endOnFailure: true });
  });

  it('copes with a chain of a million vertices', () => {
    const document = read(lines(999_999, (at) => `${at} ${at + 1}`));
    for (const options of [
      {},
      { view: focusOn('7', { depth: 9 }) },
      { view: { kind: 'cycles' } },
      { ask: ['critical-path'] },
    ]) {
      const { scene, caption } = pictureOf(document, options);
      assert.ok(scene.nodes.length < 30);
      assert.match(caption, /of 1,000,000 vertices/);
    }
  });
});
