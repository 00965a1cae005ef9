import assert from 'node:assert/strict';
import fc from 'fast-check';
import { parseDigraph } from '../../../src/formats/digraph/parse';
import { isNear } from '../../../src/document/live/near-names';
import { diagnose } from '../../../src/features/diagnostics';
import { quietCycleEdges } from '../../../src/features/diagnostics/cycle';
import { holds } from '../../support/seeded';
import { checkDiagnostics } from './check-diagnostics';

describe('cycle', () => {
  it('flags the last edge of each component, with a shortest cycle through it', () =>
    void checkDiagnostics(`
  b -> x -> y -> a
  b -> c -> a
  a -> b
# ^^^^^^ warning cycle: b → c → a → b
  a -> out
  out -> out
# ^^^^^^^^^^ warning cycle: out → out
`));

  it('flags one link of a chain, and not a repeat', () =>
    void checkDiagnostics(`
  a -> b -> a -> c
#      ^^^^^^ warning cycle
  b -> a
# ^^^^^^ hint duplicate-edge: b → a
`));

  it('links each edge of the cycle', () => {
    const source = 'a -> b\nb -> c\nc -> a';
    const [{ related }] = diagnose(parseDigraph(source)).problems;
    assert.deepEqual(
      related.map(({ start, end }) => source.slice(start, end)),
      source.split('\n'),
    );
  });

  it('marks the other edges of the component quietly', () => {
    const source = 'in -> a\na -> b\na -> c -> b\nb -> a';
    const spans = quietCycleEdges(parseDigraph(source), { start: 0, end: source.length }, 100);
    assert.deepEqual(
      spans.map(({ start, end }) => source.slice(start, end)),
      ['a -> b', 'a -> c', 'c -> b'],
    );
  });

  it('is silent where cycles are allowed, or edges have no direction', () => {
    checkDiagnostics('on -> off -> on\ncycles: allow');
    checkDiagnostics('a -- b -- c -- a');
  });

  it('keeps its message and its links short on a cycle of 300,000 edges', () => {
    const lines = Array.from({ length: 300_000 }, (_, index) => `v${index} v${(index + 1) % 300_000}`);
    const [{ message, related }] = diagnose(parseDigraph(lines.join('\n'))).problems;
    assert.match(message, /^Cycle: v0 → v1 .* 299,992 more .* v299999 → v0$/);
    assert.equal(related.length, 100);
  });
});

describe('declared vertices', () => {
  it('flags each use of an unknown name, and a name that is never used', () =>
    void checkDiagnostics(`
  build -> depoly
#          ^^^^^^ error unknown-vertex: Did you mean "deploy"?
  "😀" -> depoly
# ^^^^ error unknown-vertex: Declare it
#         ^^^^^^ error unknown-vertex
  vertices: build, deploy
#                  ^^^^^^ hint unused-vertex
`));
});

describe('possible-typo', () => {
  for (const slip of ['compiles', 'compil', 'compole', 'complie', 'Compile', 'COMPILE']) {
    it(`flags ${slip}`, () =>
      void checkDiagnostics(`
  fetch -> compile -> link
  compile -> test
  ${slip} -> ship
# ${'^'.repeat(slip.length)} information possible-typo: Did you mean "compile"
`));
  }

  it('leaves alone digits, short names, and names that are used as often', () => {
    checkDiagnostics('node1 -> x\nnode1 -> y\nnode2 -> node12');
    checkDiagnostics('cat -> x\ncat -> y\ncar -> z');
    checkDiagnostics('tests -> test');
  });

  it('finds exactly what comparing all pairs finds', () => {
    const name = fc.string({ unit: fc.constantFrom(...'aabbAc1'), minLength: 3, maxLength: 6 });
    holds(
      fc.property(
        fc.array(name, { maxLength: 60, size: 'max' }),
        fc.array(name, { maxLength: 30, size: 'max' }),
        (some, others) => {
          const source = [...some, ...others, ...others].join('\n');
          const uses = (each) => source.split('\n').filter((line) => line === each).length;
          const all = [...some, ...others];
          const expected = some.filter(
            (each) => uses(each) === 1 && all.some((other) => uses(other) > 1 && isNear(each, other)),
          );
          const found = diagnose(parseDigraph(source)).problems.map(({ start, end }) => source.slice(start, end));
          assert.deepEqual(found, expected);
        },
      ),
    );
  });
});

describe('redundant-edge', () => {
  const on = { 'redundant-edge': 'hint' };

  it('is off by default', () => void checkDiagnostics('a -> b -> c\na -> c'));

  it('marks the edge that a longer path implies, wherever it stands', () =>
    void checkDiagnostics(
      `
  a -> b
  a -> b
# ^^^^^^ hint duplicate-edge
  a -> c
# ^^^^^^ hint redundant-edge: a → c is redundant
  b -> c
`,
      on,
    ));

  it('leaves parallel edges, cycles and undirected files alone', () => {
    checkDiagnostics('a -> b : 1\na -> b : 2', on);
    checkDiagnostics('cycles: allow\na -> b -> c -> a\na -> c', on);
    checkDiagnostics('a -- b -- c\na -- c', on);
  });

  it('says so when the file is too large to check', () => {
    const source = Array.from({ length: 50_001 }, (_, vertex) => `${vertex} ${vertex + 1}`).join('\n');
    const [notice, ...others] = diagnose(parseDigraph(source), on).problems;
    assert.deepEqual([notice.code, notice.severity, others], ['limit', 'hint', []]);
    assert.match(notice.message, /over 50,000 edges/);
  });
});

describe('severities', () => {
  it('follows the settings', () =>
    void checkDiagnostics(
      `
  a -> a
# ^^^^^^ error cycle
  a -> a
  two words -> b
# ^^^^^^^^^ hint unquoted-name
`,
      { cycle: 'error', 'duplicate-edge': 'off', 'unquoted-name': 'hint' },
    ));

  it('keeps the most severe past a limit, and counts the rest', () => {
    const { problems, omitted } = diagnose(parseDigraph('a -> b\n'.repeat(10) + 'c -> c\nd ->'), {}, 3);
    assert.deepEqual([problems.map(({ code }) => code), omitted], [['syntax', 'cycle', 'duplicate-edge'], 8]);
  });
});
