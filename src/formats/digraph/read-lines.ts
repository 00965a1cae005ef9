import type { GraphTables } from '../../document/tables';
import type { StoredText } from '../../text/stored-text';
import { LineReader, type WideReading } from './line-reader';
import { SimpleEdges } from './simple-edges';

const LINE_END = /[\n\r]|$/g;

/** Reads every line of a text into `tables`: simple edges by the quick way, and any other by the full parser. */
export function readLines(
  text: string | StoredText,
  tables: GraphTables,
  reading: WideReading | undefined,
): LineReader {
  const reader = new LineReader(text, tables, reading);
  const simpleEdges = new SimpleEdges(reader);
  tables.readWithinLimits(() => {
    for (let start = simpleEdges.readFrom(0); start < text.length;) {
      LINE_END.lastIndex = start;
      const end = LINE_END.exec(reader.text)!.index;
      if (end > start) reader.readLine(start, end);
      start = simpleEdges.readFrom(end + 1);
    }
  });
  return reader;
}
