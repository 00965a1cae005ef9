import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { eventually, useWorkbench } from '../harness';
import { Panel } from './preview/panel';

describe('the imports of a folder', () => {
  const workbench = useWorkbench();
  const panel = new Panel(workbench);
  const expectProblems = (...expected) =>
    eventually(async () => {
      const found = await workbench.evaluate((vscode) =>
        vscode.languages
          .getDiagnostics()
          .flatMap(([uri, all]) =>
            all.filter(({ source }) => source === 'edgewise').map(() => vscode.workspace.asRelativePath(uri)),
          ),
      );
      assert.deepEqual(found.sort(), expected);
    });

  it('are drawn, and once that is turned on, checked as they are typed', async () => {
    await workbench.write('index.js', "export * from './a';\nexport * from './b';\n");
    await workbench.write('b.js', 'export const b = 1;\n');
    await workbench.open('a.js', '\n');
    await workbench.runCommand('Edgewise: Show Import Graph');
    await panel.expectVertices(['a.js', 'b.js', 'index.js']);
    await panel.clickEdge('index.js', 'b.js');
    await panel.expectSelection(2, "export * from './b'");

    await workbench.notification('Warn of import cycles').getByRole('button', { name: 'Turn On Warnings' }).click();
    await workbench.open('a.js');
    await workbench.lens('imported by 1 file').waitFor();
    await workbench.moveCursor(1, 1);
    await workbench.type("import { b } from './index';");
    await expectProblems('a.js');
    await panel.edge('a.js', 'index.js').waitFor({ state: 'attached' });

    await workbench.moveCursor(1, 1);
    await workbench.openActions('Import from b.js in place of index.js');
    await workbench.press('Enter');
    await eventually(async () => assert.equal(await workbench.text(), "import { b } from './b';\n"));
    await expectProblems();

    await workbench.write('closed.js', "import './gone';\n");
    await expectProblems('closed.js');
    await workbench.write('gone.js', '');
    await expectProblems();
  });
});

describe('the graph of a large folder', () => {
  const workbench = useWorkbench({ settings: { 'git.enabled': true } });
  const panel = new Panel(workbench);

  it('goes from a folded line to an import, is exported, and shows its changes', async () => {
    for (const folder of ['db', 'lib', 'ui']) {
      mkdirSync(join(workbench.folder, folder));
      for (let at = 0; at < 60; at++)
        writeFileSync(join(workbench.folder, folder, `f${at}.js`), at > 0 ? "import './f0';\n" : '');
    }
    await workbench.write('ui/f1.js', "\nimport '../db/f2';\n");
    const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.com', '-c', 'commit.gpgsign=false'];
    for (const args of [['init'], ['add', '.'], ['commit', '-m', 'Start']])
      execFileSync('git', [...identity, ...args], { cwd: workbench.folder, stdio: 'ignore' });
    await workbench.execute('git.openRepository', workbench.folder);
    await workbench.open('lib/f0.js');
    await workbench.runCommand('Edgewise: Show Import Graph');
    await panel.locator('.edge polygon').click();
    await panel.expectSelection(2, "import '../db/f2'");

    await workbench.evaluate(({ commands, Uri, workspace }) => {
      const target = Uri.joinPath(workspace.workspaceFolders[0].uri, 'imports.digraph');
      return commands.executeCommand('edgewise.exportGraph', undefined, 'digraph', target);
    });
    assert.match(readFileSync(join(workbench.folder, 'imports.digraph'), 'utf8'), /^ui\/f1.js -> db\/f2.js$/m);

    await workbench.write('db/f0.js', "import '../lib/f0';\n");
    await workbench.runCommand('Edgewise: Show Changes');
    await panel.expectRows([['+ added edge', 'db/f0.js → lib/f0.js', '']]);
  });
});
