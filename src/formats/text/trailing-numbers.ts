import { asArrows, confirming, spanOf, type Evidence } from './evidence';
import { hasWeights, isNumber, most, sampleLine, type Sample, type SampleLine } from './sample';

/** `New York Boston 215` and `a -> b, 3`, where the only numbers end the lines and would be targets. */
export function trailingNumbers(sample: Sample): Evidence | undefined {
  const { lines } = sample;
  const namesOf = ({ statement, words }: SampleLine): readonly string[] =>
    statement.kind === 'edges' && statement.lists[statement.lists.length - 1].length > 1
      ? statement.lists.flat().map(({ text, quoted }) => (quoted ? '' : text))
      : words;
  const found = lines.filter((line) => {
    const names = namesOf(line);
    return names.length > 2 && names.findIndex(isNumber) === names.length - 1;
  });
  const hasNumberedSource = lines.some(({ statement, words }) =>
    isNumber(statement.kind === 'edges' ? statement.lists[0][0].text : (words[0] ?? '')),
  );
  // Where lines of three fields disagree, `ambiguous-columns` asks the same.
  const areAllShort = lines.every(({ statement, fields }) => statement.kind !== 'edges' && fields.length <= 3);
  if (!most(found, lines) || hasNumberedSource || hasWeights(sample) || areAllShort) return undefined;
  const weights = asArrows(sample, 'weights', 'Read the numbers as weights', (text) => {
    const line = sampleLine(text);
    const isForward =
      line.statement.kind !== 'edges' || line.statement.arrows.every((arrow) => arrow.direction === 'forward');
    return isForward && namesOf(line).length === 3 ? namesOf(line) : [];
  });
  const isSimple =
    found.every(({ text }) => !/<-|←| -- /.test(text)) && found.every((line) => namesOf(line).length === 3);
  return {
    ...spanOf(found[0]),
    cause: `${namesOf(found[0]).at(-1)} may be a weight or a vertex. A weight is written a -> b : 3, with quotes around a name of several words.`,
    asWritten: confirming(sample, 'Read the numbers as vertices'),
    others: isSimple ? [weights] : [],
  };
}
