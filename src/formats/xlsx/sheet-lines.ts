// A workbook as text: one line that says so, and then each sheet as a line with its name and its rows as CSV. Every
// row is there, also the empty ones, so that each place in the text has its cell.

export const WORKBOOK_LINE = '# Workbook, with each sheet as CSV';

export function sheetLine(name: string, isHidden: boolean): string {
  // A quote or a comma would make the line more than one cell.
  const written = JSON.stringify(name).slice(1, -1).replaceAll(',', '\\u002c');
  return `# ${isHidden ? 'Hidden sheet' : 'Sheet'}: ${written}`;
}

export function parseSheetLine(line: string): { name: string; isHidden: boolean } | undefined {
  const [, kind, written] = /^# (Sheet|Hidden sheet): (.*)$/s.exec(line) ?? [];
  try {
    return kind ? { name: JSON.parse(`"${written}"`) as string, isHidden: kind !== 'Sheet' } : undefined;
  } catch {
    return undefined;
  }
}

/** `A` for 0, and `AA` for 26. */
export function columnLetters(column: number): string {
  return (column >= 26 ? columnLetters(Math.floor(column / 26) - 1) : '') + String.fromCharCode(65 + (column % 26));
}
