import { settingValue } from '../../formats/digraph/settings';
import { arrowOf } from '../edits/line-repair';
import { insertSettings } from '../../formats/digraph/edit-settings';
import { lineAt } from '../../formats/digraph/edit-lines';
import type { Fixer, Diagnostic } from './diagnostic';

const fixes: Fixer = (document, { start }) => {
  const line = lineAt(document, start);
  const { directed } = document.settings;
  if (line.statement.kind === 'plain') {
    if (directed || settingValue(document.tables.settingLines, 'edges')) return [];
    const title = 'Read plain lines as undirected (edges: undirected)';
    return [{ title, edits: () => [insertSettings(document, ['edges: undirected'])] }];
  }
  const arrows = line.statement.kind === 'edges' ? line.statement.arrows : [];
  const odd = arrows.filter(({ direction }) => (direction === 'undirected') === directed);
  if (odd.length === 0) return [];
  const arrow = arrowOf(document);
  const spaceAt = (at: number): string => (/\s/.test(line.text[at]) ? '' : ' ');
  const edits = odd.map(({ start, end }) => ({
    start: line.start + start,
    end: line.start + end,
    text: spaceAt(start - 1) + arrow + spaceAt(end),
  }));
  return [{ title: `Write "${arrow}" on this line`, edits: () => edits }];
};

export const mixedDirection: Diagnostic = { code: 'mixed-direction', fixes };
