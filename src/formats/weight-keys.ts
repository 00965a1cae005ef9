import { isCapacityKey } from '../document/capacity';
import { DISTINCT, WEIGHTED } from '../document/edge-flags';
import { parseDecimal } from '../text/numbers';
import { shownName } from '../text/wording';
import { inform } from './notes';
import type { Reading } from './reading';

/** What files call a weight, from the most telling to the least. A capacity comes last, as `flow` finds it anyway. */
const WEIGHT_KEYS = ['weight', 'weights', 'cost', 'distance', 'length', 'duration', 'value', 'count', 'capacity'];

/** 0 for `weight` itself, more for its other names, and infinite for any other key. */
export function weightRank(key: string): number {
  const rank = WEIGHT_KEYS.indexOf(key.toLowerCase());
  return rank < 0 ? Infinity : rank;
}

export function rivalWeightsMessage(taken: string, rival: string): string {
  return `${shownName(taken)} is read as the weight, and not ${shownName(rival)}. To choose, name one of them "weight", or use --weight.`;
}

export function lackingWeightMessage(key: string): string {
  return `This edge has no ${shownName(key)}. It counts as 1, as does any other without one.`;
}

/** Tells of an attribute that is a number on every edge of a graph without weights: it may be meant as the weight. */
export function noteUnusedNumbers(reading: Reading, keys?: readonly string[]): void {
  const { edges, attributeSets } = reading.tables;
  if (edges.count === 0 || edges.flagsInUse() & WEIGHTED || reading.options.weight !== undefined) return;
  const sets = edges.attributes.subarray(0, edges.count);
  const isNumberOnAll = (key: string): boolean =>
    sets.every((set) => !Number.isNaN(parseDecimal(attributeSets.get(set).get(key)?.replace(',', '.') ?? '')));
  const key = (keys ?? [...attributeSets.get(sets[0]).keys()]).find(
    (each) => !isCapacityKey(each) && isNumberOnAll(each),
  );
  if (key === undefined) return;
  const advice = `If ${shownName(key)} is the weight, name it "weight", or choose it with --weight.`;
  inform(reading, edges.span(0), `No edge has a weight, so each counts as 1. ${advice}`);
}

/** Two pipes of the same capacity carry twice as much, so neither is a repeat of the other. */
export function keepParallelCapacities({ tables: { edges, attributeSets } }: Reading): void {
  const hasCapacity = Uint8Array.from({ length: attributeSets.count }, (_, set) =>
    Number([...attributeSets.get(set).keys()].some(isCapacityKey)),
  );
  if (!hasCapacity.includes(1)) return;
  for (let row = 0; row < edges.count; row++) if (hasCapacity[edges.attributes[row]]) edges.flags[row] |= DISTINCT;
}
