// Compiles src/wasm. The result is a list of bytes in a JSON file, which can be required anywhere. Tests and the web's
// bundles take it from beside the source, and Node's bundles from beside themselves.
const { mkdirSync, writeFileSync } = require('node:fs');
const { join } = require('node:path');

const root = join(__dirname, '..');
const OPTIONS = [
  ['--optimizeLevel', '3'],
  ['--enable', 'simd'],
  // The kernel allocates nothing and throws nothing. Its caller brings the memory.
  ['--runtime', 'stub', '--use', 'abort='],
  ['--importMemory', '--noExportMemory'],
  // It warns of vectors in what one file exports to another, though none reaches JavaScript.
  ['--disableWarning', '112'],
].flat();

/** The V8 of Node 20 inlines no wasm, and the compiler only small functions. Inlining the rest gains a tenth. */
const MAX_INLINED_SIZE = 500;

function inline(binaryen, module) {
  binaryen.setOptimizeLevel(3);
  binaryen.setAlwaysInlineMaxSize(MAX_INLINED_SIZE);
  binaryen.setAllowInliningFunctionsWithLoops(true);
  module.optimize();
}

exports.compileKernel = async () => {
  const asc = await import('assemblyscript/asc');
  const { default: binaryen } = await import('assemblyscript/binaryen');
  const transforms = [{ afterCompile: (module) => inline(binaryen, module) }];
  const writeFile = (_, binary) => {
    const json = JSON.stringify([...binary]);
    mkdirSync(join(root, 'dist'), { recursive: true });
    for (const folder of ['src/document', 'dist']) writeFileSync(join(root, folder, 'kernel.json'), json);
  };
  const args = ['src/wasm/index.ts', '--baseDir', root, '--outFile', 'kernel.wasm', ...OPTIONS];
  const { error } = await asc.main(args, { stderr: process.stderr, writeFile, transforms });
  if (error) throw error;
};
