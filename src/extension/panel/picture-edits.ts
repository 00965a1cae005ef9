import { window, workspace, WorkspaceEdit } from 'vscode';
import type { PictureEditParams, PictureEditResult } from '../../protocol/picture-edits';
import type { PictureEdit } from '../../protocol/webview';
import { withoutLinks } from '../../text/editor-markup';
import { shownName } from '../../text/wording';
import type { ServerLink } from '../client';
import { showWarning } from '../messages';
import { toRange } from '../ranges';
import type { GraphSource } from './source';
import { pickVertex } from './vertex-picker';

export const TEXT_CHANGED = 'The text has changed since this picture was drawn, so it was left as it is. Try again.';

/** Makes an ordinary text edit, unless the text is no longer at `version`. Gives the second name if it was made. */
export async function editFromPicture(
  link: ServerLink,
  source: GraphSource,
  edit: PictureEdit,
  version: number,
): Promise<string | undefined> {
  const refuse = (reason: string): undefined => void showWarning(reason);
  const document = await source.open();
  if (!source.isEditable) return refuse('Only a .digraph file can be edited from its picture.');
  if (document.version !== version) return refuse(TEXT_CHANGED);
  const to = await secondName(source, edit);
  if (to === undefined) return undefined;

  const offset = edit.kind === 'removeEdge' ? edit.offset : undefined;
  const params: PictureEditParams = { uri: document.uri.toString(), version, from: edit.from, to, offset };
  const { edits = [], warning, refusal } = await link.request<PictureEditResult>(`edgewise/${edit.kind}`, params);
  if (document.version !== version) return refuse(TEXT_CHANGED);
  if (refusal) return refuse(refusal);
  const change = new WorkspaceEdit();
  for (const { range, newText } of edits) change.replace(document.uri, toRange(range), newText);
  if (!(await workspace.applyEdit(change))) return refuse('VS Code did not make the edit. Is the file read-only?');
  if (warning) showWarning(warning);
  return to;
}

async function secondName(source: GraphSource, edit: PictureEdit): Promise<string | undefined> {
  const { from } = edit;
  if (edit.kind === 'renameVertex') {
    const name = await window.showInputBox({
      title: 'Rename Vertex',
      prompt: withoutLinks(`The new name of ${shownName(from)}`),
      value: from,
      validateInput: (text) => (text === '' ? 'A name cannot be empty.' : undefined),
    });
    return name === from ? undefined : name;
  }
  if (edit.to !== undefined) return edit.to;
  const placeholder = `The vertex that the edge from ${shownName(from)} leads to`;
  return (await pickVertex(source, { title: 'Add Edge', placeholder, taken: from }))?.vertex;
}
