import assert from 'node:assert/strict';
import fc from 'fast-check';
import { addEdge, addVertex, removeEdge, removeVertex, renameVertex } from '../../src/features/picture-edits';
import { parseDigraph } from '../../src/formats/digraph/parse';
import { graphText, meaningOf, punctuationSoup, SEEDED } from './graph-texts';
import { applied, marked } from './marked-cursor';

function edited(change, source, from, to) {
  const { document, offset } = marked(source);
  const { edits, refusal } = change(document, from, to, offset < 0 ? undefined : offset);
  return refusal ?? applied(document, edits);
}

describe('editing from the picture', () => {
  it('adds an edge at the end, in the style of the file', () => {
    assert.equal(edited(addEdge, 'a -> b\r\n"c d"\r\n', 'b', 'c d'), 'a -> b\r\n"c d"\r\nb -> "c d"\r\n');
    assert.equal(edited(addEdge, 'a -- b -- c', 'a', 'c'), 'a -- b -- c\na -- c');
    assert.equal(edited(addEdge, '1\t2\t5\n2\t3\t7\n', '1', '3'), '1\t2\t5\n2\t3\t7\n1\t3\t1\n');
  });

  it('warns of an edge that closes a cycle', () => {
    const warning = (text, from, to) => addEdge(parseDigraph(text), from, to).warning;
    assert.equal(warning('a -> b -> c', 'c', 'a'), 'c → a closes a cycle: a → b → c → a');
    assert.equal(warning('a -> b -> c', 'a', 'c'), undefined);
    assert.equal(warning('cycles: allow\na -> b', 'b', 'a'), undefined);
  });

  it('removes an edge with its repeats, and keeps both vertices', () =>
    assert.equal(edited(removeEdge, '|a -> b\na -> b\n', 'a', 'b'), 'a\nb\n'));

  it('removes one of several parallel edges by its place, or else all', () => {
    assert.equal(edited(removeEdge, 'a -> b : 1\n|a -> b : 2\n', 'a', 'b'), 'a -> b : 1\n');
    assert.equal(edited(removeEdge, 'a -- b : 1\nb -- a : 2\na -- c -- b', 'a', 'b'), 'a -- c -- b');
  });

  it('adds a vertex, to the declarations if the file has them', () => {
    assert.equal(edited(addVertex, 'a -> b\n', 'c d'), 'a -> b\n"c d"\n');
    assert.equal(edited(addVertex, 'vertices: a, b\na -> b\n', 'c'), 'vertices: a, b, c\na -> b\n');
    assert.match(edited(addVertex, 'a -> b', 'a'), /already a vertex/);
  });

  it('removes a vertex with its edges and nothing else', () =>
    fc.assert(
      fc.property(graphText, fc.nat(), (text, pick) => {
        const document = parseDigraph(text);
        const { names, problems } = document;
        fc.pre(
          names.count > 0 && !problems.some(({ code }) => ['ambiguous-columns', 'mixed-direction'].includes(code)),
        );
        const name = names.normal(pick % names.count);
        const before = meaningOf(text);
        const after = meaningOf(applied(document, removeVertex(document, name).edits));
        assert.deepEqual(
          after.vertices,
          before.vertices.filter((vertex) => vertex.name !== name),
        );
        assert.deepEqual(
          after.edges,
          before.edges.filter(({ from, to }) => from !== name && to !== name),
        );
      }),
      SEEDED,
    ));

  it('renames to the name as it is given', () =>
    assert.equal(edited(renameVertex, 'a -> b', 'a', '"x"'), '"\\"x\\"" -> b'));

  it('says why it makes no edit', () => {
    assert.equal(edited(addEdge, 'a -- b', 'b', 'a'), 'The graph already has the edge b – a.');
    assert.equal(edited(addEdge, 'a', 'a', 'z'), '"z" is not a vertex of this graph.');
    assert.equal(edited(removeEdge, 'a -> b', 'b', 'a'), 'The edge b → a is not in the text.');
    assert.equal(edited(removeEdge, 'a |-> b', 'a', 'b'), 'The edge a → b is not in the text.');
    assert.match(edited(renameVertex, 'a -> b', 'a', 'b'), /already a vertex/);
  });

  it('changes that one edge and nothing else, whatever the line looks like', () =>
    fc.assert(
      fc.property(fc.oneof(graphText, punctuationSoup), fc.nat(), (text, pick) => {
        const parsed = parseDigraph(text);
        const { graph, problems } = parsed;
        fc.pre(
          graph.edgeCount > 0 && !problems.some(({ code }) => ['ambiguous-columns', 'mixed-direction'].includes(code)),
        );
        fc.pre(graph.directed !== text.startsWith('edges: undirected'));
        const ends = [graph.from, graph.to].map((column) => parsed.name(column[pick % graph.edgeCount]));
        const [from, to] = graph.directed ? ends : ends.sort();
        const before = meaningOf(text);
        const others = before.edges.filter((edge) => edge.from !== from || edge.to !== to);

        const document = parseDigraph(text);
        const without = parseDigraph(applied(document, removeEdge(document, from, to).edits));
        assert.deepEqual(meaningOf(without.text.toString()), { ...before, edges: others });
        const { edges } = meaningOf(applied(without, addEdge(without, from, to).edits));
        assert.equal(edges.length, others.length + 1);
        assert.deepEqual(
          edges.filter((edge) => edge.from !== from || edge.to !== to),
          others,
        );
      }),
      { ...SEEDED, numRuns: 1500 },
    ));
});
