import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { workbook } from '../../formats/workbooks';
import { eventually, useWorkbench } from '../harness';
import { Panel } from './preview/panel';

const CONFIG = JSON.stringify({
  graphs: [
    { files: ['*.digraph', 'deps.txt'], rules: [{ forbid: { from: 'ui/**', to: 'db/**' }, reason: 'Use the API' }] },
  ],
});

describe('edgewise.json and Show Changes', () => {
  const workbench = useWorkbench({ settings: { 'git.enabled': true } });
  const panel = new Panel(workbench);
  const git = (...args) =>
    execFileSync(
      'git',
      ['-c', 'user.name=test', '-c', 'user.email=test@example.com', '-c', 'commit.gpgsign=false', ...args],
      {
        cwd: workbench.folder,
        stdio: 'ignore',
      },
    );

  const commitAll = async () => {
    for (const args of [['init'], ['add', '.'], ['commit', '-m', 'Start']]) git(...args);
    await workbench.execute('git.openRepository', workbench.folder);
  };

  it('checks a listed file of any language as it is typed, and records it in the baseline', async () => {
    await workbench.write('edgewise.json', CONFIG);
    await workbench.open('deps.txt', 'ui/a api\napi db/a\n');
    await workbench.runCommand('Edgewise: Show Rule Violations');
    await panel.expectVertices(['ui/a', 'api', 'db/a']);
    await workbench.moveCursor();
    await workbench.type('ui/a db/a');
    await workbench.expectCount('.squiggly-warning', 1);
    await panel.expectRows([['ui/a → db/a', 'ui/** must not point at db/**. Use the API']]);

    await workbench.openActions(/in the baseline$/);
    await workbench.press('Enter');
    await workbench.expectCount('.squiggly-warning', 0);
    await panel.expectRows([['ui/a → db/a', 'ui/** must not point at db/**. Use the API', 'known']]);
    const { files } = JSON.parse(readFileSync(join(workbench.folder, 'edgewise-baseline.json'), 'utf8'));
    assert.deepEqual(files, { 'deps.txt': { forbidden: [['ui/a', 'db/a']] } });
  });

  it('draws the changes since HEAD as they are typed, and follows a commit', async () => {
    await workbench.open('plan.digraph', 'far -> near -> a -> b\n');
    await commitAll();
    await workbench.runCommand('Edgewise: Show Changes');
    await workbench.moveCursor();
    await workbench.type('b -> c');
    await panel.expectVertices(['a', 'b', 'c']);
    await panel.expectRows([
      ['+ added vertex', 'c', ''],
      ['+ added edge', 'b → c', ''],
    ]);

    await workbench.execute('workbench.action.files.saveAll');
    git('commit', '-am', 'Add c');
    await workbench.execute('git.refresh');
    await eventually(async () => assert.match(await panel.locator('.preview').innerText(), /no differences/));
  });

  it('keeps the changes of two files apart, with only the preview open and after a reload', async () => {
    await workbench.write('first.digraph', 'far -> a -> b\n');
    await workbench.write('old.digraph', 'away -> v -> w -> x -> y\n');
    await commitAll();
    git('mv', 'old.digraph', 'second.digraph');
    const added = (from, to) => [
      ['+ added vertex', to, ''],
      ['+ added edge', `${from} → ${to}`, ''],
    ];
    await workbench.open('first.digraph', 'far -> a -> b -> c\n');
    await workbench.runCommand('Edgewise: Show Changes');
    await panel.expectRows(added('b', 'c'));

    await panel.open('second.digraph', 'away -> v -> w -> x -> y -> z\n');
    await workbench.runCommand('Edgewise: Show Changes');
    await panel.expectRows(added('y', 'z'));
    await workbench.open('first.digraph');
    await panel.expectRows(added('b', 'c'));

    await workbench.execute('workbench.action.closeEditorsInGroup');
    await workbench.expectCount('.tab', 1);
    await workbench.write('first.digraph', 'far -> a -> b -> d\n');
    await workbench.runCommand('Edgewise: Show Topological Order');
    await panel.row('far').waitFor();
    await workbench.runCommand('Edgewise: Show Changes');
    await panel.expectRows(added('b', 'd'));
    await workbench.reload();
    await panel.expectRows(added('b', 'd'));
  });

  it('draws the changes of a workbook', async () => {
    const file = join(workbench.folder, 'plan.xlsx');
    const save = (...rows) => writeFileSync(file, workbook({ Plan: { rows: [['Source', 'Target'], ...rows] } }));
    save(['plan', 'buy'], ['buy', 'dig'], ['dig', 'pour']);
    await commitAll();
    save(['plan', 'buy'], ['buy', 'dig'], ['dig', 'pour'], ['pour', 'roof']);
    await workbench.execute(
      'edgewise.showChanges',
      await workbench.evaluate(({ workspace, Uri }) =>
        Uri.joinPath(workspace.workspaceFolders[0].uri, 'plan.xlsx').toString(),
      ),
    );
    await panel.expectRows([
      ['+ added vertex', 'roof', ''],
      ['+ added edge', 'pour → roof', ''],
    ]);
  });
});
