import { Uri } from 'vscode';
import type { BaseLanguageClient } from 'vscode-languageclient';
import {
  LIST_FOLDER,
  PROJECT_FILES,
  READ_FILE,
  WRITE_FILE,
  type FileParams,
  type WriteParams,
} from '../../protocol/guard';
import { announceProjectChange, readFile } from './projects';
import { listWorkspaceFolder, writeWorkspaceFile } from './workspace-files';

/** Reads and writes `edgewise.json` and the baseline for the server. Only VS Code can in a virtual workspace. */
export function offerProjectFiles(client: BaseLanguageClient): void {
  client.registerFeature({
    fillClientCapabilities(capabilities) {
      capabilities.experimental = { ...(capabilities.experimental as object), [PROJECT_FILES]: true };
    },
    initialize: () => undefined,
    getState: () => ({ kind: 'static' }),
    clear: () => undefined,
  });
  client.onRequest(READ_FILE, async ({ uri }: FileParams) => (await readFile(Uri.parse(uri))) ?? null);
  client.onRequest(LIST_FOLDER, ({ uri }: FileParams) => listWorkspaceFolder(Uri.parse(uri)));
  client.onRequest(WRITE_FILE, async ({ uri, text }: WriteParams) => {
    await writeWorkspaceFile(Uri.parse(uri), text);
    announceProjectChange();
  });
}
