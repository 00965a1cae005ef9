import assert from 'node:assert/strict';
import fc from 'fast-check';
import { componentCycles } from '../../src/core/component-cycles';
import { diagnose } from '../../src/features/diagnostics';
import { closingEdges } from '../../src/features/diagnostics/cycle';
import { parseDigraph } from '../../src/formats/digraph/parse';
import { holds } from '../support/seeded';

describe('the cycle that a warning names', () => {
  it('follows the order of the text where paths tie', () => {
    const [{ message }] = diagnose(parseDigraph('z -> y\nz -> b\ny -> q\nb -> q\nq -> z')).problems;
    assert.equal(message, 'Cycle: z → y → q → z');
  });

  it('is the one that "cycles" lists', () => {
    const vertex = fc.nat(11);
    holds(
      fc.property(fc.array(fc.tuple(vertex, vertex), { maxLength: 30, size: 'max' }), (edges) => {
        const document = parseDigraph(edges.map((ends) => ends.join(' -> ')).join('\n'));
        const named = document.index.closingCycles(closingEdges(document)).map((cycle) => [...cycle]);
        assert.deepEqual(
          named,
          componentCycles(document.graph).map(({ vertices }) => vertices),
        );
      }),
      3000,
    );
  });
});
