import type { GraphDocument } from '../../document/document';
import { quoteName } from '../../formats/digraph/quote';
import { quoted } from '../../text/wording';
import { warnsOfCycles } from '../diagnostics/cycle';
import { mentionAt } from '../mentions';
import { bestMatches, FIT } from '../name-search';
import { closingsOf, type Closing } from './closing';
import type { Slot } from './slot';
import type { Suggestion } from './suggestion';

const MAX_VERTICES = 100;

/** The vertices that fit what is typed in a slot at `offset`. Those that would close a cycle come last. */
export function vertexSuggestions(
  document: GraphDocument,
  slot: Slot,
  offset: number,
  isDeclaration: boolean,
): { items: Suggestion[]; isIncomplete: boolean } {
  const { mentionCounts, declarationCounts } = document.index;
  const { names } = document.tables;
  const [left, right] = !isDeclaration && warnsOfCycles(document) ? closingsOf(document, slot) : [];
  const closingOf = (vertex: number): Closing | undefined =>
    left?.closes(vertex) ? left : right?.closes(vertex) ? right : undefined;
  // What is half typed is a vertex already, but nothing to suggest.
  const own = slot.start < slot.end ? mentionAt(document, offset)?.vertex : undefined;
  const unfinished = own !== undefined && mentionCounts[own] === 1 ? own : -1;
  const { declaresVertices } = document.settings;

  const penaltyOf = (vertex: number, fit: number): number | undefined => {
    const isDeclared = declarationCounts[vertex] > 0;
    if (vertex === unfinished || (isDeclaration ? isDeclared : declaresVertices && !isDeclared)) return undefined;
    // A name that is typed in full is never cut from the list, so its warning is seen.
    return fit !== FIT.exact && closingOf(vertex) ? FIT.none : 0;
  };
  const matches = bestMatches(document, slot.typed, MAX_VERTICES + 1, { penaltyOf });

  const items = matches.slice(0, MAX_VERTICES).map(({ vertex }): Suggestion => {
    const label = names.get(vertex);
    const help = closingOf(vertex)?.describe(vertex);
    const text = slot.isQuoted ? quoted(label) : quoteName(label);
    return { kind: 'vertex', label, text, filter: slot.isQuoted ? text : label, help, closesCycle: help !== undefined };
  });
  items.sort((a, b) => Number(a.closesCycle) - Number(b.closesCycle));
  return { items, isIncomplete: matches.length > items.length };
}
