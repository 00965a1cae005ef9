import { SyntaxProblem, type Problem } from '../../document/problem';
import { readEdgeLine } from './edge-line';
import { doubtAbout, readName, unquotedName } from './name-lists';
import { readFields } from './plain-line';
import { readSettingLine, startsLikeSetting } from './setting-line';
import type { Name, ParsedLine, Statement } from './statement';
import { tokenize, type Token } from './tokens';

/** Parses one line, which needs no other. Spans are offsets into `text`. It never throws. */
export function parseLine(text: string, start = 0, end = text.length): ParsedLine {
  const { tokens, comment, syntaxProblem } = tokenize(text, start, end);
  const code = { start: tokens[0]?.start ?? start, end: syntaxProblem ? end : (tokens.at(-1)?.end ?? start) };
  if (syntaxProblem) return { statement: { kind: 'broken' }, code, problems: [syntaxProblem] };
  try {
    const statement = readStatement(text, tokens);
    return { statement, code, comment, problems: warningsOf(statement) };
  } catch (error) {
    if (error instanceof SyntaxProblem)
      return { statement: { kind: 'broken' }, code, comment, problems: [error.problem] };
    throw error;
  }
}

/** The names of a statement, in order. For a plain line these are all its fields, a weight too. */
export function namesOf(statement: Statement): readonly Name[] {
  switch (statement.kind) {
    case 'declaration':
      return statement.names;
    case 'vertex':
      return [statement.name];
    case 'edges':
      return statement.lists.flat();
    case 'plain':
      return statement.fields;
    default:
      return [];
  }
}

function readStatement(text: string, tokens: readonly Token[]): Statement {
  if (tokens.length === 0) return { kind: 'blank' };
  const [first, second] = tokens;
  if (first.kind === 'word' && second?.kind === 'colon' && second.start === first.end) {
    return readSettingLine(text, first, tokens.slice(2));
  }
  if (tokens.some(({ kind }) => kind === 'arrow')) return readEdgeLine(text, tokens);

  const last = tokens[tokens.length - 1];
  if (last.kind === 'attributes' && tokens.length > 1) {
    if (tokens.some(({ kind }) => kind === 'comma')) {
      throw new SyntaxProblem(last.start, last.end, 'Attributes follow one vertex, or an edge with an arrow.');
    }
    return { kind: 'vertex', name: readName(text, tokens.slice(0, -1)), attributes: last };
  }
  const { fields, separator } = readFields(text, tokens);
  return fields.length === 1 ? { kind: 'vertex', name: fields[0] } : { kind: 'plain', fields, separator };
}

function warningsOf(statement: Statement): Problem[] {
  if (statement.kind === 'plain' && statement.separator === '\t') return [];
  const mayBeSetting = statement.kind === 'plain' || statement.kind === 'vertex';
  return namesOf(statement).flatMap((name, index) =>
    mayBeSetting && index === 0 && !name.quoted && startsLikeSetting(name.text, 0)
      ? unquotedName(name, 'or put a space after the colon for a setting')
      : (doubtAbout(name) ?? []),
  );
}
