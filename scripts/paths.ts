import { join, resolve } from 'node:path';

export const projectRoot = resolve(__dirname, '..');
export const vsixPath = join(projectRoot, 'edgewise.vsix');
export const cacheFolder = join(projectRoot, '.cache');
