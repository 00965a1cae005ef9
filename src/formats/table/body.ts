import { problem, SyntaxProblem } from '../../document/problem';
import type { Reading } from '../reading';
import { attributeKey } from '../records';
import { UniqueTitles } from '../unique-titles';
import type { Header } from './header';
import type { TableRows } from './rows';

/** Walks the rows under a header, and reports those that are left out or broken. */
export class TableBody {
  private readonly headerText: string | undefined;
  private hasData = false;

  constructor(
    private readonly reading: Reading,
    private readonly rows: TableRows,
    private readonly header: Header | undefined,
  ) {
    this.headerText = header && reading.text.slice(header.start, header.end);
  }

  /** Moves to the next row that holds data. */
  next(): boolean {
    const { rows, reading, header } = this;
    while (rows.next()) {
      if (rows.isComment) this.doubtComment();
      else if (this.repeatsHeader())
        reading.report('ignored-content', rows, 'This row repeats the header, and is left out.');
      else if (rows.syntaxProblem) reading.tables.report(rows.syntaxProblem.problem);
      else if (header && rows.count > header.titles.length) {
        const message = `This row has more cells than the header. ${rows.escapeAdvice}`;
        reading.tables.report(new SyntaxProblem(rows.starts[header.titles.length], rows.end, message).problem);
      } else return (this.hasData = true);
    }
    return false;
  }

  /** Among the data, a spreadsheet writes an edge from "# of items" just like a comment. */
  private doubtComment(): void {
    const { rows, reading, header } = this;
    if (rows.count < 2 || (!header && !this.hasData && reading.tables.names.count === 0)) return;
    const message = 'This row is left out as a comment. If it is data, put its first cell in quotes.';
    reading.tables.report({ ...problem('ignored-content', rows, message), severity: 'information' });
  }

  /** As it does where files were joined. */
  private repeatsHeader(): boolean {
    const { rows, headerText, reading } = this;
    return rows.end - rows.start === headerText?.length && reading.text.startsWith(headerText, rows.start);
  }
}

export interface AttributeColumn {
  readonly column: number;
  readonly key: string;
}

/** The columns that are not `used`, each with a key of its own that is none of the `reserved` ones. */
export function attributeColumns(
  reading: Reading,
  titles: readonly string[],
  used: readonly number[],
  reserved: readonly string[],
): AttributeColumn[] {
  const keys = new UniqueTitles();
  reserved.forEach((key) => keys.add(key));
  return titles.flatMap((title, column) => {
    if (used.includes(column)) return [];
    // A table's own numbering would make every repeated edge a different one.
    if (title !== '' && title !== 'Id') return { column, key: keys.add(attributeKey(title)) };
    reading.leftOut.add('the numbers of rows, and columns without a title');
    return [];
  });
}
