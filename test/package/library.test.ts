import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { buildSync } from 'esbuild';
import { projectRoot } from '../../scripts/paths';
import { run } from '../../scripts/run';
import * as source from '../../src/library';
import { itRunsItsExamples } from '../library/examples';
import { packInto } from './pack';

const MAX_ORDER_BYTES = 14_000;

const ORDER = `
  import { Digraph, topologicalOrder } from 'edgewise';
  report(topologicalOrder(new Digraph([['build', 'ship'], ['design', 'build']])).order.join());
`;

/** It reports whether `import` and `require` gave the same classes. */
const BOTH_WAYS = `
  import * as imported from 'edgewise';
  import required from './required.cjs';
  let error;
  try { required.shortestPaths(new imported.Digraph(), 'a'); } catch (thrown) { error = thrown; }
  report([error instanceof imported.UnknownVertexError, new required.Digraph() instanceof imported.Digraph].join());
`;

const DEPENDENCY_FILES = {
  'compose.yaml': 'services:\n  web:\n    depends_on: [db]\n  db:\n    image: postgres\n',
  'Cargo.lock':
    'version = 3\n[[package]]\nname = "app"\nversion = "1.0.0"\ndependencies = ["log"]\n[[package]]\nname = "log"\nversion = "0.4.0"\n',
};

/** The bundlers, each of which makes a script for a browser from a file. */
const BUNDLERS = {
  esbuild: async (entry: string) =>
    buildSync({ entryPoints: [entry], bundle: true, minify: true, write: false }).outputFiles[0].text,
  async Rolldown(input: string) {
    const { build } = await import('rolldown');
    const options = { input, platform: 'browser', write: false, output: { format: 'iife', minify: true } } as const;
    return (await build(options)).output[0].code;
  },
};

/** Runs a script with what every browser has, and nothing of Node. Returns what it passed to `report`. */
function runAsInBrowser(script: string) {
  let reported;
  runInNewContext(script, { report: (value) => (reported = value), TextDecoder, TextEncoder, atob, performance });
  return reported;
}

describe('the installed library', function () {
  this.timeout(5 * 60_000);
  let scratch: string;
  let archive: string;
  const program = (name: string, code: string) => {
    writeFileSync(join(scratch, 'project', name), code);
    return join(scratch, 'project', name);
  };

  before(() => {
    scratch = mkdtempSync(join(tmpdir(), 'edgewise-'));
    mkdirSync(join(scratch, 'project'));
    archive = packInto(scratch);
    program('package.json', '{}');
    program('required.cjs', "module.exports = require('edgewise');");
    run('npm', ['install', '--no-audit', '--no-fund', archive], join(scratch, 'project'));
  });
  after(() => rmSync(scratch, { recursive: true, force: true }));

  for (const [name, bundle] of Object.entries(BUNDLERS)) {
    it(`gives ${name} a small bundle of Digraph and topologicalOrder`, async () => {
      const script = await bundle(program('order.mjs', ORDER));
      assert.equal(runAsInBrowser(script), 'design,build,ship');
      assert.ok(Buffer.byteLength(script) <= MAX_ORDER_BYTES, `It has ${Buffer.byteLength(script)} bytes.`);
    });

    it(`reads and writes in a browser as it does in Node, bundled by ${name}`, async () => {
      const bundled = runAsInBrowser(await bundle(program('all.mjs', "import * as all from 'edgewise'; report(all);")));
      assert.deepEqual(Object.keys(bundled).sort(), Object.keys(source).sort());
      const folder = join(projectRoot, 'test', 'release', 'files');
      const files = [
        ...readdirSync(folder).map((file) => [file, readFileSync(join(folder, file))]),
        ...Object.entries(DEPENDENCY_FILES),
        ['latin.digraph', Buffer.from('café -> crème', 'latin1')],
        ['long.digraph', String(source.gridGraph({ rows: 100, columns: 100 }))],
      ];
      const converted = (library, fileName, content) => {
        const file = library.readGraph(content, { fileName });
        return [file.format, library.writeGraph(file.graph, 'graphml', file).text];
      };
      for (const [file, content] of files) {
        assert.deepEqual(converted(bundled, file, content), converted(source, file, content), file);
      }
    });
  }

  // The ES build shortens internal properties, which no test of the sources would notice going wrong.
  describe('as a bundle', () => {
    const bundled = {};
    before(async () => {
      const script = await BUNDLERS.esbuild(program('all.mjs', "import * as all from 'edgewise'; report(all);"));
      new Function('report', script)((all) => Object.assign(bundled, all));
    });
    itRunsItsExamples(readFileSync(join(projectRoot, 'docs', 'library.md'), 'utf8'), bundled);
  });

  it('leaves the formats out of a bundle of everything else', async () => {
    const names = Object.keys(source).filter((name) => name !== 'readGraph' && name !== 'writeGraph');
    const script = await BUNDLERS.esbuild(
      program('rest.mjs', `import { ${names} } from 'edgewise'; report([${names}]);`),
    );
    assert.ok(script.length < 200_000, `It has ${script.length} bytes.`);
  });

  it('is one copy for import and require, in Node and in a bundle', async () => {
    const path = program('both.mjs', `globalThis.report ??= console.log; ${BOTH_WAYS}`);
    assert.equal(run(process.execPath, [path], scratch), 'true,true\n');
    assert.equal(runAsInBrowser(await BUNDLERS.esbuild(path)), 'true,true');
  });

  it('has the same names for import as for require', () => {
    const path = program('names.mjs', "import * as all from 'edgewise'; console.log(Object.keys(all).join());");
    const names = run(process.execPath, [path], scratch).trim().split(',');
    assert.deepEqual(names.sort(), [...Object.keys(source), 'default'].sort());
  });

  it('passes publint', async () => {
    const { publint } = await import('publint');
    const { messages } = await publint({
      pack: { tarball: new Uint8Array(readFileSync(archive)).buffer },
      level: 'warning',
    });
    // `main` and `browser` are VS Code's entries to the extension, which npm does not get. `exports` overrides them.
    assert.deepEqual(
      messages.map(({ code, path }) => `${code} ${path}`),
      ['FILE_DOES_NOT_EXIST main', 'FILE_DOES_NOT_EXIST browser'],
    );
  });

  it('passes Are the Types Wrong', async () => {
    const { checkPackage, createPackageFromTarballData } = await import('@arethetypeswrong/core');
    const { problems } = await checkPackage(createPackageFromTarballData(readFileSync(archive)));
    assert.deepEqual(problems, []);
  });
});
