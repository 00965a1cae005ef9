import type { GraphDocument } from '../../document/document';
import { quoteValue } from '../../formats/digraph/quote';
import { ATTRIBUTES } from '../vocabulary';
import type { Slot } from './slot';
import type { Suggestion, Suggestions } from './suggestion';

const MAX_GROUPS = 200;
const QUOTED = /"(?:[^"\\]|\\.)*"/g;

/** The keys that the list does not have yet, or the values of the key before the cursor. */
export function attributeSuggestions(document: GraphDocument, slot: Slot): Suggestions | undefined {
  const bare = slot.typed.replace(QUOTED, "''");
  if (bare.includes('"')) return undefined;
  const typed = bare.split(/[\s,;=[]/).at(-1)!;
  if (typed.includes("'")) return undefined;
  const head = bare.slice(0, bare.length - typed.length).trimEnd();
  const keys = head.split('=').map((part) =>
    part
      .trimEnd()
      .split(/[\s,;[]/)
      .at(-1)!,
  );
  keys.pop();

  const items = head.endsWith('=') ? values(document, keys.at(-1)!, typed) : unusedKeys(slot, keys);
  return { start: slot.end - typed.length, end: slot.end, items, isIncomplete: false };
}

function unusedKeys({ before }: Slot, used: readonly string[]): Suggestion[] {
  const subject = before.some(({ kind }) => kind === 'arrow') ? 'edge' : 'vertex';
  const hasWeight = before.some(({ kind }) => kind === 'colon');
  return ATTRIBUTES.filter(
    ({ key, on }) => on.includes(subject) && !used.includes(key) && !(hasWeight && key === 'weight'),
  ).map(({ key, help }) => ({ kind: 'attribute', label: key, text: `${key}=`, help }));
}

function values(document: GraphDocument, key: string, typed: string): Suggestion[] {
  const known = key === 'group' ? groups(document, typed) : ATTRIBUTES.find((each) => each.key === key)?.values;
  return (known ?? []).map((value) => ({ kind: 'value', label: value, text: quoteValue(value) }));
}

/** The half-typed group is in the graph too, and is left out unless another vertex has it. */
function groups({ tables }: GraphDocument, typed: string): string[] {
  const counts = new Map<string, number>();
  for (const { attributes } of tables.vertexAttributes) {
    const group = attributes.get('group');
    if (group && counts.set(group, (counts.get(group) ?? 0) + 1).size === MAX_GROUPS) break;
  }
  return [...counts.keys()].filter((group) => group !== typed || counts.get(group)! > 1);
}
