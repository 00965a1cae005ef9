import assert from 'node:assert/strict';
import fc from 'fast-check';
import { prepareRename, rename, renameAt } from '../../src/features/rename';
import { parseDigraph } from '../../src/formats/digraph/parse';
import { graphText, meaningOf, punctuationSoup, SEEDED } from './graph-texts';
import { applied, marked } from './marked-cursor';

function renamed(source, typed) {
  const { document, offset } = marked(source);
  const { edits, refusal } = renameAt(document, offset, typed);
  return refusal ?? applied(document, edits);
}

describe('rename', () => {
  it('changes every mention, and no comment, label or broken line', () =>
    assert.equal(
      renamed('vertices: a, 😀\r\n😀 -> "a|" [label=a] # a\r\na -> "', 'b'),
      'vertices: b, 😀\r\n😀 -> b [label=a] # a\r\na -> "',
    ));

  it('quotes as needed', () => {
    assert.equal(renamed('|a -> b', ' sign off '), '"sign off" -> b');
    assert.equal(renamed('|a -> b', '"sign off"'), '"sign off" -> b');
    assert.equal(renamed('|a -> b', 'x -> y'), '"x -> y" -> b');
    assert.equal(renamed('|"a"[color=red]', 'b'), '"b"[color=red]');
  });

  it('refuses to merge two vertices, however the name is spelled', () => {
    assert.match(renamed('|a -> é', '"e\u0301"'), /is already a vertex, so this would merge "a" into it/);
  });

  it('refuses an empty name, and a place with no vertex', () => {
    for (const typed of ['', ' ', '""']) assert.equal(renamed('|a', typed), 'A name cannot be empty.');
    assert.equal(renamed('a # |a', 'b'), 'Put the cursor on a vertex.');
  });

  it('keeps the reading of plain lines that the new name would change', () =>
    assert.equal(renamed('a b c|', '3'), 'columns: adjacency\na b 3'));

  it('offers the name so that accepting it changes nothing', () => {
    for (const [written, placeholder] of [
      ['"x y"', 'x y'],
      ['" x"', '" x"'],
      ['"\\"x\\""', '"\\"x\\""'],
      ['"a\\nb"', '"a\\nb"'],
    ]) {
      assert.equal(prepareRename(parseDigraph(written), 1).placeholder, placeholder);
      assert.equal(renamed(`|${written}`, placeholder), written);
    }
  });

  it('gives the same graph under the new name', () => {
    const newName = fc.oneof(punctuationSoup, fc.string({ unit: 'binary' }), fc.constantFrom('7', '2.5', 'edges:x'));
    fc.assert(
      fc.property(fc.oneof(graphText, punctuationSoup), fc.nat(), newName, (text, pick, name) => {
        const { names, problems } = parseDigraph(text);
        fc.pre(names.count > 0 && name !== '' && names.find(name) < 0);
        fc.pre(!problems.some(({ code }) => code === 'ambiguous-columns'));
        const vertex = pick % names.count;
        const document = parseDigraph(text);
        const expected = meaningOf(text, (each) => (each === names.normal(vertex) ? name.normalize('NFC') : each));
        assert.deepEqual(meaningOf(applied(document, rename(document, vertex, name).edits)), expected);
      }),
      { ...SEEDED, numRuns: 2000 },
    );
  });
});
