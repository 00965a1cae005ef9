import type { Reading } from './reading';

/** Warns where the fence of a Markdown block was copied with the data, and passed for a name. */
export function doubtFence(reading: Reading): void {
  const { text, tables } = reading;
  const { mentions } = tables;
  for (const row of mentions.count > 0 ? [0, mentions.count - 1] : []) {
    const start = mentions.start[row];
    if (!text.startsWith('```', start) || /[^\r\n]/.test(text.charAt(start - 1))) continue;
    const message = 'This is read as a vertex. Remove the line if it is a Markdown fence.';
    reading.reportOnce('assumed-reading', mentions.span(row), message);
  }
}
