import assert from 'node:assert/strict';
import fc from 'fast-check';
import { nearestName, editDistance } from '../../src/text/edit-distance';
import { counted, printable, shortName, spellCycle } from '../../src/text/wording';
import { holds } from '../support/seeded';

function slipsByDefinition(a, b) {
  if (a === '' || b === '') return a.length + b.length;
  const swapped = a.length > 1 && a[0] === b[1] && a[1] === b[0];
  return Math.min(
    slipsByDefinition(a.slice(1), b) + 1,
    slipsByDefinition(a, b.slice(1)) + 1,
    slipsByDefinition(a.slice(1), b.slice(1)) + (a[0] === b[0] ? 0 : 1),
    swapped ? slipsByDefinition(a.slice(2), b.slice(2)) + 1 : Infinity,
  );
}

describe('names in messages', () => {
  it('spells what a terminal would obey', () =>
    assert.equal(printable('a\x1b[2J\n\x9b\u202eé😀'), String.raw`a\u001b[2J\n\u009b\u202eé😀`));

  it('cuts a long name without splitting an emoji', () =>
    assert.equal(shortName(`a${'😀'.repeat(100)}`), `a${'😀'.repeat(14)}…${'😀'.repeat(14)}`));

  it('leaves out the middle of a long cycle', () => {
    const cycle = Array.from({ length: 2000 }, (_, vertex) => vertex);
    assert.equal(spellCycle(cycle, String), '0 → 1 → 2 → 3 → 4 → … 1,992 more … → 1997 → 1998 → 1999 → 0');
  });

  it('counts', () => assert.deepEqual([counted(1, 'edge'), counted(1234567, 'edge')], ['1 edge', '1,234,567 edges']));
});

describe('the nearest name', () => {
  it('is offered only when it is near', () => {
    assert.equal(nearestName('depoly', ['build', 'deploy']), 'deploy');
    assert.equal(nearestName('zzz', ['build', 'deploy']), undefined);
  });

  it('counts slips by their definition, up to the bound', () => {
    const word = fc.string({ unit: fc.constantFrom(...'abc'), maxLength: 6 });
    holds(
      fc.property(word, word, fc.nat(4), (a, b, bound) =>
        assert.equal(Math.min(editDistance(a, b, bound), bound + 1), Math.min(slipsByDefinition(a, b), bound + 1)),
      ),
      3000,
    );
  });
});
