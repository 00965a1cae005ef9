import { algs4 } from './algs4';
import { csv } from './csv';
import { DEPENDENCY_FORMATS } from './dependencies';
import { digraph } from './digraph';
import { dimacs } from './dimacs';
import { dot } from './dot';
import { DETECTION_LENGTH, extensionOf, type Format } from '../format-kit/format';
import { gexf } from './gexf';
import { gml } from './gml';
import { graphml } from './graphml';
import { json } from './json';
import { konect } from './konect';
import { markdown } from './markdown';
import { matrixMarket } from './matrix-market';
import { mermaid } from './mermaid';
import { networkx } from './networkx';
import { pajek } from './pajek';
import { sif } from './sif';
import { plainText } from './text';
import { tgf } from './tgf';
import { tsort } from './tsort';
import { xlsx } from './xlsx';

/** Every format, in the order in which they are asked whether a text is theirs. */
const FORMATS = [
  // One on each line.
  digraph,
  xlsx,
  dot,
  gexf,
  graphml,
  ...DEPENDENCY_FORMATS,
  json,
  mermaid,
  markdown,
  gml,
  pajek,
  matrixMarket,
  tgf,
  sif,
  konect,
  dimacs,
  algs4,
  networkx,
  csv,
  tsort,
  plainText,
] as const;

// Types that are inferred from values come out as plain unions in the library's declarations.
export const READ_IDS = FORMATS.map(({ id }) => id);
export const WRITE_IDS = FORMATS.filter((format) => 'write' in format).map(({ id }) => id);

export type ReadFormat = (typeof READ_IDS)[number];
export type WriteFormat = (typeof WRITE_IDS)[number];

export type FormatInfo<Id extends ReadFormat = ReadFormat> = Format & { readonly id: Id };

export const READ_FORMATS: readonly FormatInfo[] = FORMATS;
export const WRITE_FORMATS = READ_FORMATS.filter((format): format is FormatInfo<WriteFormat> => 'write' in format);

/** Whether it is in `.digraph`, the format that can include files and hold settings. */
export function isNative({ format }: { readonly format: string }): boolean {
  return formatNamed(format)?.isNative === true;
}

export function formatNamed(id: string): FormatInfo | undefined {
  return READ_FORMATS.find((format) => format.id === id);
}

/** The format of a text: by a file name or content that is unmistakable, or else by the extension, or else `digraph`. */
export function detectFormat(text: string, fileName = ''): ReadFormat {
  const head = text.slice(0, DETECTION_LENGTH);
  const path = fileName.replaceAll('\\', '/');
  const extension = extensionOf(fileName);
  const format =
    (extension === 'digraph' ? undefined : READ_FORMATS.find(({ fileNames }) => fileNames?.test(path))) ??
    READ_FORMATS.find((each) => each.detect?.(head, extension)) ??
    READ_FORMATS.find(({ extensions }) => extensions.includes(extension));
  return format?.id ?? 'digraph';
}
