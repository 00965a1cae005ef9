import assert from 'node:assert/strict';
import { join } from 'node:path';
import { installCodeServer } from '../../scripts/code-server/install';
import { colours, loadGrammar, scopesOf } from './textmate';

describe("digraph fences in VS Code's Markdown grammar", () => {
  let grammar;
  before(async () => {
    const extensions = join(installCodeServer(), 'node_modules/code-server/lib/vscode/extensions');
    const markdown = join(extensions, 'markdown-basics/syntaxes/markdown.tmLanguage.json');
    grammar = await loadGrammar('text.html.markdown', { 'text.html.markdown': markdown });
  });

  it('colours the graph, and nothing after its fence', () => {
    const lines = ['```digraph', '# note', '', 'cycles: allow', 'a -> "b', '```', 'a -> b', '', '# Title'];
    assert.deepEqual(colours(grammar, lines), ['', '######', '', 'ssssss  ccccc', 'v >> qq', '', '', '', '']);
    assert.ok(scopesOf(grammar, lines)[8][2].includes('markup.heading.markdown'));
  });

  it('works with tildes, in a list and in a quote', () => {
    assert.equal(colours(grammar, ['~~~ Digraph title', 'a -> b', '~~~'])[1], 'v >> v');
    assert.equal(colours(grammar, ['- item', '', '  ```digraph', '  a -> b', '  ```'])[3], '  v >> v');
    assert.deepEqual(colours(grammar, ['> ```digraph', '> a -> b', '> ```', '> a']), ['', '  v >> v', '', '']);
  });

  it('leaves other fences alone, and a fence that one of them shows', () => {
    assert.equal(colours(grammar, ['```digraphs', 'a -> b', '```'])[1], '');
    assert.equal(colours(grammar, ['````text', '```digraph', 'a -> b', '```', '````'])[2], '');
  });
});
