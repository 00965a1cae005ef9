import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { publicApi, snapshotPath } from './public-api';

describe('the public API', () => {
  it('is as its snapshot has it, which "npm run api" renews', () => {
    assert.deepEqual(publicApi().split('\n'), readFileSync(snapshotPath, 'utf8').split(/\r?\n/));
  });
});
