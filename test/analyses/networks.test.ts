import assert from 'node:assert/strict';
import { betweenness, communities, pageRank, UndirectedGraph, UnfitGraphError } from '../../src/library';
import { answerOf, read } from '../views/pictures';

const BOW_TIE = 'a -- b, c\nb -- c\nc -- d\nd -- e, f\ne -- f\n';
const ask = (text, analysis, args = {}) => answerOf(read(text), analysis, args);
const jsonOf = (answer) => JSON.parse(JSON.stringify(answer.json()));
const rowsOf = (table) => Array.from({ length: table.rowCount }, (_, index) => table.row(index));

describe('centrality', () => {
  it('ranks the vertices, with ties in the order of the file', () => {
    const answer = ask(BOW_TIE, 'centrality', { by: 'betweenness' });
    assert.deepEqual([...answer.text()].slice(0, 4), [
      'rank\tvertex\tbetweenness',
      '1\tc\t0.6000',
      '2\td\t0.6000',
      '3\ta\t0',
    ]);
    assert.deepEqual([answer.summary, answer.notes], ['Most central by betweenness: "c", "d".', []]);
    const { by, samples, vertices } = jsonOf(ask(BOW_TIE, 'centrality'));
    assert.deepEqual([by, samples, vertices.map(({ name }) => name).join('')], ['pagerank', null, 'cdabef']);
  });

  it('says when it has sampled, and when it has passed over weights', () => {
    const sampled = ask(BOW_TIE, 'centrality', { by: 'betweenness', samples: 3 });
    assert.match(`${sampled.summary} ${sampled.notes}`, /estimated betweenness.*a sample of 3 of 6 vertices/);
    assert.equal(jsonOf(sampled).samples, 3);
    const detour = 'a -> c : 5\na -> b : 1\nb -> c : 1';
    assert.match(ask(detour, 'centrality', { by: 'betweenness' }).notes[0], /measured in edges/);
    assert.deepEqual(jsonOf(ask(detour, 'centrality', { by: 'betweenness', lengths: true })).vertices[0], {
      name: 'b',
      score: 0.5,
    });
  });

  it('refuses a negative weight by name, and an option of the other measure', () => {
    assert.throws(() => ask('a -> b : -1', 'centrality'), /zero or more, but a → b has -1/);
    assert.throws(() => ask(BOW_TIE, 'centrality', { samples: 2 }), /"samples" is for betweenness/);
  });
});

describe('communities', () => {
  it('lists each with its best-connected vertex first', () => {
    const answer = ask(BOW_TIE, 'communities');
    assert.deepEqual([...answer.text()], ['c a b', 'd e f']);
    assert.equal(answer.summary, '2 communities, with a modularity of 0.36. The largest has 3 vertices.');
    assert.deepEqual(
      rowsOf(answer.table())
        .map(({ group }) => group.at(-1))
        .join(''),
      '111222',
    );
  });

  it('says when the graph does not divide clearly', () => {
    assert.match(ask('a -- b -- c -- d', 'communities').notes[0], /does not divide clearly/);
  });
});

describe('networks in the library', () => {
  const graph = new UndirectedGraph(['ab', 'ac', 'bc', 'cd', 'de', 'df', 'ef'].map((pair) => [...pair]));

  it('gives the same answers by vertex', () => {
    assert.deepEqual(pageRank(graph).ranking, [...'cdabef']);
    assert.equal(pageRank(graph, { damping: 0 }).scoreOf('c'), 1 / 6);
    assert.deepEqual(
      [betweenness(graph).scoreOf('d'), betweenness(graph).exact, betweenness(graph, { samples: 2 }).exact],
      [0.6, true, false],
    );
    assert.deepEqual([communities(graph).communities, communities(graph).idOf('f')], [[[...'abc'], [...'def']], 1]);
  });

  it('checks its arguments', () => {
    assert.throws(() => pageRank(graph, { damping: 1 }), RangeError);
    assert.throws(() => betweenness(graph, { samples: 0 }), RangeError);
    assert.throws(() => communities(new UndirectedGraph([['a', 'b', -1]])), UnfitGraphError);
  });
});

describe('an order by stage', () => {
  const PLAN = 'a -> b -> c\nx -> y\n';

  it('is asked for with the ties, and is not the default', () => {
    assert.equal(jsonOf(ask(PLAN, 'order')).order.join(''), 'abcxy');
    assert.equal(jsonOf(ask(PLAN, 'order', { ties: 'stage' })).order.join(''), 'axbyc');
  });

  it('groups the table, whatever the ties', () => {
    const rows = rowsOf(ask(PLAN, 'order').table()).map(({ group, cells }) => `${group}: ${cells[0]} ${cells[1]}`);
    assert.deepEqual(rows, ['Stage 1: 1 a', 'Stage 1: 4 x', 'Stage 2: 2 b', 'Stage 2: 5 y', 'Stage 3: 3 c']);
  });

  it('shows a label of several lines on one, and a line break in a name as an escape', () => {
    const namesOf = (document) => rowsOf(answerOf(document, 'order').table()).map(({ cells }) => cells[1]);
    assert.deepEqual(namesOf(read('digraph { n1 [label=<one<br/>two>] n2 [label="3\\l4\\l"] }', 'dot')), [
      'one two',
      '3 4',
    ]);
    assert.deepEqual(namesOf(read('"a\\nb" -> "a b"')), ['a\\nb', 'a b']);
  });
});
