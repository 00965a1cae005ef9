import assert from 'node:assert/strict';
import { closeAll, openFile } from './helpers';

describe('the digraph language', () => {
  afterEach(closeAll);

  for (const [name, language] of [
    ['plan.digraph', 'digraph'],
    ['plan.dot', 'dot'],
    ['plan.gv', 'dot'],
  ]) {
    it(`opens ${name} as ${language}`, async () => {
      const { document } = await openFile(name, '');
      assert.equal(document.languageId, language);
    });
  }
});
