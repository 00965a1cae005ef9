import assert from 'node:assert/strict';
import { complete } from '../../../src/features/completion';
import { definition, references } from '../../../src/features/references';
import { attributesOf, valuesOf } from '../../../src/formats/dot/edit-vocabulary';
import { withSpans } from '../../features/marked-cursor';
import { editing } from './examples';

const dot = editing('dot');
const inline = (body) => `digraph { ${body} }`;
const lines = (...body) => ['digraph {', ...body.map((line) => `  ${line}`), '}', ''].join('\n');

describe('editing DOT', () => {
  describe('removes an edge', () => {
    for (const [before, after] of [
      ['a -> {b c} [color=red]; b', 'a -> {c} [color=red]; b'],
      ['a -> {b c}', 'a -> {c}; b'],
      ['a -> b, c:n', 'a -> c:n; b'],
      ['x -> a -> b -> y [weight=2]', 'x -> a [weight=2]; b -> y [weight=2]'],
      ['{a x} -> {b y}', '{a} -> {y}; x -> {b y}'],
      ['a -> {rank=same; b c}', '{rank=same; b c}; a -> c'],
      ['x -> {a -> b}', 'x -> {a; b}'],
      ['b; a; a /* why */ -> b; c', 'b; a; /* why */ c'],
      ['b; a; a -> b', 'b; a;'],
      ['subgraph cluster { a -> b } a -> x -> b', 'subgraph cluster { a; b } a -> x -> b'],
      ['node [shape=box]; a -> b; node [shape=egg]; b -> a', 'node [shape=box]; a; b; node [shape=egg]; b -> a'],
    ]) {
      it(`from ${before}`, () => assert.equal(dot.removeEdge(inline(before), 'a', 'b'), inline(after)));
    }

    it('with its line, and keeps the layout and the comments of the others', () => {
      assert.equal(dot.removeEdge(lines('a -> b;', 'b -> a;'), 'a', 'b'), lines('b -> a;'));
      assert.equal(dot.removeEdge(lines('a -> b; // why', 'b -> a;'), 'a', 'b'), lines('// why', 'b -> a;'));
      assert.equal(dot.removeEdge(lines('x -> a -> b -> y;'), 'a', 'b'), lines('x -> a;', 'b -> y;'));
      assert.equal(
        dot.removeEdge(lines('b', 'a -> {', '  c // one', '  b // two', '  d', '}'), 'a', 'b'),
        lines('b', 'a -> {', '  c // one', '  // two', '  d', '}'),
      );
    });

    it('from every statement that names it in a strict graph', () =>
      assert.equal(
        dot.removeEdge('strict digraph { a -> b; a -> b [color=red]; b -> a }', 'a', 'b'),
        'strict digraph { b -> a }',
      ));

    it('that is one of two parallel ones', () =>
      assert.equal(
        dot.removeEdge(inline('a -> b [label=x]; a -> b [label=y]'), 'a', 'b', 10),
        inline('a -> b [label=y]'),
      ));

    it('where an option chooses the weights', () =>
      assert.equal(
        editing('dot', { weight: 'len' }).removeEdge(inline('a -> b; b -> a [len=2]'), 'a', 'b'),
        inline('b -> a [len=2]'),
      ));

    it('as it is drawn, where the file is read so', () =>
      assert.equal(
        editing('dot', { asDrawn: true }).removeEdge(inline('a -> b [dir=back]; a -> b'), 'b', 'a'),
        inline('a -> b'),
      ));
  });

  it('reverses an edge, with what belongs to each end', () => {
    assert.equal(
      dot.reverse(inline('a:e -> b:w [headlabel=1, arrowhead=dot]'), 'a', 'b'),
      inline('b:w -> a:e [taillabel=1, arrowhead=dot]'),
    );
    assert.equal(dot.reverse(inline('a -> {b c}'), 'a', 'b'), inline('a -> {c}; b -> a'));
  });

  it('adds an edge or a vertex like the last statement', () => {
    assert.equal(dot.addEdge(lines('"a" -> b;'), 'b', 'a'), lines('"a" -> b;', 'b -> "a";'));
    assert.equal(dot.addEdge('graph { a b }', 'a', 'b'), 'graph { a b; a -- b }');
    assert.equal(dot.addVertex('digraph {\r\n}', 'my-lib'), 'digraph {\r\n  "my-lib"\r\n}');
  });

  it('removes a vertex from lists, ranks and chains, and keeps its neighbours', () =>
    assert.equal(
      dot.removeVertex(lines('v [color=red]', 'u, v [shape=box]', '{rank=same; v; w}', 'x -> v -> {y w}'), 'v'),
      lines('u [shape=box]', '{rank=same; w}', 'x', 'y'),
    ));

  it('renames with the quotes that a name needs, and keeps ports, comments and labels', () => {
    const text = inline('root=a; ‸a:p:n -> b [label="a"] /* a */; "a"');
    assert.equal(dot.renameAt(text, 'c'), inline('root=c; c:p:n -> b [label="a"] /* a */; "c"'));
    for (const [typed, written] of [
      ['my-lib', '"my-lib"'],
      ['Node', '"Node"'],
      ['"say \\"hi\\""', '"say \\"hi\\""'],
    ]) {
      assert.equal(dot.renameAt(inline('‸a:p -> b'), typed), inline(`${written}:p -> b`));
    }
    assert.match(dot.renameAt(text, 'b'), /would merge "a" into it/);
  });

  it('makes no edit in a file with an error, or one that would change more', () => {
    assert.match(dot.renameAt(inline('‸a -> b; c -> ; a'), 'x'), /^Mend the error in this graph first/);
    const keyed = inline('a -> b [key=k]; a -> b [key=k]; a -> b [color=red]');
    assert.match(dot.removeEdge(keyed, 'a', 'b', 10), /would also change other edges/);
  });

  it('offers the cycle fixes for the name at the cursor', () => {
    assert.deepEqual(dot.cycleFixes(inline('a -> b; b ‸-> a')), ['Remove b → a', 'Reverse b → a']);
    assert.equal(dot.cycleFixes(inline('b -> a; c -> a; a -> {‸b c}'))[0], 'Remove a → b');
  });

  it('goes to the statement that describes a vertex, and lists its other mentions', () => {
    const { document, offset } = dot.marked(inline('‸a -> b; {rank=same; a}; a [shape=box]'));
    assert.equal(
      withSpans(document, [definition(document, offset)]),
      inline('a -> b; {rank=same; a}; «a» [shape=box]'),
    );
    assert.equal(
      withSpans(document, references(document, offset, false).mentions),
      inline('«a» -> b; {rank=same; «a»}; a [shape=box]'),
    );
  });

  describe('completes', () => {
    const graph = (line) => lines('a -> "my-lib" -> c', 'd', line);

    it('vertices, with a mark on those that would close a cycle', () => {
      const afterLib = ['c', 'd', 'a!', '"my-lib"!'];
      for (const line of ['"my-lib" -> ‸', '"my-lib":p -> { d ‸ }', '{d "my-lib"} -> ‸;', '"my-lib" -> d, ‸']) {
        assert.deepEqual(
          dot
            .suggested(graph(line))
            .map((each) => each.replace('d!', 'd'))
            .sort(),
          afterLib.toSorted(),
          line,
        );
      }
      assert.deepEqual(dot.suggested(graph('"my-lib" -> ‸')), afterLib);
      assert.deepEqual(dot.suggested(graph('m‸ -> c')), ['"my-lib"']);
      assert.deepEqual(dot.suggested(graph('m‸ -> a')), ['"my-lib"!']);
      assert.deepEqual(dot.suggested(graph('d -> "‸"'), true), ['"a"', '"my-lib"', '"c"', '"d"!']);
      assert.deepEqual(dot.suggested('graph { a -- b; b -- ‸ }'), ['a', 'b']);
    });

    it('over the whole name, with its closing quote', () => {
      const { document, offset } = dot.marked(inline('"my-lib"; a -> "my‸" -> "b"'));
      assert.equal(withSpans(document, [complete(document, offset)]), inline('"my-lib"; a -> «"my"» -> "b"'));
    });

    it('the attributes of what the statement is about, without those that it has', () => {
      const has = (line, word) => dot.suggested(graph(line)).includes(word);
      assert.ok(has('a [‸]', 'shape=') && has('node [‸', 'shape=') && !has('a [shape=box, ‸]', 'shape='));
      assert.ok(
        has('a -> {c d} [‸]', 'arrowhead=') && has('edge [\n‸\n]', 'arrowhead=') && !has('a -> c [‸]', 'shape='),
      );
      assert.ok(has('ra‸', 'rankdir=') && has('graph [‸]', 'rankdir=') && has('{ ‸ }', 'rank='));
    });

    it('values', () => {
      assert.deepEqual(dot.suggested(graph('rankdir=‸'), true), ['TB', 'LR', 'BT', 'RL']);
      assert.deepEqual(dot.suggested(graph('a -> c [dir="b‸"]')), ['forward', 'back', 'both', 'none']);
      assert.deepEqual(dot.suggested(graph('subgraph "cluster one" {} a -> c [lhead=‸]')), ['"cluster one"']);
    });

    it('only values that Graphviz takes without a warning', async () => {
      const viz = await (await import('@viz-js/viz')).instance();
      const settings = (subject) =>
        attributesOf(subject).flatMap(({ label, text }) =>
          valuesOf(label, subject, '').map((value) => text + value.text),
        );
      const body = [
        ...settings('node').map(
          (setting, index) => `n${index} [${setting.includes('striped') ? 'shape=box ' : ''}${setting}]`,
        ),
        ...settings('edge').map((setting, index) => `t${index} -> h${index} [${setting}]`),
      ];
      const { errors } = viz.render(lines(...body), { format: 'svg' });
      assert.deepEqual(
        errors.filter(({ message }) => !/font|metrics/i.test(message)),
        [],
      );
    });

    it('nothing in a comment, a label, a port or the header, and not unasked after a name', () => {
      for (const line of ['// a -> ‸', '/* a -> ‸ */', 'a [label=<‸>]', 'a:‸', 'subgraph ‸']) {
        assert.equal(dot.suggested(graph(line)), undefined, line);
      }
      assert.deepEqual(dot.suggested(graph('a [label="to ‸"]')), []);
      assert.equal(dot.suggested('digraph ‸ {}'), undefined);
      for (const line of ['a ‸', 'a [‸]']) assert.equal(dot.suggested(graph(line), true), undefined);
    });
  });
});
