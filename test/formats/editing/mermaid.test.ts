import assert from 'node:assert/strict';
import { complete } from '../../../src/features/completion';
import { definition, references } from '../../../src/features/references';
import { prepareRename } from '../../../src/features/rename';
import { withSpans } from '../../features/marked-cursor';
import { editing } from './examples';

const mermaid = editing('mermaid');
const chart = (body) => ['flowchart TD', ...body.split(' / ').map((line) => `  ${line}`), ''].join('\n');

describe('editing Mermaid', () => {
  describe('removes a link', () => {
    for (const [before, after] of [
      ['a --> b & c / b --> d', 'a --> c / b --> d'],
      ['w --> a -->|yes| b:::big --> y', 'w --> a / b:::big --> y'],
      ['a & c[See] -. no .-> b & d(Dee)', 'a -. no .-> d(Dee) / c[See] -. no .-> b & d'],
      ['a{a} --> b([b]) / b --> a', 'a{a} / b([b]) / b --> a'],
      ['a <--> b', 'b --> a'],
      ['subgraph s / a --> b / end / b --> a', 'subgraph s / a / b / end / b --> a'],
      ['a --- b / b --> a2', 'a / b --> a2'],
      ['a e1@--> b / b --> a / e1@{ animate: true } / class a,e1 big', 'b --> a / class a big'],
      [
        'c ~~~ d / a --> b & c / c <--> a / b --> a / linkStyle 1 color:red / linkStyle 0,1,3,4 color:blue / linkStyle default color:gray',
        'c ~~~ d / a --> c / c <--> a / b --> a / linkStyle 0,2,3 color:blue / linkStyle default color:gray',
      ],
    ]) {
      it(`from ${before}`, () => assert.equal(mermaid.removeEdge(chart(before), 'a', 'b'), chart(after)));
    }
  });

  it('reverses a link, which keeps its text and its style', () => {
    assert.equal(
      mermaid.reverse(chart('a -->|go| b & c / linkStyle 0 color:red'), 'a', 'b'),
      chart('a -->|go| c / b -->|go| a / linkStyle 1 color:red'),
    );
    assert.equal(mermaid.reverse(chart('x[x]-->b'), 'x', 'b'), chart('b-->x[x]'));
  });

  it('adds a link after the last one, by the ids of its ends', () =>
    assert.equal(
      mermaid.addEdge(chart('A[Start] --> B[Stop]; / style A fill:red'), 'Stop', 'Start'),
      chart('A[Start] --> B[Stop]; / B --> A; / style A fill:red'),
    ));

  it('adds a vertex, with a text where its name is no id', () => {
    for (const [name, written] of [
      ['my-lib', 'my-lib'],
      ['account', 'account'],
      ['end', 'end_["end"]'],
      ['Say "hi"', 'Say_hi["Say #34;hi#34;"]'],
      ['?', 'n1["?"]'],
    ]) {
      assert.equal(mermaid.addVertex(chart('a'), name), chart(`a / ${written}`));
    }
  });

  it('removes a vertex with its styles and clicks', () =>
    assert.equal(
      mermaid.removeVertex(
        chart('a --> v[Gone] --> b / a --> b / style v fill:red / class a,v big / click v go / linkStyle 2 color:red'),
        'Gone',
      ),
      chart('a --> b / class a big / linkStyle 0 color:red'),
    ));

  describe('renames', () => {
    const text = chart('‸a[a text] --> b / %% a / b -->|a| a / style a fill:red / class b,a big');

    it('the id at the cursor, in styles too, and leaves texts and comments', () => {
      const { document, offset } = mermaid.marked(text);
      assert.equal(prepareRename(document, offset).placeholder, 'a');
      assert.equal(
        mermaid.renameAt(text, 'c'),
        chart('c[a text] --> b / %% a / b -->|a| c / style c fill:red / class b,c big'),
      );
    });

    it('from a style too', () =>
      assert.equal(mermaid.renameAt(chart('a --> b / style ‸a fill:red'), 'c'), chart('c --> b / style c fill:red')));

    it('to a word of the grammar, as a text', () => {
      assert.equal(mermaid.renameAt(chart('a --> ‸b / b --> c'), 'end'), chart('a --> end_["end"] / end_ --> c'));
      assert.equal(mermaid.renameAt(chart('a --> ‸b[Stop]'), 'end'), chart('a --> end_[Stop]'));
    });

    it('with a space where a letter would pass for the head of a link', () =>
      assert.equal(mermaid.renameAt(chart('a---‸b'), 'ops'), chart('a--- ops')));

    it('a subgraph that links lead to', () =>
      assert.equal(
        mermaid.renameAt(chart('subgraph s / a / end / b --> ‸s'), 't'),
        chart('subgraph t / a / end / b --> t'),
      ));

    it('the text, when it is done in the picture', () => {
      assert.equal(mermaid.renameVertex(chart('A((Start)) --> B'), 'Start', 'Go on'), chart('A((Go on)) --> B'));
      assert.equal(mermaid.renameVertex(chart('A[Start] --> B'), 'Start', 'f(x)'), chart('A["f(x)"] --> B'));
      assert.equal(
        mermaid.renameVertex(chart('A@{ label: Start, shape: hex }'), 'Start', 'Go'),
        chart('A@{ label: "Go", shape: hex }'),
      );
      assert.equal(mermaid.renameVertex(chart('A --> B'), 'A', 'Go on'), chart('Go_on["Go on"] --> B'));
    });
  });

  it('refuses what it cannot do safely', () => {
    assert.match(mermaid.renameAt(chart('‸a --> b[Text]'), 'b'), /would merge "a" into it/);
    assert.match(mermaid.renameAt(chart('‸a / subgraph s / b / end'), 's'), /is the id of a subgraph/);
    assert.match(mermaid.reverse(chart('a <--> b'), 'a', 'b'), /both ways already/);
    assert.match(
      mermaid.removeEdge(chart('a --> b / L_a_b_0@{ animate: true }'), 'a', 'b'),
      /names this link as L_a_b_0/,
    );
    assert.match(mermaid.removeEdge(chart('a --> b --- c'), 'a', 'b'), /would be undirected/);
  });

  it('goes to the text of a node, and finds it in styles', () => {
    const { document, offset } = mermaid.marked(chart('‸a --> b / a[Start] / style a fill:red'));
    assert.equal(withSpans(document, [definition(document, offset)]), chart('a --> b / «a»[Start] / style a fill:red'));
    assert.equal(
      withSpans(document, references(document, offset, true).mentions),
      chart('«a» --> b / «a»[Start] / style «a» fill:red'),
    );
  });

  describe('completes', () => {
    const graph = (line) => chart(`a[Design] --> b[Build] --> c / d / ${line}`);

    it('ids, with a mark on those that would close a cycle', () => {
      for (const line of ['b --> ‸', 'b -->|yes| ‸', 'b -- yes --> c & ‸', 'd; b-->‸']) {
        assert.deepEqual(mermaid.suggested(graph(line)), ['c', 'd', 'a!', 'b!'], line);
      }
      assert.deepEqual(mermaid.suggested(graph('‸ --> b')), ['a', 'd', 'b!', 'c!']);
      for (const line of ['b --- ‸', 'style ‸', 'class a,‸ big']) {
        assert.deepEqual(mermaid.suggested(graph(line)), ['a', 'b', 'c', 'd'], line);
      }
    });

    it('an id by its text', () => {
      const { document, offset } = mermaid.marked(graph('c --> desi‸'));
      const [{ text, drawnAs, help }] = complete(document, offset).items;
      assert.deepEqual([text, drawnAs, help], ['a', 'Design', 'Closes a cycle: Design → Build → c → Design']);
    });

    it('nothing in a text, a comment or the front matter, and not unasked at the start of a line', () => {
      for (const line of ['e[the ‸]', 'e["one / ‸ two"]', 'a -->|‸| b', 'a -- ‸', '%% a --> ‸', 'subgraph ‸', 'a ‸']) {
        assert.equal(mermaid.suggested(graph(line)), undefined, line);
      }
      assert.equal(mermaid.suggested(`---\n‸\n---\n${graph('a')}`), undefined);
      assert.equal(mermaid.suggested(graph('‸'), true), undefined);
    });
  });
});
