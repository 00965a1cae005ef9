import { WEIGHTED } from '../document/edge-table';
import { problem } from '../document/problem';
import { parseDecimal } from '../text/numbers';
import { shownName } from '../text/wording';
import type { Reading } from './reading';

/** What files call a weight, from the most telling to the least. */
const WEIGHT_KEYS = ['weight', 'weights', 'cost', 'capacity', 'distance', 'length', 'duration', 'value', 'count'];

/** 0 for `weight` itself, more for its other names, and infinite for any other key. */
export function weightRank(key: string): number {
  const rank = WEIGHT_KEYS.indexOf(key.toLowerCase());
  return rank < 0 ? Infinity : rank;
}

export function rivalWeightsMessage(taken: string, rival: string): string {
  return `${shownName(taken)} is read as the weight, and not ${shownName(rival)}. To choose, name one of them "weight".`;
}

/** Tells of an attribute that is a number on every edge of a graph without weights: it may be meant as the weight. */
export function noteUnusedNumbers({ tables }: Reading, keys?: readonly string[]): void {
  const { edges, attributeSets } = tables;
  if (edges.count === 0 || edges.flagsInUse() & WEIGHTED) return;
  const sets = edges.attributes.subarray(0, edges.count);
  const key = (keys ?? [...attributeSets.get(sets[0]).keys()]).find((candidate) =>
    sets.every((set) => !Number.isNaN(parseDecimal(attributeSets.get(set).get(candidate)?.replace(',', '.') ?? ''))),
  );
  if (key === undefined) return;
  const message = `No edge has a weight, so each counts as 1. If ${shownName(key)} is the weight, name it "weight".`;
  tables.report({ ...problem('assumed-reading', edges.span(0), message), severity: 'information' });
}
