import { GraphDocument } from '../../document/document';
import type { ReadOptions } from '../../document/settings';
import { GraphTables } from '../../document/tables';
import type { StoredText } from '../../text/stored-text';
import { reviewLines } from '../plausibility';
import { applyFileRules, wideReading } from './file-rules';
import { IncrementalDigraph } from './incremental';
import type { LineReader, WideReading } from './line-reader';
import { readLines } from './read-lines';

/** Reads `.digraph` text. It never throws: a bad line becomes a problem, and the rest still reads. */
export function parseDigraph(text: string | StoredText, options: ReadOptions = {}): GraphDocument {
  let reader = readAs(text, options.columns);
  const reading = wideReading(reader.tables.settingLines, reader.shapes, options);
  // The first wide line is nearly always a good guess, which saves a pass.
  if (reader.shapes.wideLines > 0 && reader.reading !== reading) reader = readAs(text, reading);
  const { tables, shapes } = reader;
  const { settings, problems } = applyFileRules(tables, shapes, options);
  const incremental = new IncrementalDigraph(tables, shapes);
  const parts = { source: text, tables, settings, options, problems, incremental, review: reviewLines };
  return new GraphDocument({ format: 'digraph', ...parts });
}

function readAs(text: string | StoredText, reading: WideReading | undefined): LineReader {
  return readLines(text, new GraphTables(text.length), reading);
}
