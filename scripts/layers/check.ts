// Holds this project's imports to the rules in edgewise.json here, with the built command line. esbuild gives the graph.
// It drops imports of types alone, which ESLint checks.
import { buildSync } from 'esbuild';
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { join } from 'node:path';
import { quoteName } from '../../src/formats/digraph/quote';
import { projectRoot } from '../paths';

const { metafile } = buildSync({
  absWorkingDir: projectRoot,
  entryPoints: ['src/**/*.ts'],
  bundle: true,
  splitting: true,
  format: 'esm',
  packages: 'external',
  // It only declares what WebAssembly imports.
  external: ['./src/wasm/host.ts'],
  platform: 'node',
  loader: { '.css': 'empty' },
  outdir: 'unwritten',
  write: false,
  metafile: true,
});

const nameOf = (path: string): string => quoteName(isBuiltin(path) ? path.replace(/^(?:node:)?/, 'node:') : path);
const lines = Object.entries(metafile.inputs).flatMap(([file, { imports }]) =>
  imports.filter(({ path }) => path !== '<runtime>').map(({ path }) => `${nameOf(file)} -> ${nameOf(path)}\n`),
);
writeFileSync(join(__dirname, 'imports.digraph'), [...new Set(lines)].sort().join(''));

const args = [join(projectRoot, 'dist', 'cli.js'), 'check', __dirname, ...process.argv.slice(2)];
process.exitCode = spawnSync(process.execPath, args, { stdio: 'inherit' }).status ?? 2;
