import { Uri, window, workspace, type Disposable, type TextDocument } from 'vscode';
import { WRITE_FORMATS, type FormatInfo, type WriteFormat } from '../formats/catalog';
import type { ServerLink } from './client';
import { convert } from './convert';
import { baseName, besideWithExtension, saveWhole } from './files';
import { registerCommand, showNotice, showWarning } from './messages';

const TITLE = 'Export Graph';

/** A program may pass the source, the format's id and the target, and is then asked nothing. */
export function registerExport(link: ServerLink): Disposable {
  return registerCommand('edgewise.exportGraph', 'The graph was not exported.', async (source, formatId, given) => {
    const { document, text: graph } = await chooseGraph(source);
    const format = WRITE_FORMATS.find(({ id }) => id === formatId) ?? (await askForFormat());
    if (!format) return;
    const fileName = document.languageId === 'digraph' ? 'graph.digraph' : document.uri.path;
    const { text, problem, losses, notes = [] } = await convert(link, { text: graph, fileName, to: format.id });
    if (text === undefined) throw new Error(problem);

    const target = given instanceof Uri ? given : await askForTarget(document.uri, format);
    if (!target) return;
    await saveWhole(target, new TextEncoder().encode(text));
    const remarks = [...notes, ...losses];
    (remarks.length > 0 ? showWarning : showNotice)([`Exported to ${baseName(target)}.`, ...remarks].join(' '));
  });
}

/** A graph file is exported whole. In any other file, a selection is the graph. */
async function chooseGraph(source: unknown): Promise<{ document: TextDocument; text: string }> {
  if (source instanceof Uri) {
    const document = await workspace.openTextDocument(source);
    return { document, text: document.getText() };
  }
  const editor =
    window.activeTextEditor ?? window.visibleTextEditors.find((each) => each.document.languageId === 'digraph');
  if (!editor) throw new Error('Open a graph file first.');
  const { document, selection } = editor;
  const isWhole = selection.isEmpty || document.languageId === 'digraph' || document.languageId === 'dot';
  return { document, text: document.getText(isWhole ? undefined : selection) };
}

async function askForFormat(): Promise<FormatInfo<WriteFormat> | undefined> {
  const items = WRITE_FORMATS.map((format) => ({
    format,
    label: format.title,
    description: `.${format.extensions[0]}`,
  }));
  return (await window.showQuickPick(items, { title: TITLE, placeHolder: 'The format to write' }))?.format;
}

function askForTarget(source: Uri, { title, extensions }: FormatInfo): Thenable<Uri | undefined> {
  const defaultUri = besideWithExtension(source, extensions[0]);
  return window.showSaveDialog({ title: TITLE, defaultUri, filters: { [title]: [extensions[0]] } });
}
