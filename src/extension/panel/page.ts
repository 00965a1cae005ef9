import { Uri, type Webview } from 'vscode';

/** The webview's page. It holds nothing of the user's, and may load only the extension's own bundles. */
export function pageOf(webview: Webview, bundles: Uri): string {
  const address = (name: string): string => webview.asWebviewUri(Uri.joinPath(bundles, name)).toString();
  const nonce = crypto.randomUUID();
  const policy = [
    "default-src 'none'",
    "base-uri 'none'",
    "form-action 'none'",
    `script-src 'nonce-${nonce}' 'wasm-unsafe-eval'`,
    `style-src ${webview.cspSource}`,
    `font-src ${webview.cspSource}`,
    // A webview's worker can only come from a blob, so its bundle is fetched. A PNG is painted from a blob too.
    `connect-src ${webview.cspSource}`,
    'worker-src blob:',
    'img-src blob:',
  ];
  return `<!DOCTYPE html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="${policy.join('; ')}">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>Graph preview</title>
    <link rel="stylesheet" href="${address('preview.css')}">
  </head>
  <body data-layout-worker="${address('layout-worker.js')}">
    <script nonce="${nonce}" src="${address('preview.js')}"></script>
  </body>
</html>`;
}
