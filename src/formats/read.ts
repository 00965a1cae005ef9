import type { GraphDocument } from '../language/document';
import { lostCharacter } from '../language/lost-characters';
import { parseDigraph } from '../language/parse';
import type { ReadOptions } from '../language/settings';
import { shownName } from '../language/wording';
import { readAlgs4 } from './algs4';
import type { ReadFormat } from './catalog';
import { readCsv } from './csv/read';
import { detectFormat } from './detect';
import { readDimacs } from './dimacs';
import { readDot } from './dot/read';
import { doubtFence } from './fence';
import { readGraphml } from './graphml/read';
import { readJson } from './json/read';
import { readKonect } from './konect';
import { readMermaid } from './mermaid/read';
import { readNetworkx } from './networkx/read';
import { Reading } from './reading';
import { readTsort } from './tsort';
import { unsupportedFormat } from './unsupported';
import { noteUnusedNumbers } from './weight-keys';

export interface ReadGraphOptions extends ReadOptions {
  /** Its extension decides the format where the content does not. */
  readonly fileName?: string;
  /** The format, in place of detection. */
  readonly from?: ReadFormat;
}

const READERS: Record<Exclude<ReadFormat, 'digraph'>, (reading: Reading) => void> = {
  dot: readDot,
  csv: readCsv,
  json: readJson,
  graphml: readGraphml,
  mermaid: readMermaid,
  networkx: readNetworkx,
  dimacs: readDimacs,
  algs4: readAlgs4,
  konect: readKonect,
  tsort: readTsort,
};

/** Reads a graph in any format. No text makes it throw: what is wrong with the text is in the document's problems. */
export function readGraph(text: string, { fileName, from, ...options }: ReadGraphOptions = {}): GraphDocument {
  const format = from ?? detectFormat(text, fileName);
  const refusal = from ? undefined : unsupportedFormat(text);
  if (format === 'digraph' && !refusal) return parseDigraph(text, options);
  const reading = new Reading(text, options, fileName);
  if (refusal) {
    reading.tables.report(refusal);
  } else if (format !== 'digraph') {
    if (!Object.hasOwn(READERS, format)) throw new RangeError(`${shownName(format)} is not a format that can be read.`);
    reading.tables.readWithinLimits(() => reading.attempt(() => READERS[format](reading)));
    const lost = lostCharacter(text, { start: 0, end: text.length });
    if (lost) reading.tables.report(lost);
    doubtFence(reading);
    noteUnusedNumbers(reading, format === 'dot' ? ['label'] : undefined);
  }
  return reading.toDocument(format);
}
