import assert from 'node:assert/strict';
import { eventually, useWorkbench } from '../harness';
import { expectPictures, fence, previewMarkdown } from './fences';

/** Sends the shown page's `load` event once, just after VS Code has written a hidden page with this text. */
function endLoadingWhenNextPageHolds(body: HTMLElement, text: string): void {
  const frame = (id: string) => body.querySelector<HTMLIFrameElement>(id)?.contentWindow;
  const endLoading = () => {
    if (body.dataset.endedLoading || !frame('#pending-frame')?.document.head.innerHTML.includes(text)) return;
    frame('#active-frame')!.dispatchEvent(new Event('load'));
    body.dataset.endedLoading = 'true';
  };
  new MutationObserver(() => {
    frame('#pending-frame')?.addEventListener('DOMContentLoaded', () => setTimeout(endLoading));
  }).observe(body, { childList: true });
}

describe('digraph fences in Markdown', () => {
  const workbench = useWorkbench();

  it('are coloured in the editor, drawn in the preview, and redrawn as they are typed', async () => {
    await previewMarkdown(workbench, 'plan.md', `${fence('a -> b')}${fence('x -- y')}\`\`\`js\nlet other\n\`\`\``);
    await expectPictures(workbench, ['a b', 'x y']);
    await workbench.webview.locator('pre', { hasText: 'let other' }).waitFor();
    const colours = workbench.page.locator('.view-line', { hasText: /a\s->\sb/ }).locator('span span');
    await eventually(async () => assert.ok((await colours.count()) >= 3));
    await workbench.moveCursor(2);
    await workbench.type(' -> c');
    await expectPictures(workbench, ['a b c', 'x y']);
  });

  it('show their problem when broken, and keep names as text', async () => {
    await previewMarkdown(workbench, 'broken.md', fence('"<script>" -> b\nb -> c : <b>bold</b>'));
    const problem = workbench.webview.locator('pre.edgewise-problem');
    assert.match(await problem.innerText(), /^Line 2: .*<b>bold<\/b>/);
    const border = () => problem.evaluate((pre) => getComputedStyle(pre).borderLeftWidth);
    await eventually(async () => assert.equal(await border(), '3px'));
    await expectPictures(workbench, ['<script> b']);
  });

  it('are drawn though the preview drops a refresh', async () => {
    await previewMarkdown(workbench, 'busy.md', fence('a -> b'));
    await expectPictures(workbench, ['a b']);
    await workbench.evaluate(async (vscode) => {
      const document = vscode.workspace.textDocuments.find(({ uri }) => uri.path.endsWith('busy.md'))!;
      const edit = new vscode.WorkspaceEdit();
      edit.insert(document.uri, new vscode.Position(1, 6), ' -> c');
      await vscode.workspace.applyEdit(edit);
      // Each change of language leaves an update pending that finds the text unchanged.
      for (const until = Date.now() + 1500; Date.now() < until;) {
        await vscode.languages.setTextDocumentLanguage(document, 'plaintext');
        await vscode.languages.setTextDocumentLanguage(document, 'markdown');
      }
    });
    await expectPictures(workbench, ['a b c']);
  });

  it('are drawn though the page before ends loading during the refresh', async () => {
    await previewMarkdown(workbench, 'slow.md', fence('a -> b'));
    await expectPictures(workbench, ['a b']);
    const host = workbench.webviewHost.locator('body');
    await host.evaluate(endLoadingWhenNextPageHolds, encodeURIComponent('>z<'));
    await workbench.moveCursor(2);
    await workbench.type(' -> z');
    await eventually(async () => assert.equal(await host.getAttribute('data-ended-loading'), 'true'));
    await expectPictures(workbench, ['a b z']);
  });

  it('follow the theme', async () => {
    await previewMarkdown(workbench, 'theme.md', fence('a -> b'));
    const picture = workbench.webview.locator('div.edgewise-figure > img');
    const inLight = await picture.getAttribute('src');
    await workbench.setTheme('dark');
    await eventually(async () => assert.notEqual(await picture.getAttribute('src'), inLight));
    await expectPictures(workbench, ['a b']);
  });
});
