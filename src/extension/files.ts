import { Uri, workspace } from 'vscode';

export function baseName(uri: Uri): string {
  return uri.path.slice(uri.path.lastIndexOf('/') + 1);
}

/** Where to offer to save what was made from `source`: beside it, with another extension. */
export function besideWithExtension(source: Uri, extension: string): Uri | undefined {
  const folder = source.scheme === 'untitled' ? workspace.workspaceFolders?.[0]?.uri : Uri.joinPath(source, '..');
  return folder && Uri.joinPath(folder, baseName(source).replace(/(\.[^.]*)?$/, `.${extension}`));
}

/** Writes the file whole or not at all, so that a failure leaves an existing one as it was. */
export async function saveWhole(target: Uri, content: Uint8Array): Promise<void> {
  const draft = Uri.joinPath(target, '..', `.${baseName(target)}.${Math.random().toString(36).slice(2)}.tmp`);
  try {
    await workspace.fs.writeFile(draft, content);
    await workspace.fs.rename(draft, target, { overwrite: true });
  } catch (error) {
    // There may be no draft to delete, and the first failure is the one to report.
    await workspace.fs.delete(draft).then(undefined, () => undefined);
    throw error;
  }
}
