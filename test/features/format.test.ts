import assert from 'node:assert/strict';
import fc from 'fast-check';
import { parseDigraph } from '../../src/formats/digraph/parse';
import { joinedIfMany } from '../../src/features/edits/edit';
import { formatParsed, formatText, isFormatted } from '../../src/formats/digraph/format';
import { formatEdits } from '../../src/features/format-edits';
import { graphText, meaningOf, punctuationSoup, SEEDED } from './graph-texts';
import { applied } from './marked-cursor';

const check = (text, expected = text) => assert.equal(formatText(text), expected);

describe('formatting', () => {
  it('puts one space around arrows and the colon, and one after commas', () => {
    check('a->b ,c:  2', 'a -> b, c : 2');
    check('a   --  b', 'a -- b');
    check('vertices:   a ,b,c', 'vertices: a, b, c');
    check('cycles:    allow  ', 'cycles: allow');
  });

  it('spells each arrow one way', () => check('a-->b→c<--d←e', 'a -> b -> c <- d <- e'));

  it('tidies attributes, but not their values', () =>
    check('"a"[ label = "x ,y";color=#fff ]', '"a" [label="x ,y", color=#fff]'));

  it('keeps indentation, comments, blank lines, semicolons and each line end', () =>
    check('\ufeff# a->b \r\n\n  a->b;   # c->d \r \nc->d', '\ufeff# a->b \r\n\n  a -> b;   # c->d \r \nc -> d'));

  it('keeps the spaces in a name', () => check('two  words->"x  y"', 'two  words -> "x  y"'));

  it('leaves plain and broken lines alone', () => check('a   b  \na,b\na\tb\t2\na  ->  "b\na->b :  x'));

  it('leaves a line that a space would change', () => check('a->#b\na:->b\n//->b\na [x=1,#y=2]'));

  it('edits only the lines that are asked for', () => {
    const document = parseDigraph('a->b\nb->c\nc->d');
    assert.equal(applied(document, formatEdits(document, 1, 1)), 'a->b\nb -> c\nc->d');
  });

  it('makes one edit of very many', () => {
    const document = parseDigraph('a->b\r\n'.repeat(3000));
    const edits = joinedIfMany(document, formatEdits(document));
    assert.deepEqual([edits.length, applied(document, edits)], [1, 'a -> b\r\n'.repeat(3000)]);
  });

  it('passes over only lines that parsing would leave as they are', () => {
    const piece = fc.constantFrom(
      ...['a', 'b-', 'c.ts', 'é', '数', '1', 'vertices', 'cycles', 'x:y', '"q r"', '"', '/', '+', '-', ':', '#', '“'],
      ...[' -> ', ' -> ', ' -- ', ', ', ',', ' ', '\t', ' : ', ' : 2', ' [k=', ', j=', ']', ' [k=v]', '\n', '\r\n'],
    );
    const texts = fc.array(piece, { maxLength: 8 }).map((pieces) => pieces.join(''));
    const property = fc.property(texts, (text) => {
      const parsed = text.replace(/[^\r\n]+/g, formatParsed);
      assert.deepEqual([formatText(text), isFormatted(text)], [parsed, parsed === text]);
    });
    fc.assert(property, { ...SEEDED, numRuns: 3000 });
  });

  for (const [kind, texts, numRuns] of [
    ['files', graphText, 1000],
    ['any punctuation', punctuationSoup, 10_000],
  ]) {
    it(`settles, and keeps the graph of ${kind}`, () =>
      fc.assert(
        fc.property(texts, (text) => {
          const formatted = formatText(text);
          assert.equal(formatText(formatted), formatted);
          const document = parseDigraph(text);
          assert.equal(applied(document, formatEdits(document)), formatted);
          assert.deepEqual(meaningOf(formatted), meaningOf(text));
          assert.deepEqual(formatted.match(/[\r\n]| {2}# why.*/g), text.match(/[\r\n]| {2}# why.*/g));
        }),
        { ...SEEDED, numRuns },
      ));
  }
});
