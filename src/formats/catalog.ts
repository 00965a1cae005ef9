export type WriteFormat = 'digraph' | 'dot' | 'csv' | 'json' | 'graphml' | 'mermaid';
export type ReadFormat = WriteFormat | 'networkx' | 'dimacs' | 'algs4' | 'konect' | 'tsort';

export interface FormatInfo<Id extends ReadFormat = ReadFormat> {
  /** What `--from` and `--to` take. */
  readonly id: Id;
  readonly title: string;
  /** Without the dot. The first is the one to save with. */
  readonly extensions: readonly string[];
}

export const WRITE_FORMATS: readonly FormatInfo<WriteFormat>[] = [
  { id: 'digraph', title: 'Digraph', extensions: ['digraph'] },
  { id: 'dot', title: 'DOT', extensions: ['dot', 'gv'] },
  { id: 'csv', title: 'CSV', extensions: ['csv', 'tsv'] },
  { id: 'json', title: 'JSON', extensions: ['json'] },
  { id: 'graphml', title: 'GraphML', extensions: ['graphml'] },
  { id: 'mermaid', title: 'Mermaid', extensions: ['mmd', 'mermaid'] },
];

export const READ_FORMATS: readonly FormatInfo[] = [
  ...WRITE_FORMATS,
  { id: 'networkx', title: 'NetworkX list', extensions: ['edgelist', 'adjlist'] },
  { id: 'dimacs', title: 'DIMACS', extensions: ['dimacs', 'gr', 'max', 'col', 'clq'] },
  { id: 'algs4', title: 'algs4', extensions: [] },
  { id: 'konect', title: 'KONECT', extensions: ['konect'] },
  { id: 'tsort', title: 'tsort pairs', extensions: [] },
];

/** In lower case, without the dot. */
export function extensionOf(fileName = ''): string {
  return /\.([^./\\]+)$/.exec(fileName)?.[1].toLowerCase() ?? '';
}

/** What a conversion that replaces its own input says. */
export const IN_PLACE_NOTE = 'The file was written anew from its graph, so its comments and layout were dropped.';
