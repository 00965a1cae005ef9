import assert from 'node:assert/strict';
import { readGraph } from '../../src/formats';
import { check, convert, edgeAttributes } from './support';

const PICTURE = `digraph {
  b -> a [dir=back, headport=n, arrowtail=dot]
  b -> c [dir=both]
  c -> a [style="dashed,invis"]
  c -> d [arrowhead=none]
  edge [dir=back]; e -> d
}`;

describe('DOT whose picture says otherwise than its text', () => {
  it('is read as written, with one note of information for each kind', () => {
    const lines = [2, 3, 4, 5].map((line) => `${line} assumed-reading`);
    const { problems } = check(PICTURE, {}, ['b>a', 'b>c', 'c>a', 'c>d', 'e>d'], lines);
    assert.ok(problems.every(({ severity, message }) => severity === 'information' && message.includes('--as-drawn')));
    assert.match(problems[0].message, /^This edge and 1 other are drawn with the arrow at the tail/);
  });

  it('follows the picture on request', () => {
    const document = check(PICTURE, { asDrawn: true }, ['a>b', 'b>c', 'c>b', 'd>e']);
    assert.deepEqual(
      [edgeAttributes(document, 0), document.parts.arrowless.count],
      [{ arrowhead: 'dot', tailport: 'n' }, 1],
    );
    check('graph { a -- b [dir=forward]; c -- b [dir=back] }', { asDrawn: true }, ['a>b', 'b>c']);
    check('digraph { edge [dir=none]; a -> b }', { asDrawn: true }, ['a-b']);
  });

  it('has nothing to note of arrows where direction is ignored', () => {
    check('digraph { a -> b [dir=back] }', { undirected: true }, ['a-b']);
  });
});

describe('DOT from other tools', () => {
  it("points at CMake's legend and at Bazel's merged targets", () => {
    const cmake = check(
      'digraph {\nsubgraph clusterLegend { legendNode0 }\na -> b }',
      {},
      ['a>b'],
      ['2 assumed-reading'],
    );
    assert.match(cmake.problems[0].message, /--exclude/);
    const bazel = readGraph('digraph mygraph {\n"//a:a" -> "//b:b\\n//b:c" }');
    assert.match(bazel.problems[0].message, /--nograph:factored/);
  });

  it("shows the labels in place of Terraform's ids", () => {
    const document = readGraph('digraph { "[root] x.a (expand)" [label="x.a"]; "[root] x.b (expand)" [label="x.b"] }');
    assert.equal(document.displayName(0), 'x.a');
  });
});

describe('turning edges round', () => {
  const reversed = (attributes) =>
    edgeAttributes(
      readGraph(convert(readGraph(`digraph { a:p -> b [${attributes}] }`), 'dot', { reverse: true }).text),
      0,
    );

  it('leaves what belongs to an end with its vertex', () => {
    assert.deepEqual(reversed('headlabel=h, lhead=cluster_b'), { headport: 'p', ltail: 'cluster_b', taillabel: 'h' });
    assert.equal(reversed('dir=both, arrowhead=dot').arrowtail, 'dot');
  });

  it('keeps the shape of the only arrow', () => assert.equal(reversed('arrowhead=dot').arrowhead, 'dot'));
});
