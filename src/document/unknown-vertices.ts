import { nearestName } from '../text/edit-distance';
import { shownName } from '../text/wording';
import { LIMITS } from './limits';
import { DECLARATION } from './mention-table';
import { problem, type ProblemList, type Problem } from './problem';
import type { GraphTables } from './tables';

/** Each unknown name is set against every declared one, so only the first names get a suggestion in a huge file. */
const COMPARISON_BUDGET = 200_000;

/** Finds each use of a name that is not declared. */
export function unknownVertices({ mentions, names }: GraphTables, limit: number = LIMITS.problems): ProblemList {
  const { vertex, role, count } = mentions;
  const declared = new Uint8Array(names.count);
  for (let row = 0; row < count; row++) if (role[row] === DECLARATION) declared[vertex[row]] = 1;

  let candidates: string[] | undefined;
  const suggestions = new Map<number, string | undefined>();
  function suggestionFor(unknown: number): string | undefined {
    if (!candidates) {
      candidates = [];
      for (let each = 0; each < names.count; each++) if (declared[each]) candidates.push(names.normal(each));
    }
    if (!suggestions.has(unknown) && suggestions.size * candidates.length < COMPARISON_BUDGET) {
      suggestions.set(unknown, nearestName(names.normal(unknown), candidates));
    }
    return suggestions.get(unknown);
  }

  const problems: Problem[] = [];
  let total = 0;
  for (let row = 0; row < count; row++) {
    if (declared[vertex[row]] || ++total > limit) continue;
    const suggestion = suggestionFor(vertex[row]);
    const advice =
      suggestion === undefined ? 'Declare it, or mend the name.' : `Did you mean ${shownName(suggestion)}?`;
    const message = `${shownName(names.get(vertex[row]))} is not a declared vertex. ${advice}`;
    problems.push({ ...problem('unknown-vertex', mentions.span(row), message), suggestion });
  }
  return { problems, total };
}
