import type { BaseLanguageClient } from 'vscode-languageclient';

/** Tells the server of one of our own capabilities, among the experimental ones. */
export function announce(client: BaseLanguageClient, capability: string): void {
  client.registerFeature({
    fillClientCapabilities(capabilities) {
      capabilities.experimental = { ...(capabilities.experimental as object), [capability]: true };
    },
    initialize: () => undefined,
    getState: () => ({ kind: 'static' }),
    clear: () => undefined,
  });
}
