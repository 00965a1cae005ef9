// Builds everything in dist/. `node esbuild.js cli server` builds only those bundles.
const { build } = require('esbuild');
const { existsSync } = require('node:fs');

// Graphviz and the server are files of their own, so that a command pays for them only when it uses them.
const loadedOnDemand = {
  name: 'loaded-on-demand',
  setup(builder) {
    builder.onResolve({ filter: /^@viz-js\/viz$/ }, () => ({ path: './graphviz.js', external: true }));
    builder.onResolve({ filter: /^\.\.\/server\/node$/ }, () => ({ path: './server.js', external: true }));
  },
};

const node = {
  platform: 'node',
  target: 'node20',
  mainFields: ['module', 'main'],
  supported: { 'dynamic-import': false },
  plugins: [loadedOnDemand],
};
const browser = { platform: 'browser', target: 'es2022', loader: { '.ttf': 'file' } };

const bundles = {
  cli: { ...node, entry: 'src/cli/main.ts', banner: { js: '#!/usr/bin/env node' } },
  library: { ...node, entry: 'src/library/index.ts', minify: false },
  server: { ...node, entry: 'src/server/node.ts' },
  'analysis-worker': { ...node, entry: 'src/server/worker/node.ts' },
  graphviz: { ...node, entry: '@viz-js/viz', plugins: [] },
  extension: { ...node, entry: 'src/extension/node.ts', external: ['vscode'] },
  preview: { ...browser, entry: 'src/preview/main.ts' },
  'layout-worker': { ...browser, entry: 'src/preview/layout-worker.ts' },
};

function bundle(name) {
  const { entry, ...options } = bundles[name];
  if (entry.startsWith('src/') && !existsSync(entry)) return console.warn(`${name} is not built: ${entry} is missing.`);
  return build({ entryPoints: { [name]: entry }, outdir: 'dist', bundle: true, minify: true, ...options });
}

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(bundles);
Promise.all(chosen.map(bundle)).catch(() => (process.exitCode = 1));
