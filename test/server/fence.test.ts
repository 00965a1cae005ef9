import assert from 'node:assert/strict';
import fc from 'fast-check';
import { graphIn } from '../../src/server/graphs';
import { applyEdits } from '../../src/text/edit';
import { TextBuffer } from '../../src/text/text-buffer';
import { holds } from '../support/seeded';

/** What stands before the opening fence, and before each later line. */
const CONTAINERS = [
  ['', ''],
  ['- ', '  '],
  ['> ', '> '],
  ['> 1. ', '>    '],
  ['> > ', '> > '],
];

const contentOf = (text) => graphIn(new TextBuffer(text), 'notes.md', {}).model.source;

describe('a fence in a list or a block quote', () => {
  it('takes any edit as its bare text would, and stays in its container', () => {
    const lines = fc.array(fc.constantFrom('', 'a -> b', '  c'), { maxLength: 4 });
    const inserted = fc.constantFrom('', 'x', 'x\n', '\nx', 'x\ny\n');
    holds(
      fc.property(
        fc.constantFrom(...CONTAINERS),
        lines,
        fc.nat(),
        fc.nat(),
        inserted,
        ([first, margin], body, a, b, text) => {
          // Editors trim the spaces off a blank line.
          const indented = [...body, '```'].map((line) => `${(margin + line).trimEnd()}\n`);
          const file = new TextBuffer(`${first}\`\`\`digraph\n${indented.join('')}\nThe end.\n`);
          const graph = graphIn(file, 'notes.md', {});
          const { source } = graph.model;
          assert.equal(source, body.map((line) => `${line}\n`).join(''));

          const [start, end] = [a, b].map((pick) => pick % (source.length + 1)).sort((x, y) => x - y);
          const expected = applyEdits(source, [{ start, end, text }]);
          fc.pre(/(?:^|\n)$/.test(expected));
          const { range, newText } = graph.toTextEdit({ start, end, text });
          const edit = { start: file.offsetAt(range.start), end: file.offsetAt(range.end), text: newText };
          const edited = applyEdits(file.toString(), [edit]);
          assert.equal(contentOf(edited), expected);
          for (const line of edited.split('\n').slice(1, -3))
            assert.ok(`${line}${margin.replaceAll('>', ' ')}`.startsWith(margin), edited);
        },
      ),
      1000,
    );
  });
});
