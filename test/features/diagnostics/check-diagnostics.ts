import assert from 'node:assert/strict';
import { parseDigraph } from '../../../src/formats/digraph/parse';
import { diagnose } from '../../../src/features/diagnostics';

/**
 * Checks a source whose comments mark every diagnostic on the line above: `# ^^^ severity code`, then perhaps a
 * colon and a part of the message. Returns the problems.
 */
export function checkDiagnostics(source, settings = {}) {
  const expected = [];
  let line = 0;
  source.split('\n').forEach((text, number) => {
    const mark = /^(#\s*)(\^+) (\w+) ([\w-]+)(?:: (.*))?$/.exec(text);
    if (!mark) return void (line = number);
    const [, indent, carets, severity, code, words = ''] = mark;
    expected.push({ line, from: indent.length, to: indent.length + carets.length, severity, code, words });
  });

  const document = parseDigraph(source);
  const problems = diagnose(document, settings).problems.sort((a, b) => a.start - b.start);
  const actual = problems.map((problem, index) => {
    const { start, end } = document.text.rangeOf(problem);
    const { severity, code, message } = problem;
    const words = message.includes(expected[index]?.words) ? expected[index].words : message;
    return { line: start.line, from: start.character, to: end.character, severity, code, words };
  });
  assert.deepEqual(actual, expected);
  return problems;
}
