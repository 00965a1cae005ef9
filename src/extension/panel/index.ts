import { Disposable, window, type Uri, type WebviewPanel } from 'vscode';
import { isSourceAddress } from '../../protocol/webview';
import type { ServerLink } from '../client';
import { registerCommand, showNotice } from '../messages';
import { DotSource } from './dot-source';
import { columnBeside, editorOf } from './editors';
import { findSource } from './find-source';
import { Panel } from './panel';
import { askFor, PALETTE_COMMANDS } from './questions';
import { GraphSource } from './source';

const VIEW_TYPE = 'edgewise.preview';

/** The preview and its commands. There is one panel, since the server keeps one graph ready for it. */
export function registerPanel(link: ServerLink, extensionUri: Uri): Disposable {
  const dotSource = new DotSource(link);
  let panel: Panel | undefined;

  function adopt(view: WebviewPanel, source: GraphSource, locked?: boolean): Panel {
    view.onDidDispose(() => (panel = undefined));
    return (panel = new Panel({ link, dotSource, extensionUri }, view, source, locked));
  }

  function show(source: GraphSource): Panel {
    if (!panel) {
      const place = { viewColumn: columnBeside(source), preserveFocus: true };
      return adopt(window.createWebviewPanel(VIEW_TYPE, 'Preview', place, { retainContextWhenHidden: true }), source);
    }
    const { view } = panel;
    panel.show(source);
    const wouldCoverText = view.viewColumn === editorOf(source)?.viewColumn;
    if (!view.visible) view.reveal(wouldCoverText ? columnBeside(source) : view.viewColumn, true);
    return panel;
  }

  async function restore(view: WebviewPanel, state: { source?: unknown; locked?: unknown } | undefined): Promise<void> {
    if (panel || !isSourceAddress(state?.source)) return void view.dispose();
    const { source } = adopt(view, new GraphSource(link, state.source), state.locked === true);
    // The panel itself says so if the file is gone.
    await source.open().catch(() => undefined);
  }

  const onSource = (id: string, whenFailed: string, run: (source: GraphSource) => unknown): Disposable =>
    registerCommand(id, whenFailed, async (given) => {
      const source = await findSource(link, given, panel?.source);
      if (source) await run(source);
    });

  return Disposable.from(
    dotSource.register(),
    window.registerWebviewPanelSerializer(VIEW_TYPE, { deserializeWebviewPanel: restore }),
    onSource('edgewise.openPreviewToSide', 'The preview could not be opened.', show),
    onSource('edgewise.showDotSource', 'The DOT could not be shown.', (source) => dotSource.show(source)),
    onSource('edgewise.exportPicture', 'The picture was not saved.', (source) => show(source).exportPicture()),
    registerCommand('edgewise.togglePreviewLock', 'The lock could not be changed.', () =>
      panel ? panel.toggleLock() : showNotice('Open the preview first. Its lock keeps it on one file.'),
    ),
    ...PALETTE_COMMANDS.map(({ command }) =>
      onSource(command, 'There is no answer.', async (source) => {
        const question = await askFor(source, command);
        if (question) show(source).ask(question);
      }),
    ),
  );
}
