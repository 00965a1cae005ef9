import { isCapacityKey, parseCapacity } from '../../document/capacity';
import type { Reading } from '../reading';
import { rivalWeightsMessage, weightRank } from '../weight-keys';
import type { Header } from './header';
import { sampleOf, type TableRows } from './rows';
import { plainTitle, type EndColumns } from './titles';

/** The words of `weightRank` in German, French, Spanish, Portuguese and Italian. */
const TRANSLATIONS: readonly (readonly [string, RegExp])[] = [
  ['weight', /^(?:gewicht|poids|peso)$/],
  ['cost', /^(?:kosten|cout|cost[oe]|custo)$/],
  ['distance', /^(?:distanz|entfernung|distancia|distanza)$/],
];

/** As `weightRank`, for a column's title. */
export function titleRank(title: string): number {
  const plain = plainTitle(title).replace(/^edge/, '');
  return weightRank(TRANSLATIONS.find(([, pattern]) => pattern.test(plain))?.[0] ?? plain);
}

/** The column that its title makes the weight, or -1. It says so where another could be meant. */
export function weightColumn(reading: Reading, header: Header, { source, target }: EndColumns): number {
  const sample = sampleOf(header.body);
  // A column such as Value is the weight only if it has numbers. The sample may end before its first cell.
  const mayBeWeights = (column: number): boolean =>
    sample.some(({ cells }) => /\d/.test(cells[column] ?? '')) || sample.every(({ cells }) => !cells[column]);
  const [best, rival] = header.titles
    .map((title, column) => ({
      title,
      column,
      rank: column === source || column === target ? Infinity : titleRank(title),
    }))
    .filter(({ rank, column }) => rank === 0 || (rank < Infinity && mayBeWeights(column)))
    .sort((a, b) => a.rank - b.rank);
  if (best && isCapacity(best) && hasInfiniteCell(header.body, best.column)) return -1;
  // A flow takes the capacities, so they are no rival to a cost.
  if (rival && best.rank > 0 && !isCapacity(rival))
    reading.report('assumed-reading', header, rivalWeightsMessage(best.title, rival.title));
  return best?.column ?? -1;
}

function isCapacity({ title }: { title: string }): boolean {
  return isCapacityKey(title);
}

/** A weight is finite, so such capacities stay an attribute. */
function hasInfiniteCell(body: TableRows, column: number): boolean {
  const rows = body.from(body.at);
  while (rows.next()) if (parseCapacity(rows.cell(column)) === Infinity) return true;
  return false;
}
