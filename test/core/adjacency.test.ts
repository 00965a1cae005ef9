import assert from 'node:assert/strict';
import fc from 'fast-check';
import { buildAdjacency, compactAdjacency } from '../../src/core/adjacency';
import { holds } from '../support/seeded';

const vertex = fc.nat(6);

describe('compressed rows', () => {
  it('shrink to what building them from the kept edges gives', () =>
    holds(
      fc.property(
        fc.array(fc.tuple(vertex, vertex, fc.boolean()), { maxLength: 100, size: 'max' }),
        fc.boolean(),
        (edges, bothWays) => {
          const rowsOf = (some) =>
            buildAdjacency(
              7,
              Int32Array.from(some, ([from]) => from),
              Int32Array.from(some, ([, to]) => to),
              bothWays,
            );
          const kept = Int32Array.from(edges.keys()).filter((edge) => edges[edge][2]);
          assert.deepEqual(
            compactAdjacency(rowsOf(edges), kept, edges.length),
            rowsOf(edges.filter(([, , keep]) => keep)),
          );
        },
      ),
    ));
});
