import type { Reading } from '../reading';
import { markdownTableIn } from '../table/markdown';
import { readTable } from '../table/read';
import { csvTables } from './rows';

export function readCsv(reading: Reading): void {
  const pasted = markdownTableIn(reading.text);
  readTable(reading, pasted ? [pasted] : csvTables(reading.text));
}
