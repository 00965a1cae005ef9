import { ARROW_LIKE } from '../../formats/digraph/plain-line';
import { SETTING_KEYS } from '../../formats/digraph/settings';
import { tokenize } from '../../formats/digraph/tokens';
import { nearestName } from '../../text/edit-distance';
import { shownName } from '../../text/wording';
import { arrowOf, workingRepairs, type Repair } from '../edits/line-repair';
import { lineAt, type Line } from '../../formats/digraph/edit-lines';
import type { Fixer, Diagnostic } from './diagnostic';

const fixes: Fixer = (document, { start }) => {
  const line = lineAt(document, start);
  if (line.statement.kind !== 'broken') return [];
  const arrow = arrowOf(document);
  return workingRepairs(document, line, [...unknownSettingRepairs(line, arrow), ...arrowRepairs(line, arrow)]);
};

/** `a: b, c` is a slip for a setting, or an adjacency list as Make and YAML write one. */
function unknownSettingRepairs({ text, code }: Line, arrow: string): Repair[] {
  const [word, colon, ...rest] = tokenize(text, 0, text.length).tokens;
  if (word?.kind !== 'word' || colon?.kind !== 'colon' || colon.start !== word.end) return [];
  if (!word.quoted && SETTING_KEYS.some((key) => key === word.text)) return [];
  const source = text.slice(word.start, word.end);
  const change = (written: string, gives: Repair['gives']): Repair => ({
    ...code,
    title: `Change to ${shownName(written)}`,
    text: written,
    gives,
  });

  const near = nearestName(word.text, SETTING_KEYS);
  const repairs = near
    ? [change(near + text.slice(word.end, code.end), near === 'vertices' ? 'declaration' : 'setting')]
    : [];
  if (rest.length === 0) return [...repairs, change(source, 'vertex')];
  const targets = rest.every(({ kind }) => kind === 'word')
    ? rest.map(({ start, end }) => text.slice(start, end)).join(', ')
    : text.slice(rest[0].start, code.end);
  return [...repairs, change(`${source} ${arrow} ${targets}`, 'edges')];
}

/** Only what plainly points to the right is taken for an arrow. */
function arrowRepairs({ text, problems: [{ start, end }] }: Line, arrow: string): Repair[] {
  const written = text.slice(start, end);
  if (!ARROW_LIKE.test(written) || /[<⟵⇐↔]/.test(written)) return [];
  return [{ start, end, title: `Change ${shownName(written)} to "${arrow}"`, text: arrow, gives: 'edges' }];
}

export const syntax: Diagnostic = { code: 'syntax', fixes };
