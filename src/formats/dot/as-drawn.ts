import { copyAttributes, type Attributes } from '../../document/attributes';
import { DASHES } from '../../document/edge-flags';
import { EdgeTable } from '../../document/edge-table';
import { counted } from '../../text/wording';
import { copyRow } from '../arrowless';
import { swapEnds } from '../head-and-tail';
import { inform } from '../notes';
import type { Reading } from '../reading';

/** Where the picture has an edge's arrowheads. */
type Look = 'forward' | 'back' | 'both' | 'none' | 'invisible';

const FINDINGS: Record<Look, string> = {
  forward: 'drawn with an arrow, but read as undirected',
  back: 'drawn with the arrow at the tail, but read from tail to head',
  both: 'drawn with an arrow at both ends, but read as written',
  none: 'drawn without an arrow, but read from tail to head',
  invisible: 'invisible, but read as part of the graph',
};

/** Notes the edges whose picture says otherwise than their text, or with `--as-drawn` makes them follow the picture. */
export function compareWithPicture(reading: Reading): void {
  const { tables, options } = reading;
  const written: Look = reading.directed === false ? 'none' : 'forward';
  const looks = Array.from({ length: tables.attributeSets.count }, (_, set) => {
    const look = lookOf(tables.attributeSets.get(set), written);
    return options.undirected && look !== 'invisible' ? written : look;
  });
  if (looks.every((look) => look === written)) return;
  if (options.asDrawn) return redraw(reading, looks, written);

  const { edges } = tables;
  const found = new Map<Look, { row: number; count: number }>();
  for (let row = 0; row < edges.count; row++) {
    const look = looks[edges.attributes[row]];
    if (look !== written) (found.get(look) ?? found.set(look, { row, count: 0 }).get(look)!).count++;
  }
  for (const [look, { row, count }] of found) {
    const subject = count === 1 ? 'This edge is' : `This edge and ${counted(count - 1, 'other')} are`;
    inform(reading, edges.span(row), `${subject} ${FINDINGS[look]}. --as-drawn follows the picture.`);
  }
}

function lookOf(attributes: Attributes, written: Look): Look {
  if (/(?:^|,)\s*invis(?:ible)?\s*(?:,|$)/.test(attributes.get('style') ?? '')) return 'invisible';
  const given = attributes.get('dir') ?? '';
  const dir = /^(?:forward|back|both|none)$/.test(given) ? given : written;
  const atHead = (dir === 'forward' || dir === 'both') && attributes.get('arrowhead') !== 'none';
  const atTail = (dir === 'back' || dir === 'both') && attributes.get('arrowtail') !== 'none';
  return atHead ? (atTail ? 'both' : 'forward') : atTail ? 'back' : 'none';
}

function redraw(reading: Reading, looks: readonly Look[], written: Look): void {
  const { edges, attributeSets } = reading.tables;
  const drawn = new EdgeTable(edges.count);
  const redrawnSets = new Map<number, number>();
  const add = (row: number, isTurned: boolean): void => {
    reading.tables.expectEdges(drawn.count + 1 - edges.count, edges.start[row], edges.end[row]);
    const copy = copyRow(edges, row, drawn);
    const set = edges.attributes[row];
    drawn.flags[copy] = looks[set] === 'none' ? drawn.flags[copy] | DASHES : drawn.flags[copy] & ~DASHES;
    if (isTurned) [drawn.from[copy], drawn.to[copy]] = [edges.to[row], edges.from[row]];
    if (looks[set] === written) return;
    const key = 2 * set + Number(isTurned);
    if (!redrawnSets.has(key)) redrawnSets.set(key, attributeSets.add(withOneArrow(attributeSets.get(set), isTurned)));
    drawn.attributes[copy] = redrawnSets.get(key)!;
  };
  for (let row = 0; row < edges.count; row++) {
    const look = looks[edges.attributes[row]];
    if (look === 'invisible') reading.leftOut.add('invisible edges');
    else add(row, look === 'back');
    if (look === 'both' && edges.from[row] !== edges.to[row]) add(row, true);
  }
  edges.replace(0, edges.count, drawn, 0, 0);
  if (drawn.count > 0) reading.directed = true;
}

/** Without what placed the arrowheads, which the edge's own direction now says. */
function withOneArrow(attributes: Attributes, isTurned: boolean): Attributes {
  const kept = copyAttributes(isTurned ? swapEnds(attributes, true) : attributes);
  kept.delete('dir');
  kept.delete('arrowtail');
  if (kept.get('arrowhead') === 'none') kept.delete('arrowhead');
  return kept;
}
