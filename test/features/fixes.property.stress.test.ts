import assert from 'node:assert/strict';
import fc from 'fast-check';
import { parseDigraph } from '../../src/formats/digraph/parse';
import { diagnose, quickFixes } from '../../src/features/diagnostics';
import { graphText, meaningOf, reaches, SEEDED, sorted } from './graph-texts';
import { applied } from './marked-cursor';

const problemsOf = (text) => diagnose(parseDigraph(text), { 'redundant-edge': 'hint' }, Infinity).problems;
const pairOf = ({ from, to }) => `${from} → ${to}`;
const distinct = (edges) => sorted([...new Map(edges.map((edge) => [JSON.stringify(edge), edge])).values()]);

/** Calls `check` with each fix of each diagnostic that has one of these codes, in many files. */
function forEachFix(codes, check, numRuns = 500) {
  let checked = 0;
  fc.assert(
    fc.property(graphText, (text) => {
      const document = parseDigraph(text);
      const problems = problemsOf(text);
      // Such a file has no one reading to keep.
      if (!codes.includes('ambiguous-columns')) fc.pre(!problems.some(({ code }) => code === 'ambiguous-columns'));
      for (const problem of problems.filter(({ code }) => codes.includes(code)).slice(0, 3)) {
        for (const { title, edits } of quickFixes(document, problem)) {
          const fixed = applied(document, edits());
          const comments = (each) => each.match(/# (why|a ->).*/g);
          assert.deepEqual(comments(fixed), comments(text));
          const count = (all) => all.filter(({ code }) => code === problem.code).length;
          const isFewer = count(problemsOf(fixed)) < count(problems);
          check({ title, problem, document, fixed, isFewer, before: meaningOf(text), after: meaningOf(fixed) });
          checked++;
        }
      }
    }),
    { ...SEEDED, numRuns },
  );
  assert.ok(checked >= 20, `Only ${checked} fixes were checked.`);
}

const isOnCycle = (edges, { from, to }) => reaches(edges, to, from);

describe('every quick fix', () => {
  it('for a cycle removes it, and changes only the edges in its title', () =>
    forEachFix(['cycle'], ({ title, problem, fixed, before, after }) => {
      assert.deepEqual(after.vertices, before.vertices);
      if (title === 'Allow cycles in this file') {
        assert.deepEqual(after.edges, before.edges);
        return assert.ok(!problemsOf(fixed).some(({ code }) => code === 'cycle'));
      }
      const named = title.replace(/^(Remove|Reverse) (.*: )?| \(written.*/g, '').split(', ');
      const isNamed = (edge) => named.includes(pairOf(edge));
      const others = before.edges.filter((edge) => !isNamed(edge));
      if (title.startsWith('Reverse')) {
        const turned = before.edges.filter(isNamed).map((edge) => ({ ...edge, from: edge.to, to: edge.from }));
        assert.deepEqual(distinct(after.edges), distinct([...others, ...turned]));
        return assert.ok(!isOnCycle(after.edges, turned[0]));
      }
      if (!title.includes(': ')) {
        assert.deepEqual(named, [problem.related.at(-1).message]);
        return assert.deepEqual(after.edges, others);
      }
      const more = Number(/ and (\d+) more$/.exec(title)?.[1] ?? 0);
      const left = new Set(after.edges.map(pairOf));
      const gone = new Set(before.edges.map(pairOf).filter((pair) => !left.has(pair)));
      assert.equal(gone.size, named.length + more);
      assert.ok(named.every((pair) => gone.has(pair.replace(/ and \d+ more$/, ''))));
      assert.deepEqual(
        after.edges,
        before.edges.filter((edge) => !gone.has(pairOf(edge))),
      );
      const [from] = problem.related.at(-1).message.split(' → ');
      const inComponent = (edge) =>
        isOnCycle(before.edges, { from, to: edge.from }) && isOnCycle(before.edges, { from: edge.from, to: from });
      assert.ok(!after.edges.some((edge) => inComponent(edge) && isOnCycle(after.edges, edge)));
    }));

  it('for a duplicate removes it, and keeps the graph', () =>
    forEachFix(['duplicate-edge'], ({ isFewer, before, after }) => {
      assert.ok(isFewer);
      assert.deepEqual(after, before);
    }));

  it('for a redundant edge removes it, and every vertex reaches what it did', () =>
    forEachFix(['redundant-edge'], ({ title, isFewer, before, after }) => {
      assert.ok(isFewer);
      assert.deepEqual(after.vertices, before.vertices);
      assert.ok(before.edges.every(({ from, to }) => reaches(after.edges, from, to)));
      if (title === 'Remove all redundant edges') return;
      assert.deepEqual(
        after.edges,
        before.edges.filter((edge) => !title.endsWith(` edge ${pairOf(edge)}`)),
      );
    }));

  it('for an unused declaration removes that vertex alone', () =>
    forEachFix(['unused-vertex'], ({ title, isFewer, before, after }) => {
      assert.ok(isFewer);
      assert.deepEqual(after.edges, before.edges);
      assert.deepEqual(
        after.vertices,
        before.vertices.filter(({ name }) => !title.endsWith(` "${name}"`)),
      );
    }));

  it('for an unknown vertex or a typo removes it, and changes only the edges of that name', () =>
    forEachFix(['unknown-vertex', 'possible-typo'], ({ title, problem, isFewer, before, after }) => {
      assert.ok(isFewer);
      if (title.startsWith('Declare'))
        return assert.deepEqual([after.edges, after.vertices], [before.edges, before.vertices]);
      const [, slip] = /^"(.*?)" is/.exec(problem.message);
      const mend = (name) => (name === slip ? problem.suggestion : name);
      const merged = ({ edges, settings }) =>
        distinct(
          edges.map((edge) => {
            const ends = [mend(edge.from), mend(edge.to)];
            const [from, to] = settings.directed ? ends : ends.sort();
            return { ...edge, from, to };
          }),
        );
      assert.deepEqual(merged(after), merged(before));
    }));

  it('for a faulty line removes the fault, and changes that line alone', () =>
    forEachFix(['syntax', 'unquoted-name'], ({ title, problem, document, fixed, isFewer, before, after }) => {
      assert.ok(isFewer);
      if (title.endsWith('in quotes')) assert.deepEqual(after, before);
      const { line } = document.text.positionAt(problem.start);
      const otherLines = (text) => text.split(/\r\n?|\n/).toSpliced(line, 1);
      assert.deepEqual(otherLines(fixed), otherLines(document.text.toString()));
    }));

  it('for ambiguous columns removes the doubt, and adds only the setting', () =>
    forEachFix(
      ['ambiguous-columns'],
      ({ document, fixed, isFewer }) => {
        assert.ok(isFewer);
        const lines = (text) => text.split(/\r\n?|\n/).filter((line) => !line.startsWith('columns: '));
        assert.deepEqual(lines(fixed), lines(document.text.toString()));
      },
      3000,
    ));
});
