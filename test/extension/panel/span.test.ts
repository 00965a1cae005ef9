import assert from 'node:assert/strict';
import { spanAfter } from '../../../src/extension/panel/span';

/** What the span over "cd" in "abcdef" holds once `old` is replaced at `offset`. */
function selectedAfter(rangeOffset: number, old: string, text: string): string {
  const { start, end } = spanAfter({ start: 2, end: 4 }, { rangeOffset, rangeLength: old.length, text });
  return ('abcdef'.slice(0, rangeOffset) + text + 'abcdef'.slice(rangeOffset + old.length)).slice(start, end);
}

describe('spanAfter', () => {
  it('stays on its text when the change is outside', () => {
    assert.deepEqual(
      [selectedAfter(0, '', 'XY'), selectedAfter(0, 'ab', ''), selectedAfter(5, 'f', 'XY')],
      ['cd', 'cd', 'cd'],
    );
  });

  it('takes in what is typed within it or at either end', () => {
    assert.deepEqual(
      [2, 3, 4].map((offset) => selectedAfter(offset, '', 'X')),
      ['Xcd', 'cXd', 'cdX'],
    );
  });

  it('loses what is deleted across an end', () => {
    assert.deepEqual(
      [selectedAfter(1, 'bc', ''), selectedAfter(3, 'de', ''), selectedAfter(1, 'bcde', '')],
      ['d', 'c', ''],
    );
  });
});
