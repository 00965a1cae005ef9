import assert from 'node:assert/strict';
import fc from 'fast-check';
import { nameLines } from '../../src/document/name-lines';
import { NameTable } from '../../src/document/name-table';
import { printable } from '../../src/text/wording';
import { holds } from '../support/seeded';

const anyName = fc.string({
  unit: fc.constantFrom(...'aaab\0\n\u0080\u0161\u0301á\ud800'),
  maxLength: 15,
  size: 'max',
});

function tableOf(names) {
  const table = new NameTable();
  return { table, vertices: Int32Array.from(names, (name: string) => table.add(name)) };
}

describe('the table of names', () => {
  it('numbers names in order of arrival, as a map of their NFC forms would', () =>
    holds(
      fc.property(fc.array(anyName, { maxLength: 300, size: 'max' }), (names) => {
        const { table, vertices } = tableOf(names);
        const distinct = [...new Set(names.map((name) => name.normalize()))];
        const expected = names.map((name) => distinct.indexOf(name.normalize()));
        assert.deepEqual([[...vertices], names.map((name) => table.find(name))], [expected, expected]);
        assert.equal(table.find('absent'), -1);
        distinct.forEach((_, vertex) => assert.equal(table.get(vertex), names[expected.indexOf(vertex)]));
      }),
    ));

  it('tells apart long names that have the same digest', () => {
    // Of this many 32-bit digests, some are the same.
    const names = Array.from({ length: 400_000 }, (_, at) => `package-${(Math.imul(at, 0x9e3779b1) >>> 0) + 1e10}`);
    assert.equal(tableOf(names).table.count, names.length);
  });

  it('finds millions of numbered names without storing them, and stores them when another joins', () => {
    const table = new NameTable();
    table.addNumbered('', 1, 25_000_000);
    const found = ['1', '25000000', '0', '25000001', '01', '1.0', '1e1', ''].map((name) => table.find(name));
    assert.deepEqual([table.get(24_999_999), found], ['25000000', [0, 24_999_999, -1, -1, -1, -1, -1, -1]]);

    const mixed = new NameTable();
    mixed.addNumbered('r', 0, 2);
    mixed.addNumbered('c', 1, 2);
    assert.deepEqual(
      [mixed.find('c1'), mixed.add('x'), mixed.add('c2'), mixed.get(1), mixed.count],
      [2, 4, 3, 'r1', 5],
    );
  });

  it('writes names one a line, each printable and as first spelled', () =>
    holds(
      fc.property(
        fc.array(fc.oneof(anyName, fc.constantFrom('\u212a', 'x'.repeat(30_000), 'y'.repeat(65_536)))),
        (names) => {
          const { table, vertices } = tableOf(names);
          const lines = [...nameLines(table, vertices)].flatMap((piece) => piece.split('\n'));
          assert.deepEqual(
            lines,
            Array.from(vertices, (vertex) => printable(table.get(vertex))),
          );
        },
      ),
    ));
});
