import assert from 'node:assert/strict';
import { commands, ViewColumn, window, workspace } from 'vscode';
import { closeAll, eventually } from './helpers';

describe("the preview's place", () => {
  const tabCounts = () => window.tabGroups.all.map(({ tabs }) => tabs.length);
  beforeEach(closeAll);
  afterEach(closeAll);

  it('is beside the text though the focus is on its way elsewhere, as in the walkthrough', async () => {
    for (const column of [ViewColumn.One, ViewColumn.Two]) {
      await window.showTextDocument(await workspace.openTextDocument({ language: 'digraph' }), column);
    }
    await eventually(() => assert.equal(window.tabGroups.activeTabGroup.viewColumn, ViewColumn.Two));
    void commands.executeCommand('workbench.action.focusFirstEditorGroup');
    await commands.executeCommand('edgewise.openPreviewToSide');
    await eventually(() => assert.deepEqual(tabCounts(), [1, 1, 1]));
  });
});
