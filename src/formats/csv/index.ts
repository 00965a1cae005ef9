import type { Format } from '../format';
import { importer } from '../importer';
import { findHeader } from './header';
import { readCsv } from './read';
import { csvWriter } from './write';

export const csv = {
  id: 'csv',
  title: 'CSV',
  extensions: ['csv', 'tsv'],
  detect: looksLikeCsv,
  read: importer(readCsv),
  write: csvWriter,
} as const satisfies Format;

function looksLikeCsv(head: string, extension: string): boolean {
  const isDigraphFile = extension === 'digraph';
  if (!isDigraphFile && /^\s*"?sep=[,;\t|]/.test(head)) return true;
  const header = /source|from|src/i.test(head) ? findHeader(head) : undefined;
  if (!header?.isCertain || header.dataAbove) return false;
  if (/->|<-|→| -- |^\s*[a-z]+: /m.test(head.slice(0, header.end)) || /[#%]/.test(head[header.start])) return false;
  return !isDigraphFile || (header.source + header.target === 1 && /[,\t]/.test(header.separator));
}
