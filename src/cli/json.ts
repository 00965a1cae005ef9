import { JsonList } from '../analyses/json-list';
import { printable } from '../text/wording';
import { print } from './streams';

/** Items of a list that are written at once. */
const BATCH = 10_000;

export function printJson(result: object): void {
  print(jsonChunks(result));
}

/** In pieces, because a result about ten million edges is longer than a string can be. */
function* jsonChunks(result: object): Iterable<string> {
  let before = '';
  yield '{';
  for (const [key, value] of Object.entries(result) as [string, unknown][]) {
    if (value === undefined) continue;
    yield `${before}${toJson(key)}:`;
    before = ',';
    if (!(Array.isArray(value) || value instanceof JsonList) || value.length <= BATCH) {
      yield toJson(value);
      continue;
    }
    for (let first = 0; first < value.length; first += BATCH) {
      yield (first === 0 ? '[' : ',') + toJson(value.slice(first, first + BATCH)).slice(1, -1);
    }
    yield ']';
  }
  yield '}\n';
}

/** The escapes of `printable` are JSON's own, so the value stays the same. */
function toJson(value: unknown): string {
  return printable(JSON.stringify(value));
}
