import { SyntaxProblem } from '../../document/problem';
import { asWord, readName, readNames } from './name-lists';
import type { Name, PlainStatement } from './statement';
import type { Token } from './tokens';

/** Between spaces these are a mistyped or half-typed arrow far more often than a vertex. */
export const ARROW_LIKE = /^(?:[-–—=<>⟶⟵⇒⇐↔➔➜]+|~>)$/;

/** Splits a line without an arrow into its fields. There may be only one. */
export function readFields(text: string, line: readonly Token[]): Omit<PlainStatement, 'kind'> {
  const tokens = withoutTrailingCommas(line);
  const columns = splitAtTabs(text, tokens);
  if (columns.length > 1) return { fields: columns.map((column) => readColumn(text, column)), separator: '\t' };
  if (tokens.some(({ kind }) => kind === 'comma')) return { fields: readNames(text, tokens), separator: ',' };

  const fields = tokens.map(asWord);
  fields.forEach(({ text: word, quoted, start, end }, index) => {
    if (index === 0) return;
    if (start === fields[index - 1].end)
      throw new SyntaxProblem(start, end, 'Expected a space after the closing quote.');
    if (quoted) return;
    if (ARROW_LIKE.test(word))
      throw new SyntaxProblem(start, end, 'Expected "->" or "--". Quote this if it is a name.');
    if (word === '//') throw new SyntaxProblem(start, end, 'A comment after a statement starts with "#".');
  });
  return { fields, separator: ' ' };
}

/** Spreadsheets pad short rows with separators. */
export function withoutTrailingCommas(tokens: readonly Token[]): readonly Token[] {
  let count = tokens.length;
  while (count > 1 && tokens[count - 1].kind === 'comma') count--;
  return tokens.slice(0, count);
}

function splitAtTabs(text: string, tokens: readonly Token[]): Token[][] {
  const columns: Token[][] = [];
  tokens.forEach((token, index) => {
    if (index === 0 || text.slice(tokens[index - 1].end, token.start).includes('\t')) columns.push([]);
    columns[columns.length - 1].push(token);
  });
  return columns;
}

/** Between tabs, punctuation is part of the name. */
function readColumn(text: string, tokens: readonly Token[]): Name {
  if (tokens.length === 1) return readName(text, tokens);
  const span = { start: tokens[0].start, end: tokens[tokens.length - 1].end };
  return { text: text.slice(span.start, span.end), quoted: false, ...span };
}
