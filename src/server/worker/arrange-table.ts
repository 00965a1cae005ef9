import type { Table } from '../../analyses/analysis';
import { indices, indicesWhere } from '../../core/indices';
import { compareNaturally } from '../../core/natural-order';
import type { Progress } from '../../core/progress';
import type { Arrangement } from '../../protocol/panel';

const ROWS_PER_REPORT = 4096;

/** The table without the rows that fail the filter, sorted. Ties keep their order, and blank cells come last. */
export function arrangeTable(table: Table, { sort, filter = '' }: Arrangement, progress?: Progress): Table {
  const words = fold(filter).split(/\s+/).filter(Boolean);
  const sorting = sort && sort.column < table.columns.length ? sort : undefined;
  if (words.length === 0 && !sorting) return table;

  const cellsAt = (index: number): readonly string[] => {
    if (index % ROWS_PER_REPORT === 0) progress?.(index / table.rowCount);
    return table.row(index).cells;
  };
  const passes = (index: number): boolean => {
    const text = fold(cellsAt(index).join('\t'));
    return words.every((word) => text.includes(word));
  };
  const kept = words.length > 0 ? indicesWhere(table.rowCount, passes) : indices(table.rowCount);
  if (!sorting) return { columns: table.columns, rowCount: kept.length, row: (index) => table.row(kept[index]) };

  const cellAt = (place: number): string => cellsAt(kept[place])[sorting.column] ?? '';
  const numbers = table.columns[sorting.column].numeric
    ? Float64Array.from(kept, (_, at) => numberIn(cellAt(at)))
    : undefined;
  // A column of dates is aligned as numbers are, and sorts as text.
  const keys = numbers?.some((key) => !Number.isNaN(key)) ? numbers : textRanks(kept.length, cellAt);
  const order = orderBy(keys, sorting.descending);
  return {
    columns: table.columns,
    rowCount: kept.length,
    row: (index) => ({ ...table.row(kept[order[index]]), group: undefined }),
  };
}

function fold(text: string): string {
  return text.normalize('NFC').toLowerCase();
}

function numberIn(cell: string): number {
  return cell === '' ? NaN : Number(cell.replace(/[,%]/g, '').replace('∞', 'Infinity'));
}

/** The place of each text among the distinct ones, which a table of edges has far fewer of than rows. */
function textRanks(count: number, textAt: (place: number) => string): Float64Array {
  const ids = new Map<string, number>();
  const keys = Float64Array.from({ length: count }, (_, place) => {
    const text = textAt(place);
    if (!ids.has(text)) ids.set(text, ids.size);
    return ids.get(text)!;
  });
  const ranks = new Float64Array(ids.size);
  [...ids.keys()].sort(compareNaturally).forEach((text, rank) => (ranks[ids.get(text)!] = text === '' ? NaN : rank));
  return keys.map((id) => ranks[id]);
}

function orderBy(keys: Float64Array, descending: boolean): Int32Array {
  const sign = descending ? -1 : 1;
  const isBlank = (place: number): number => Number(Number.isNaN(keys[place]));
  return indices(keys.length).sort((a, b) => sign * (keys[a] - keys[b]) || isBlank(a) - isBlank(b) || a - b);
}
