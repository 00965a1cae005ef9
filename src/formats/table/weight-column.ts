import type { Reading } from '../reading';
import { rivalWeightsMessage, weightRank } from '../weight-keys';
import type { Header } from './header';
import { sampleOf } from './rows';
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
  if (rival && best.rank > 0) reading.report('assumed-reading', header, rivalWeightsMessage(best.title, rival.title));
  return best?.column ?? -1;
}
