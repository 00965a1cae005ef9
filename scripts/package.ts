// Packs what is built into edgewise.vsix.
import { createVSIX } from '@vscode/vsce';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { projectRoot, vsixPath } from './paths';
import { standaloneReadme } from './standalone-readme';

const readmePath = 'dist/extension-page.md';
const readme = readFileSync(join(projectRoot, 'README.md'), 'utf8');
writeFileSync(join(projectRoot, readmePath), standaloneReadme(readme, projectRoot));

createVSIX({
  cwd: projectRoot,
  packagePath: vsixPath,
  readmePath,
  dependencies: false,
  allowMissingRepository: true,
  rewriteRelativeLinks: false,
}).catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
