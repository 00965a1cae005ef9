import assert from 'node:assert/strict';
import fc from 'fast-check';
import { diagnose } from '../../src/features/diagnostics';
import { lenses } from '../../src/features/lenses';
import { describeTables } from '../formats/digraph/describe';
import { fragment, line, text } from '../formats/digraph/texts';
import { live } from '../support/live';
import { holds } from '../support/seeded';

/** An edited document remembers the first spelling of a name that has left its text, so spellings are levelled. */
function everythingAbout({ model: document }) {
  const findings = [diagnose(document, { 'redundant-edge': 'hint' }), lenses(document, 100)];
  return {
    findings: JSON.parse(JSON.stringify(findings).normalize('NFC')),
    tables: describeTables(document.tables),
    settings: document.settings,
    text: document.text.toString(),
  };
}

const wholeLines = fc.oneof(
  line.map((each) => `${each}\n`),
  text(4),
  fc.constant(''),
);
const edit = fc.oneof(
  {
    weight: 5,
    arbitrary: fc.record({ kind: fc.constant('lines'), at: fc.nat(), length: fc.nat(2), text: wholeLines }),
  },
  { weight: 3, arbitrary: fc.record({ kind: fc.constant('keys'), at: fc.nat(), length: fc.nat(4), text: fragment }) },
  { weight: 2, arbitrary: fc.constant({ kind: 'undo' }) },
);

/** Applies an edit, and keeps the way back in `history`. */
function play(document, { kind, at, length, text: inserted }, history) {
  const buffer = document.text;
  if (kind === 'undo') {
    const last = history.pop();
    if (last) document.edit(buffer.rangeOf(last), last.text);
    return;
  }
  const first = at % (kind === 'lines' ? buffer.lineCount : buffer.length + 1);
  const range = buffer.rangeOf(
    kind === 'lines'
      ? { start: buffer.lineStart(first), end: buffer.lineStart(first + length) }
      : { start: first, end: first + length },
  );
  const [start, end] = [buffer.offsetAt(range.start), buffer.offsetAt(range.end)];
  history.push({ start, end: start + inserted.length, text: buffer.slice(start, end) });
  document.edit(range, inserted);
}

describe('a live document', () => {
  it('has, after any edits, the graph and the diagnostics of a fresh reading', () => {
    let [edits, fullReadings] = [0, 0];
    holds(
      fc.property(text(), fc.array(fc.tuple(edit, fc.boolean()), { maxLength: 25, size: 'max' }), (first, steps) => {
        const document = live(first);
        const history = [];
        everythingAbout(document);
        for (const [index, [step, isLookedAt]] of steps.entries()) {
          play(document, step, history);
          if (!isLookedAt && index < steps.length - 1) continue;
          assert.deepEqual(everythingAbout(document), everythingAbout(live(document.text.toString())));
        }
        edits += steps.length;
        fullReadings += document.fullReadings - 1;
      }),
      800,
    );
    assert.ok(fullReadings > 0 && fullReadings < edits / 5, 'Both the patch and the fallback must be tried');
  });
});
