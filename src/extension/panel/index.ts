import { Disposable, window, workspace, type ExtensionContext, type WebviewPanel } from 'vscode';
import { QUERY_PROGRESS, type QueryProgress } from '../../protocol/panel';
import { isSourceAddress } from '../../protocol/webview';
import type { ServerLink } from '../client';
import { registerCommand, showNotice } from '../messages';
import { DotSource } from './dot-source';
import { editorOf } from './editors';
import { findSource } from './find-source';
import { blockAtCursor, registerGraphFiles } from './graph-files';
import { Panels, VIEW_TYPE } from './panels';
import { askFor, PALETTE_COMMANDS, withFirstVertex } from './questions';
import { ReadingChoices } from './reading-choices';
import { GraphSource } from './source';

/** The previews and their commands. */
export function registerPanel(link: ServerLink, { extensionUri, workspaceState }: ExtensionContext): Disposable {
  const readings = new ReadingChoices(workspaceState);
  const services = { link, readings };
  const dotSource = new DotSource(services);
  const panels = new Panels({ ...services, dotSource, extensionUri });

  async function restore(view: WebviewPanel, state: { source?: unknown; locked?: unknown } | undefined): Promise<void> {
    if (!isSourceAddress(state?.source)) return void view.dispose();
    const { source } = panels.adopt(view, new GraphSource(services, state.source), state.locked === true);
    // The panel itself says so if the file is gone.
    await source.open().catch(() => undefined);
  }

  const onSource = (id: string, whenFailed: string, run: (source: GraphSource, more: unknown) => unknown): Disposable =>
    registerCommand(id, whenFailed, async (given, more) => {
      const source = await findSource(services, given, panels.sources);
      if (!source) return;
      const editor = source.address.span ? undefined : editorOf(source);
      const block = editor && blockAtCursor(editor, true);
      if (block !== undefined) readings.chooseBlock(source.uri, block);
      await run(panels.prepare(source), more);
    });

  return Disposable.from(
    dotSource.register(),
    registerGraphFiles(),
    window.registerWebviewPanelSerializer(VIEW_TYPE, { deserializeWebviewPanel: restore }),
    link.onNotification(QUERY_PROGRESS, (progress: QueryProgress) => panels.showProgress(progress)),
    workspace.onDidRenameFiles(({ files }) => files.forEach(({ oldUri, newUri }) => readings.move(oldUri, newUri))),
    workspace.onDidCloseTextDocument(({ uri }) => uri.scheme === 'untitled' && readings.forget(uri)),
    onSource('edgewise.openPreviewToSide', 'The preview could not be opened.', (source) => panels.show(source)),
    onSource('edgewise.openLockedPreviewToSide', 'The preview could not be opened.', (source) => {
      const panel = panels.show(source);
      if (!panel.locked) panel.toggleLock();
    }),
    onSource('edgewise.showDotSource', 'The DOT could not be shown.', (source) => dotSource.show(source)),
    onSource('edgewise.exportPicture', 'The picture was not saved.', (source) => panels.show(source).exportPicture()),
    registerCommand('edgewise.togglePreviewLock', 'The lock could not be changed.', () =>
      panels.current
        ? panels.current.toggleLock()
        : showNotice('Open the preview first. Its lock keeps it on one file.'),
    ),
    ...PALETTE_COMMANDS.map(({ command }) =>
      onSource(command, 'There is no answer.', async (source, vertex) => {
        const question = await askFor(source, command, withFirstVertex(command, vertex));
        if (question) panels.show(source).ask(question);
      }),
    ),
  );
}
