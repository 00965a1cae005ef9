// Builds everything in dist/. `node esbuild.js cli vendor/` builds only the bundles whose names start so.
const { build } = require('esbuild');
const { writeFileSync } = require('node:fs');
const { bundleNode, NODE_ENTRIES } = require('./scripts/bundle-node');
const { compileKernel } = require('./scripts/compile-kernel');
const { compileViewer } = require('./scripts/compile-viewer');
const { writeConfigSchema } = require('./scripts/config-schema');
const { noticesFor } = require('./scripts/notices');

/** The packages that the modules named on-demand.ts require. */
const VENDORED = [
  'js-yaml',
  'smol-toml',
  'picomatch/posix',
  'fflate/browser',
  'saxes',
  'entities/decode',
  'sucrase',
  'temporal-polyfill',
  '@renovatebot/pep440',
  'atomically',
  'proper-lockfile',
];
const vendorName = (name) => `vendor/${name.replace(/^@[^/]*\/|\/.*/g, '')}`;

/** What Node loads from a file of its own in dist/, by the path that imports it. */
const OWN_FILES = new Map([
  ...VENDORED.map((name) => [name, `./${vendorName(name)}.js`]),
  ['vscode-languageclient/node', './language-client.js'],
  ['@viz-js/viz', './graphviz.js'],
  ['@resvg/resvg-wasm', './resvg.js'],
  ['./kernel.json', './kernel.json'],
  ['./encodings', './vendor/encodings.js'],
]);
const ownFile = (path) => OWN_FILES.get(path);

const ownFiles = {
  name: 'own-files',
  setup(builder) {
    builder.onResolve({ filter: /^/ }, ({ path }) => ownFile(path) && { path: ownFile(path), external: true });
  },
};

/** The extension host lists and detects formats, and leaves it to the server to read, write and edit them. */
const descriptorsOnly = {
  name: 'descriptors-only',
  setup(builder) {
    builder.onResolve({ filter: /^\./ }, ({ path, kind, importer }) =>
      kind === 'require-call' && /src.formats./.test(importer) ? { path, external: true } : undefined,
    );
  },
};

const node = {
  platform: 'node',
  target: 'node20',
  mainFields: ['module', 'main'],
  supported: { 'dynamic-import': false },
};
const browser = { platform: 'browser', target: 'es2022', loader: { '.ttf': 'file' } };

/** One file that Node can require and a web worker can load, so that the package holds it once. */
const alsoAsScript = (globalName) => ({
  format: 'iife',
  globalName,
  footer: { js: `if (typeof module === 'object') module.exports = ${globalName};` },
});

const bundles = {
  ...Object.fromEntries(VENDORED.map((entry) => [vendorName(entry), { ...node, entry }])),
  'vendor/encodings': { ...browser, entry: 'src/codec/encodings.ts', format: 'cjs' },
  // Its CommonJS build requires "url" in a web worker. It needs no address of its own, as the wasm is inside.
  graphviz: { ...browser, ...alsoAsScript('Viz'), entry: '@viz-js/viz', define: { 'import.meta.url': '""' } },
  resvg: {
    ...node,
    entry: 'scripts/resvg.js',
    loader: { '.wasm': 'binary', '.ttf': 'binary' },
    logOverride: { 'empty-import-meta': 'silent' },
  },
  extension: {
    ...node,
    plugins: [ownFiles, descriptorsOnly],
    entry: 'src/extension/node.ts',
    external: ['vscode'],
  },
  'language-client': { ...node, entry: 'vscode-languageclient/node', external: ['vscode'] },
  preview: { ...browser, entry: 'src/preview/main.ts' },
  'layout-worker': { ...browser, entry: 'src/preview/layout-worker.ts' },
  'network-worker': { ...browser, entry: 'src/preview/network/layout-worker.ts' },
  'export-worker': { ...browser, entry: 'src/preview/export/worker.ts' },
  'web/extension': {
    ...browser,
    plugins: [descriptorsOnly],
    entry: 'src/extension/browser.ts',
    format: 'cjs',
    external: ['vscode', './encodings'],
  },
  'web/server': { ...browser, entry: 'src/server/browser.ts' },
  'web/analysis-worker': {
    ...browser,
    entry: 'src/server/worker/browser.ts',
    alias: { '@viz-js/viz': './scripts/web-graphviz.js' },
  },
};

/** Resolves to the files that went into the bundle. */
async function bundle(name) {
  const { entry, ...options } = bundles[name];
  const common = { entryPoints: { [name]: entry }, outdir: 'dist', bundle: true, minify: true, metafile: true };
  const { metafile } = await build({ ...common, ...options });
  return Object.values(metafile.outputs).flatMap(({ inputs }) => Object.keys(inputs));
}

async function main(words) {
  const all = [...NODE_ENTRIES, ...Object.keys(bundles)];
  const startingWith = (word) => all.filter((name) => name.startsWith(word));
  const chosen = [...new Set(words.flatMap(startingWith))];
  const unknown = words.find((word) => startingWith(word).length === 0);
  if (unknown) throw new Error(`"${unknown}" is no bundle. They are: ${all.join(', ')}.`);
  const names = chosen.length > 0 ? chosen : all;
  await compileKernel();
  compileViewer();
  const inputs = await Promise.all([
    names.some((name) => NODE_ENTRIES.includes(name)) ? bundleNode(ownFile) : [],
    ...names.filter((name) => name in bundles).map(bundle),
  ]);
  if (chosen.length === 0) await writeConfigSchema('dist/edgewise.schema.json');
  if (chosen.length === 0) writeFileSync('dist/THIRD-PARTY-NOTICES.txt', noticesFor(inputs.flat()));
}

main(process.argv.slice(2)).catch((error) => {
  // esbuild has printed its own errors, which come with warnings.
  if (!error.warnings) console.error(error.message);
  process.exitCode = 1;
});
