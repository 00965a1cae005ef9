// Takes the pictures in docs/images, in a real VS Code with edgewise.vsix installed.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Panel } from '../test/vscode/browser/preview/panel';
import { Workbench } from '../test/vscode/harness/workbench';
import { projectRoot } from './paths';

const WIKI_VOTE = join(projectRoot, '..', 'shared', 'data', 'snap', 'Wiki-Vote.txt');

const workbench = new Workbench({
  page: { viewport: { width: 1400, height: 760 } },
  settings: { 'workbench.activityBar.location': 'hidden', 'window.commandCenter': false, 'breadcrumbs.enabled': false },
});
const panel = new Panel(workbench);

/** With only the first sentence of the comments at its top. The rest are hints for someone who opens it. */
function example(name: string): string {
  return readFileSync(join(projectRoot, 'examples', name), 'utf8').replace(/(?<=^[^.]*\.).*\n(?:#.*\n)*\n/, '\n');
}

async function save(name: string, clip = '.part.editor'): Promise<void> {
  const box = await workbench.page.locator(clip).first().boundingBox();
  await workbench.page.screenshot({ path: join(projectRoot, 'docs', 'images', `${name}.png`), clip: box! });
  await workbench.closeAll();
}

async function order(): Promise<void> {
  await workbench.setTheme('light');
  await workbench.open('build-plan.digraph', example('build-plan.digraph'));
  await panel.ask('Show Topological Order');
  await workbench.execute('vscode.setEditorLayout', { orientation: 0, groups: [{ size: 0.4 }, { size: 0.6 }] });
  await panel.row('deploy').waitFor();
  await workbench.page.mouse.move(0, 0);
  await panel.settled();
  await save('preview-order');
}

async function cycle(): Promise<void> {
  await workbench.setTheme('dark');
  await panel.open(
    'release.digraph',
    example('build-plan.digraph').replace('deploy [color=green]', 'staging -> build'),
  );
  await workbench.moveCursor(12, 10);
  await workbench.execute('editor.action.showHover');
  await workbench.page.locator('.monaco-hover:visible').waitFor();
  await panel.settled();
  await save('preview-cycle');
}

async function overview(): Promise<void> {
  await workbench.setTheme('light');
  await panel.open('wiki-vote.digraph', readFileSync(WIKI_VOTE, 'utf8'));
  await workbench.execute('vscode.setEditorLayout', { orientation: 0, groups: [{ size: 0.3 }, { size: 0.7 }] });
  await panel.expectText('.banner', /7,115/);
  await panel.settled();
  await save('preview-overview');
}

async function fixes(): Promise<void> {
  await workbench.page.setViewportSize({ width: 820, height: 430 });
  await workbench.open('modules.digraph', 'app -> ui, db\nui -> theme -> config\ndb -> log -> config\nconfig -> app\n');
  await workbench.lens('6 vertices, 7 edges, cycles in 1 component').waitFor();
  await workbench.moveCursor(3, 5);
  await workbench.execute('editor.action.quickFix');
  await workbench.page.locator('.action-widget').getByText('Allow cycles in this file').waitFor();
  await save('editing-fix');
}

async function main(): Promise<void> {
  if (!existsSync(WIKI_VOTE)) throw new Error('The overview needs ../shared/data/snap/Wiki-Vote.txt.');
  try {
    await workbench.start();
    await workbench.execute('workbench.action.closeSidebar');
    for (const take of [order, cycle, overview, fixes]) await take();
  } finally {
    await workbench.stop();
  }
}

main().catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
