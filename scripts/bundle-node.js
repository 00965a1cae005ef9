// The command line, the server and its worker, split into chunks that they share, and the library. It takes Rolldown,
// because esbuild splits only ES modules, and Node 20 cannot load those synchronously, as reading a graph must.
const { transform } = require('esbuild');
const { readdirSync, rmSync } = require('node:fs');
const { relative, resolve } = require('node:path');

const ENTRIES = {
  cli: 'src/cli/launch.ts',
  server: 'src/server/node.ts',
  'analysis-worker': 'src/server/worker/node.ts',
};

/**
 * A file costs Node as much as some kilobytes of code do, so what is loaded together stays together. Each group takes
 * these modules with all that they import, less what a group above has.
 */
const GROUPS = {
  base: [
    ...['codec/options', 'codec/narrow', 'codec/decode', 'formats/dependencies/neighbors', 'formats/digraph/quote'],
    ...['document/document', 'document/tables', 'document/include-lines', 'document/locate', 'analyses/analysis'],
    ...['guard/file-names', 'node/file-status', 'node/on-demand'],
    ...['text/glob', 'text/end-of', 'imports/source-files', 'core/min-heap', 'core/parallel-edges', '../package.json'],
  ],
  questions: ['analyses/catalog', 'analyses/order'],
  reading: ['codec/read', 'formats/digraph/read'],
  command: ['cli/main', 'cli/commands/analysis'],
  files: ['node/disk-files', 'workspace/find-files', 'workspace/join'],
  importer: ['format-kit/reading/importer', 'format-kit/reading/records', 'format-kit/unique-titles'],
  plans: ['document/calendar', 'document/plan', 'core/schedule'],
  table: ['format-kit/table/read'],
};

/** The library has chunks of its own. Those above would make a program load some thirty files to get one class. */
const LIBRARY = {
  entries: { library: 'src/library/index.ts' },
  groups: { base: ['library/index', 'formats/digraph/read'], table: GROUPS.table },
  prefix: 'library-',
};

/** Makes a chunk of each module that our code names in a `require`. `externalFile` names what is built elsewhere. */
function splitAtRequire(externalFile, prefix) {
  const emitted = new Set();
  return {
    name: 'split-at-require',
    async resolveId(path, importer, { kind }) {
      if (!importer || importer.includes('node_modules')) return null;
      const external = externalFile(path);
      if (external) return { id: external, external: true };
      if (kind !== 'require-call' || !path.startsWith('.')) return null;
      const { id } = await this.resolve(path, importer);
      const fileName = `${prefix}${relative('src', id).replace(/\.ts$/, '').replace(/[\\/]/g, '-')}.js`;
      if (!emitted.has(id)) this.emitFile({ type: 'chunk', id, fileName });
      emitted.add(id);
      return { id: `./${fileName}`, external: true };
    },
  };
}

/** V8 builds the sets of every `\p{…}` in a literal when it loads the file. In a call of `RegExp` they wait to be used. */
const lateUnicodePatterns = {
  name: 'late-unicode-patterns',
  transform: {
    filter: { id: /\.ts$/, code: /\\p\{/i },
    handler: async (code) =>
      (await transform(code, { loader: 'ts', supported: { 'regexp-unicode-property-escapes': false } })).code,
  },
};

/**
 * A chunk exports through getters, which each cost a function at the start and a call at each use. No export of ours
 * is ever assigned again, but those of a package that Rolldown starts on demand are.
 */
const plainExports = {
  name: 'plain-exports',
  renderChunk: (code) =>
    code.includes('__esmMin(')
      ? null
      : code.replace(
          /^Object\.defineProperty\(exports, ['"]([\w$]+)['"], \{\s*enumerable: true,\s*get: function ?\(\) \{\s*return ([\w$]+);\s*\}\s*\}\);$/gm,
          'exports.$1 = $2;',
        ),
};

exports.NODE_ENTRIES = Object.keys({ ...ENTRIES, ...LIBRARY.entries });

/** Resolves to the files that went in. */
exports.bundleNode = async (externalFile) => {
  const builds = [{ entries: ENTRIES, groups: GROUPS, prefix: 'chunk-' }, LIBRARY];
  return (await Promise.all(builds.map((each) => bundleSplit(each, externalFile)))).flat();
};

function isAmong(modules) {
  const paths = new Set(modules.map((name) => resolve('src', name)));
  return (id) => paths.has(id.replace(/\.ts$/, ''));
}

async function bundleSplit({ entries, groups, prefix }, externalFile) {
  const { build } = await import('rolldown');
  const keepNames = { class: true, function: false };
  const { output } = await build({
    input: entries,
    platform: 'node',
    transform: { target: 'node20' },
    resolve: {
      mainFields: ['module', 'main'],
      // commander and node/git.ts require this at once, though few commands start a process.
      alias: { 'node:child_process': resolve('scripts/lazy-child-process.js') },
    },
    preserveEntrySignatures: 'allow-extension',
    plugins: [lateUnicodePatterns, splitAtRequire(externalFile, prefix), plainExports],
    output: {
      dir: 'dist',
      format: 'cjs',
      strict: true,
      dynamicImportInCjs: false,
      chunkFileNames: `${prefix}[name]-[hash].js`,
      postBanner: ({ fileName }) => (fileName === 'cli.js' ? '#!/usr/bin/env node' : ''),
      // The library's users see the names of its classes.
      minify: { mangle: { keepNames }, compress: { keepNames }, codegen: { asciiOnly: true } },
      codeSplitting: { groups: Object.entries(groups).map(([name, modules]) => ({ name, test: isAmong(modules) })) },
    },
  });
  const written = new Set(output.map(({ fileName }) => fileName));
  for (const file of readdirSync('dist')) if (file.startsWith(prefix) && !written.has(file)) rmSync(`dist/${file}`);
  return output.flatMap(({ moduleIds }) => moduleIds.map((id) => relative('.', id).replaceAll('\\', '/')));
}
