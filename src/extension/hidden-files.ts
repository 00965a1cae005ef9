import { TabInputText, window, workspace, type Disposable, type Tab } from 'vscode';
import { baseName, MAX_DOCUMENT_LENGTH } from './files';
import { showWarning } from './messages';

/** Says when VS Code hides a `.digraph` file from extensions, since it would look like one without problems. */
export function registerHiddenFiles(): Disposable {
  const check = (tabs: readonly Tab[]): void => tabs.forEach((tab) => void warnIfHidden(tab));
  check(window.tabGroups.all.flatMap(({ activeTab }) => activeTab ?? []));
  return window.tabGroups.onDidChangeTabs(({ opened }) => check(opened));
}

async function warnIfHidden({ input }: Tab): Promise<void> {
  if (!(input instanceof TabInputText) || !/\.digraph$/i.test(input.uri.path)) return;
  const stat = await workspace.fs.stat(input.uri).then(undefined, () => undefined);
  if (!stat || stat.size <= MAX_DOCUMENT_LENGTH) return;
  // The limit counts characters, so a file of more bytes may still be within it.
  const isHidden = await workspace.openTextDocument(input.uri).then(
    () => false,
    () => true,
  );
  if (!isHidden) return;
  showWarning(
    `${baseName(input.uri)} is not checked: VS Code hides a file over 50 MB from extensions. Use "edgewise check".`,
  );
}
