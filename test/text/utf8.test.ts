import assert from 'node:assert/strict';
import fc from 'fast-check';
import { countUnits, skipUnits } from '../../src/text/utf8';
import { holds } from '../support/seeded';

const run = fc.tuple(fc.constantFrom('a', 'é', '本', '😀'), fc.oneof(fc.nat(3), fc.nat(400)));
const text = fc.array(run, { maxLength: 6 }).map((runs) => runs.map(([one, count]) => one.repeat(count)).join(''));

describe('UTF-8', () => {
  it('is counted and skipped in the units of a string, at any alignment', () =>
    holds(
      fc.property(fc.nat(3), text, text, text, (padding, before, middle, after) => {
        const bytes = new TextEncoder().encode(' '.repeat(padding) + before + middle + after).subarray(padding);
        const [start, end] = [Buffer.byteLength(before), Buffer.byteLength(before + middle)];
        assert.deepEqual([countUnits(bytes, start, end), skipUnits(bytes, start, middle.length)], [middle.length, end]);
      }),
      2000,
    ));
});
