import { namesOf } from '../../language/parse-line';
import { shownName } from '../../language/wording';
import { replaceStatement } from '../edits/edit';
import { movable } from '../edits/names';
import { readLine } from '../lines';
import { mentionAt, mentionsOf } from '../mentions';
import type { Fixer } from './fix';

export const unusedVertexFixes: Fixer = (document, { start }) => {
  const vertex = mentionAt(document, start)?.vertex;
  const { mentionCounts, declarationCounts } = document.index;
  if (vertex === undefined || mentionCounts[vertex] !== declarationCounts[vertex]) return [];
  return [
    {
      title: `Remove the declaration of ${shownName(document.name(vertex))}`,
      isPreferred: true,
      edits() {
        const numbers = new Set(mentionsOf(document, vertex).map((each) => document.text.positionAt(each.start).line));
        return [...numbers].map((number) => {
          const line = readLine(document, number);
          const kept = namesOf(line.statement).filter(({ text }) => document.tables.names.find(text) !== vertex);
          const list = kept.map((name) => movable(line, name)).join(', ');
          return replaceStatement(document, line, list === '' ? [] : [`vertices: ${list}`]);
        });
      },
    },
  ];
};
