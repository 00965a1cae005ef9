import type { LiveDocument } from '../language/live/live-document';
import type { Span } from '../language/problem';
import { counted } from '../language/wording';
import { mayBeHome } from './mentions';

const MOST_VERTICES = 1_000;
const MOST_SETTINGS = 20;

export interface OutlineEntry extends Span {
  readonly kind: 'setting' | 'vertex' | 'note';
  readonly name: string;
  readonly detail?: string;
}

/** The settings, and each vertex at its declaration or else its first mention, in the order of the text. */
export function outline(document: LiveDocument): OutlineEntry[] {
  const { mentions, settingLines } = document.tables;
  const { presentVertices } = document.index;
  const isHome = mayBeHome(document);
  const homes = new Map<number, number>();
  const wanted = Math.min(presentVertices, MOST_VERTICES);
  let row = 0;
  for (; row < mentions.count && homes.size < wanted; row++) {
    if (isHome(row) && !homes.has(mentions.vertex[row])) homes.set(mentions.vertex[row], row);
  }

  const nameOf = document.displayNames();
  const details = detailsOf(document, homes);
  const entries = settingLines
    .filter(({ key }) => key !== 'vertices')
    .slice(0, MOST_SETTINGS)
    .map(({ key, value, start, end }): OutlineEntry => ({ kind: 'setting', name: key, detail: value, start, end }));
  for (const [vertex, home] of homes) {
    entries.push({ kind: 'vertex', name: nameOf(vertex), detail: details.get(vertex), ...mentions.span(home) });
  }
  if (wanted < presentVertices) {
    const name = `… ${counted(presentVertices - wanted, 'more vertex', 'more vertices')}`;
    const start = mentions.start[row];
    entries.push({ kind: 'note', name, detail: 'Search the workspace symbols to find any', start, end: start });
  }
  return entries.sort((a, b) => a.start - b.start);
}

/** A vertex's label, or else its group. */
function detailsOf({ tables }: LiveDocument, wanted: ReadonlyMap<number, unknown>): Map<number, string> {
  const described = tables.descriptions.filter(({ vertex }) => wanted.has(vertex));
  const details = new Map<number, string>();
  for (const key of ['group', 'label']) {
    for (const { vertex, attributes } of described) if (attributes.has(key)) details.set(vertex, attributes.get(key)!);
  }
  return details;
}
