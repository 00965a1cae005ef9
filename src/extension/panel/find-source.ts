import { TabInputText, Uri, window, type TextEditor } from 'vscode';
import type { ServerLink } from '../client';
import { showNotice } from '../messages';
import { documentAt, GraphSource } from './source';

/**
 * What a command is about: the file that it was given, else the active editor, else what the panel shows. Where there
 * is nothing, the user is told so.
 */
export async function findSource(
  link: ServerLink,
  given: unknown,
  shown: GraphSource | undefined,
): Promise<GraphSource | undefined> {
  const uri = typeof given === 'string' ? Uri.parse(given) : given instanceof Uri ? given : undefined;
  const editor = window.activeTextEditor;
  // The menu in the panel's own title bar gives the panel's address.
  if (uri?.scheme === 'webview-panel') return shown;
  if (uri && uri.toString() !== editor?.document.uri.toString()) {
    return new GraphSource(link, { uri: uri.toString() }, await documentAt(uri));
  }
  if (editor) return sourceIn(link, editor, shown);
  // A large file has a tab but no editor, while VS Code asks whether to show it or if it hides it from extensions.
  const tab = window.tabGroups.activeTabGroup.activeTab?.input;
  if (tab instanceof TabInputText) {
    const document = await documentAt(tab.uri).catch(() => undefined);
    if (document) return new GraphSource(link, { uri: tab.uri.toString() }, document);
    showNotice('VS Code does not give extensions a file that is binary or over 50 MB. Use the edgewise command line.');
    return undefined;
  }
  if (shown) return shown;
  const beside = window.visibleTextEditors.find(({ document }) => link.isSynced(document));
  if (beside) return sourceIn(link, beside, shown);
  showNotice('Open a graph first: a .digraph or DOT file, or any file or selection that lists edges.');
  return undefined;
}

function sourceIn(link: ServerLink, { document, selection }: TextEditor, shown: GraphSource | undefined): GraphSource {
  const uri = document.uri.toString();
  const current = shown?.isIn(document) ? shown : undefined;
  // A selected word is not meant as a graph, and neither is what a click in the panel has selected.
  const holdsEdges = !selection.isSingleLine || /->|<-|→| -- /.test(document.getText(selection));
  if (holdsEdges && !link.isSynced(document) && !current?.revealed?.isEqual(selection)) {
    const span = { start: document.offsetAt(selection.start), end: document.offsetAt(selection.end) };
    return new GraphSource(link, { uri, span }, document);
  }
  return current?.toSource(selection.active) ? current : new GraphSource(link, { uri }, document);
}
