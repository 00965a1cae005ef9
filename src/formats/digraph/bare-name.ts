// Apart from `quoteName`, so that an answer about another format loads the parser only for an odd name.
import { parseLine } from './parse-line';
import { ARROW_LIKE } from './plain-line';

/** Whether a line of this text alone is a vertex of that name. */
export function isBareName(name: string): boolean {
  if (ARROW_LIKE.test(name)) return false;
  const { statement, problems } = parseLine(name);
  return problems.length === 0 && statement.kind === 'vertex' && statement.name.text === name && !statement.name.inner;
}
