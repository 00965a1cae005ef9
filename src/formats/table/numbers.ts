import { parseDecimal, parseDecimalAt } from '../../text/numbers';
import { shownName } from '../../text/wording';
import type { Reading } from '../reading';
import type { TableRows } from './rows';

type DecimalMark = '.' | ',';

/** Digits in groups: `1,234,567`, `1 234`, `1'234`, or India's `12,34,567`. */
const GROUPED = {
  '.': /^[+-]?[1-9]\d{0,2}(?:[,\s'’]\d{2,3})*[,\s'’]\d{3}(?:\.\d*)?$/,
  ',': /^[+-]?[1-9]\d{0,2}(?:[.\s'’]\d{3})+(?:,\d*)?$/,
};

/** A number as a spreadsheet with this decimal mark writes it, or NaN. */
function numberWith(mark: DecimalMark, cell: string): number {
  const signed = cell.trim().replace('−', '-');
  const digits = GROUPED[mark].test(signed) ? signed.replace(mark === '.' ? /[,\s'’]/g : /[.\s'’]/g, '') : signed;
  if (mark === '.') return parseDecimal(digits);
  return digits.includes('.') ? NaN : parseDecimal(digits.replace(',', '.'));
}

export function isNumberCell(cell: string): boolean {
  return !Number.isNaN(numberWith('.', cell)) || !Number.isNaN(numberWith(',', cell));
}

/** A column of weights or durations. `1,234` and `1.234` each have two readings, so the column's other cells decide. */
export class NumberColumn {
  private shown: { mark: DecimalMark | undefined } | undefined;

  constructor(
    private readonly reading: Reading,
    private readonly rows: TableRows,
    readonly index: number,
    private readonly firstRow: number,
  ) {}

  /** The weight in the current row, if it has one. */
  read(): number | undefined {
    const { rows, index, reading } = this;
    if (rows.isEmpty(index)) return undefined;
    const [start, end] = [rows.starts[index], rows.ends[index]];
    const plain = parseDecimalAt(reading.text, start, end);
    if (Number.isFinite(plain) && (rows.separator === ',' || reading.text[end - 4] !== '.')) return plain;

    const cell = rows.cell(index);
    const [withPoint, withComma] = [numberWith('.', cell), numberWith(',', cell)];
    const hasTwoReadings = withPoint !== withComma && !Number.isNaN(withPoint + withComma);
    const usesComma = hasTwoReadings ? this.markFor(cell) === ',' : Number.isNaN(withPoint);
    const weight = usesComma ? withComma : withPoint;
    return Number.isFinite(weight) ? weight : reading.badWeight(cell, { start, end });
  }

  private markFor(cell: string): DecimalMark {
    const isFirst = !this.shown;
    const { mark } = (this.shown ??= { mark: this.markShown() });
    if (mark) return mark;
    const written = cell.includes(',') ? ',' : '.';
    // Semicolons go with decimal commas.
    if (isFirst && (written === ',') !== (this.rows.separator === ';')) {
      const readings = `${shownName(cell)} is read as ${numberWith(written, cell)}, and not as ${cell.replace(/[.,]/, '')}`;
      this.reading.report(
        'assumed-reading',
        this.rows.span(this.index),
        `${readings}. Write thousands without a mark.`,
      );
    }
    return written;
  }

  /** The mark of the first cell that has only one reading. */
  private markShown(): DecimalMark | undefined {
    const rows = this.rows.from(this.firstRow);
    while (rows.next()) {
      const [lacksPoint, lacksComma] = (['.', ','] as const).map((mark) =>
        Number.isNaN(numberWith(mark, rows.cell(this.index))),
      );
      if (lacksPoint !== lacksComma) return lacksPoint ? ',' : '.';
    }
    return undefined;
  }
}
