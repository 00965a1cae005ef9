import assert from 'node:assert/strict';
import { parseDigraph } from '../../src/formats/digraph/parse';

/** Takes off the first line end of a template, and the indentation that its lines share. */
export function dedent(source) {
  if (!source.startsWith('\n')) return source;
  const indent = /^\n( *)/.exec(source)[1];
  return source.replaceAll(`\n${indent}`, '\n').slice(1).replace(/ +$/, '');
}

/** A document from source in which `|` marks the cursor. */
export function marked(source) {
  const text = dedent(source);
  return { document: parseDigraph(text.replace('|', '')), offset: text.indexOf('|') };
}

/** The document's text with `«` and `»` around each span. */
export function withSpans(document, spans) {
  const marks = spans.flatMap(({ start, end }) => [
    { start, end: start, text: '«' },
    { start: end, end, text: '»' },
  ]);
  return applied(document, marks);
}

/** The text after edits, which must be as the Language Server Protocol wants them. */
export function applied(document, edits) {
  const text = document.text.toString();
  let result = '';
  let at = 0;
  for (const edit of edits.toSorted((a, b) => a.start - b.start)) {
    assert.ok(at <= edit.start && edit.start <= edit.end, 'Edits overlap.');
    for (const offset of [edit.start, edit.end]) {
      assert.equal(document.text.offsetAt(document.text.positionAt(offset)), offset, 'An edit splits a line end.');
    }
    assert.ok(edit.text.isWellFormed(), 'An edit splits a character.');
    result += text.slice(at, edit.start) + edit.text;
    at = edit.end;
  }
  return result + text.slice(at);
}

export const linesOf = (count, line) => Array.from({ length: count }, (_, index) => `${line(index)}\n`).join('');
