export const CONFIG_NAME = 'edgewise.json';
export const BASELINE_NAME = 'edgewise-baseline.json';

/** Hidden folders and `node_modules` hold other people's files, so only a path that names them leads into them. */
export function isSearchedFolder(name: string): boolean {
  return !name.startsWith('.') && name !== 'node_modules';
}
