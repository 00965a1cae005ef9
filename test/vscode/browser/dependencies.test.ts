import assert from 'node:assert/strict';
import { SAMPLES } from '../../formats/dependencies/samples';
import { eventually, useWorkbench } from '../harness';
import { Panel } from './preview/panel';

describe('dependency files', () => {
  const workbench = useWorkbench({});
  const panel = new Panel(workbench);
  const lineOf = (text: string, word: string) => text.slice(0, text.indexOf(word)).split('\n').length;
  // This command is not in the manifest, so only the running extension has it.
  const isActive = () =>
    workbench.evaluate(async ({ commands }) => (await commands.getCommands()).includes('edgewise.showEdges'));
  const codes = () =>
    workbench.evaluate(({ languages, window }) =>
      languages
        .getDiagnostics(window.activeTextEditor!.document.uri)
        .filter(({ source }) => source === 'edgewise')
        .map(({ code }) => code),
    );
  const expectCodes = (expected: string[]) => eventually(async () => assert.deepEqual(await codes(), expected));

  // These two come first, while nothing has activated the extension or started the server.
  it('are in the palette by their type, while the extension is still asleep', async () => {
    await workbench.open('Makefile', 'app: main.o\n');
    await workbench.execute('workbench.action.quickOpen', '>Edgewise: Show Topological');
    await workbench.quickPickRow('Edgewise: Show Topological Order').waitFor();
    assert.equal(await isActive(), false);
    await workbench.press('Escape');
  });

  it('explain a package on hover, with a link to the preview and from there back to the line', async () => {
    const { text } = SAMPLES.yarn;
    await workbench.write('package.json', '{"name": "app", "dependencies": {"@scope/ui": "^1.0.0"}}');
    await workbench.open('yarn.lock', text);
    await eventually(async () => assert.ok(await isActive()));
    await workbench.moveCursor(lineOf(text, 'native@*'), 3);
    await workbench.execute('editor.action.showHover');
    const hover = workbench.page.locator('.monaco-hover:visible');
    await hover.getByText('is needed by 1 package').waitFor();
    await hover.getByText('app → @scope/ui@1.2.0').waitFor();
    await hover.getByText('Show why in the preview').click();
    await panel.row('app → @scope/ui@1.2.0 → native@3.0.0').click();
    await panel.expectSelection(lineOf(text, 'native "*"'), 'native');
  });

  it('warn as a workflow is typed, keep its language, and stop when the setting says so', async () => {
    await workbench.open('.github/workflows/ci.yml', 'on: push\njobs:\n  a:\n    needs: b\n  b:\n    needs: ');
    await workbench.moveCursor();
    await workbench.type('a');
    await expectCodes(['cycle']);
    await workbench.type('x');
    await expectCodes(['unknown-vertex']);
    assert.match(await workbench.evaluate(({ window }) => window.activeTextEditor!.document.languageId), /yaml|github/);
    await workbench.expectCount('.codelens-decoration', 0);
    await workbench.setSetting('edgewise.dependencies.checks', false);
    await expectCodes([]);
    await workbench.setSetting('edgewise.dependencies.checks', true);
  });

  it("mend a name by an overlay's base file, follow that file, and open from the Explorer's menu", async () => {
    await workbench.write('compose.yaml', 'services:\n  database: {image: x}\n');
    await workbench.open('compose.override.yaml', 'services:\n  web:\n    depends_on: [databse]\n');
    await expectCodes(['unknown-vertex']);
    await workbench.moveCursor(3, 20);
    // VS Code may drop the request, as `openActions` explains.
    await eventually(async () => {
      await workbench.execute('editor.action.autoFix');
      await eventually(async () => assert.match(await workbench.text(), /\[database\]/), 5000);
    });
    await expectCodes([]);
    await workbench.write('compose.yaml', 'services:\n  queue: {image: x}\n');
    await expectCodes(['unknown-vertex']);
    await workbench.page.getByRole('treeitem', { name: 'compose.override.yaml' }).click({ button: 'right' });
    // A menu ignores a click in its first moments.
    await workbench.page.getByRole('menuitem', { name: 'Open Preview to the Side' }).hover();
    await workbench.press('Enter');
    await panel.expectVertices(['database', 'web']);
  });
});
