import { closeAll, expectLenses, openUntitled, replaceText, setSetting } from './helpers';

describe('code lenses', () => {
  afterEach(async () => {
    await closeAll();
    await setSetting('edgewise.codeLens.enabled', undefined);
    await setSetting('edgewise.codeLens.limit', undefined);
  });

  it('sum the file up and give each degree, as the file changes', async () => {
    const editor = await openUntitled('');
    await expectLenses(editor.document, ['0 vertices, 0 edges, acyclic', 'Order', 'Preview']);
    await replaceText(editor, 'a -> b\nb -> a\nc');
    const degrees = ['a: 1 in, 1 out', 'b: 1 in, 1 out', '0 in, 0 out'];
    await expectLenses(editor.document, ['3 vertices, 2 edges, 1 cycle', 'Order', 'Preview', ...degrees]);
  });

  it('stop at the limit and say so, and go when they are turned off', async () => {
    const { document } = await openUntitled('a -- b\nc -- d');
    await setSetting('edgewise.codeLens.limit', 1);
    const summary = ['4 vertices, 2 edges, undirected', 'Preview', 'Degrees shown for 2 of 4'];
    await expectLenses(document, [...summary, 'a: degree 1', 'b: degree 1']);
    await setSetting('edgewise.codeLens.enabled', false);
    await expectLenses(document, []);
  });
});
