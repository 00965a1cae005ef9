import type { GraphDocument } from '../../document/document';
import { splitAt } from '../../formats/digraph/name-lists';
import type { Token } from '../../formats/digraph/tokens';
import { formatCount, spellCycle } from '../../text/wording';
import { Reach } from '../reach';
import type { Slot } from './slot';

/** A longer cycle is only counted, as tracing it for each suggestion would cost too much. */
const MAX_TRACED_LENGTH = 200;

/** The lists on one side of the slot that arrows of one direction join to it, the nearest first. */
interface Side {
  readonly lists: readonly (readonly string[])[];
  readonly leadsIn: boolean;
}

export interface Closing {
  closes(vertex: number): boolean;
  describe(vertex: number): string;
}

/**
 * Tells which vertices would close a cycle if written in the slot, for each side of it. The line's own edges are taken
 * from its tokens, since a half-typed line is not in the graph.
 */
export function closingsOf(document: GraphDocument, slot: Slot): Closing[] {
  return sidesOf(slot).map(({ lists, leadsIn }) => {
    const { forward, backward } = document.index.graph;
    const vertices = lists.map((list) => list.map((name) => document.tables.names.find(name)));
    const origins = vertices.flat().filter((vertex) => vertex >= 0);
    const reach = new Reach(document, origins, leadsIn ? backward : forward);
    return {
      closes: (vertex) => reach.distance(vertex) >= 0,
      describe(vertex) {
        const distance = reach.distance(vertex);
        if (distance > MAX_TRACED_LENGTH) return `Closes a cycle of more than ${formatCount(distance)} edges`;
        const path = reach.pathBack(vertex);
        const onLine = lists.slice(
          0,
          vertices.findIndex((list) => list.includes(path[distance])),
        );
        // A name on the line may be no vertex yet, so it stands in the cycle as a number below zero.
        const rest = path.slice(1).concat(onLine.map((_, list) => ~list).reverse());
        const cycle = [vertex].concat(leadsIn ? rest : rest.reverse());
        return `Closes a cycle: ${spellCycle(cycle, (each) => (each < 0 ? onLine[~each][0] : document.name(each)))}`;
      },
    };
  });
}

function sidesOf({ before, after }: Slot): Side[] {
  if (![...before, ...after].some(({ kind }) => kind === 'arrow')) {
    const [source] = before;
    return source?.kind === 'word' ? [{ lists: [[source.text]], leadsIn: true }] : [];
  }
  const left = splitAt(before, 'arrow');
  const right = splitAt(after, 'arrow');
  return [
    ...side(left.parts.reverse(), left.separators.reverse(), 'forward'),
    ...side(right.parts, right.separators, 'backward'),
  ];
}

/** The first part is the slot's own list. */
function side(parts: readonly Token[][], arrows: readonly Token[], inward: 'forward' | 'backward'): Side[] {
  const directions = arrows.map((arrow) => arrow.kind === 'arrow' && arrow.direction);
  if (directions.length === 0 || directions[0] === 'undirected') return [];
  const lists: string[][] = [];
  while (directions[lists.length] === directions[0]) {
    const list = namesIn(parts[lists.length + 1]);
    if (list.length === 0) break;
    lists.push(list);
  }
  return [{ lists, leadsIn: directions[0] === inward }];
}

function namesIn(tokens: readonly Token[]): string[] {
  const [names] = splitAt(tokens, 'colon').parts;
  return splitAt(names, 'comma')
    .parts.map((part) => part.flatMap((token) => (token.kind === 'word' ? token.text : [])).join(' '))
    .filter((name) => name !== '');
}
