// Compiles src/wasm. The result is a base64 string in a JSON file, so that every bundle, and a test that runs the
// source, can require it without reading a file at run time.
const { writeFileSync } = require('node:fs');
const { join } = require('node:path');

const root = join(__dirname, '..');
const OPTIONS = [
  ['--optimizeLevel', '3'],
  ['--enable', 'simd'],
  // The kernel allocates nothing and throws nothing. Its caller brings the memory.
  ['--runtime', 'stub', '--use', 'abort='],
  // It warns of vectors in what one file exports to another, though none reaches JavaScript.
  ['--disableWarning', '112'],
  ['--importMemory', '--noExportMemory'],
].flat();

exports.compileKernel = async () => {
  const asc = await import('assemblyscript/asc');
  const writeFile = (_, binary) =>
    writeFileSync(join(root, 'src/document/kernel.json'), `"${Buffer.from(binary).toString('base64')}"\n`);
  const args = ['src/wasm/index.ts', '--baseDir', root, '--outFile', 'kernel.wasm', ...OPTIONS];
  const { error } = await asc.main(args, { stderr: process.stderr, writeFile });
  if (error) throw error;
};
