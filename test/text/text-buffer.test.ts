import assert from 'node:assert/strict';
import fc from 'fast-check';
import { TextBuffer } from '../../src/text/text-buffer';
import { holds } from '../support/seeded';

const piece = fc.string({ unit: fc.constantFrom('a', '😀', '\n', '\r', '\r\n'), maxLength: 12 });

describe('TextBuffer', () => {
  it('has the lines of a plain string after any edits, across chunks', () =>
    holds(
      fc.property(piece, fc.array(fc.tuple(fc.nat(), fc.nat(5), piece)), (first, edits) => {
        let expected = first;
        const buffer = new TextBuffer(first, 2);
        for (const [place, length, inserted] of edits) {
          const start = place % (expected.length + 1);
          const end = Math.min(expected.length, start + length);
          buffer.replace(start, end, inserted);
          expected = expected.slice(0, start) + inserted + expected.slice(end);
        }
        const lines = expected.split(/\r\n|\r|\n/);
        assert.deepEqual([buffer.toString(), buffer.lineCount], [expected, lines.length]);
        lines.forEach((text, line) => {
          const lineEnd = { line, character: text.length };
          assert.equal(buffer.lineText(line), text);
          assert.deepEqual(buffer.positionAt(buffer.offsetAt(lineEnd)), lineEnd);
        });
      }),
      2000,
    ));

  it('takes a position past the end of a line, or of the text, for that end', () => {
    const buffer = new TextBuffer('ab\r\nc');
    assert.deepEqual([buffer.offsetAt({ line: 0, character: 9 }), buffer.offsetAt({ line: 9, character: 0 })], [2, 5]);
  });
});
