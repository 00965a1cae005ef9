import type { LiveDocument } from '../../language/live/live-document';
import { quoted, quoteName } from '../../language/quote';
import { warnsOfCycles } from '../diagnostics/cycle';
import { mentionAt } from '../mentions';
import { bestVertices, FIT, fitTo } from '../name-search';
import { closingsOf } from './closing';
import type { Slot } from './slot';
import type { Suggestion } from './suggestion';

const MOST_VERTICES = 100;

/** The vertices that fit what is typed in a slot at `offset`. Those that would close a cycle come last. */
export function vertexSuggestions(
  document: LiveDocument,
  slot: Slot,
  offset: number,
  isDeclaration: boolean,
): { items: Suggestion[]; isIncomplete: boolean } {
  const { mentionCounts, declarationCounts } = document.index;
  const { names } = document.tables;
  const closings = !isDeclaration && warnsOfCycles(document) ? closingsOf(document, slot) : [];
  const closes = (vertex: number): boolean => closings.some((closing) => closing.closes(vertex));
  // What is half typed is a vertex already, but nothing to suggest.
  const own = slot.start < slot.end ? mentionAt(document, offset)?.vertex : undefined;
  const unfinished = own !== undefined && mentionCounts[own] === 1 ? own : -1;
  const { declaresVertices } = document.settings;
  const fitOf = fitTo(slot.typed);

  const { vertices, total } = bestVertices(document, MOST_VERTICES, (vertex) => {
    const isDeclared = declarationCounts[vertex] > 0;
    if (vertex === unfinished || (isDeclaration ? isDeclared : declaresVertices && !isDeclared)) return undefined;
    const fit = slot.typed === '' ? FIT.prefix : fitOf(names.normal(vertex));
    if (fit === FIT.none) return undefined;
    // A name that is typed in full is never cut from the list, so its warning is seen.
    return fit !== FIT.exact && closes(vertex) ? FIT.none + fit : fit;
  });

  const items = vertices.map((vertex): Suggestion => {
    const label = names.get(vertex);
    const help = closings.find((closing) => closing.closes(vertex))?.describe(vertex);
    const text = slot.isQuoted ? quoted(label) : quoteName(label);
    return { kind: 'vertex', label, text, filter: slot.isQuoted ? text : label, help, closesCycle: help !== undefined };
  });
  items.sort((a, b) => Number(a.closesCycle) - Number(b.closesCycle));
  return { items, isIncomplete: total > items.length };
}
