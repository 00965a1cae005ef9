// Compiles src/wasm. The result is a base64 string in a JSON file, so that a browser's bundle, and a test that runs
// the source, can require it.
const { writeFileSync } = require('node:fs');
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
  const writeFile = (_, binary) =>
    writeFileSync(join(root, 'src/document/kernel.json'), `"${Buffer.from(binary).toString('base64')}"\n`);
  const args = ['src/wasm/index.ts', '--baseDir', root, '--outFile', 'kernel.wasm', ...OPTIONS];
  const { error } = await asc.main(args, { stderr: process.stderr, writeFile, transforms });
  if (error) throw error;
};
