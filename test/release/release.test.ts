import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as library from '../../src/library';
import { promisesIn } from './promises';
import { readingOf } from './reading';
import readings from './readings.json';

const released = readFileSync(join(__dirname, 'public-api.txt'), 'utf8');
/** The package suite holds this listing to the product. */
const current = readFileSync(join(__dirname, '..', 'package', 'public-api.txt'), 'utf8');

function broken(listing) {
  const kept = promisesIn(listing);
  return [...promisesIn(released)].filter((promise) => !kept.has(promise));
}

describe('what the release promised', () => {
  it('is all in the public API', () => assert.deepEqual(broken(current), []));

  it('would be missed', () => {
    const changes = [
      ['edgewise.newFile\n', ''],
      ['| off = warning', '| off = error'],
      ['  --undirected\n', ''],
      ['"file", "name"', '"file"'],
      ['stats [options] <file>', 'stats [options] <file> <vertex>'],
      ['truncated: boolean', 'cut: boolean'],
      ['export shortestPath\n', ''],
      ['degree(vertex: V): number', 'degree(vertex: V, loops: boolean): number'],
      [" | 'tsort'", ''],
      ['interface ReadOptions {', 'interface ReadOptions {\n    readonly strict: boolean;'],
    ];
    for (const [before, after] of changes) assert.notDeepEqual(broken(released.replace(before, after)), [], before);
  });

  for (const name of readdirSync(join(__dirname, 'files'))) {
    it(`holds for ${name}, which reads as it did`, () => {
      assert.deepEqual(readingOf(library, readFileSync(join(__dirname, 'files', name)), name), readings[name]);
    });
  }
});
