// Almost any text is a valid edge list, so a reading without errors proves little. These checks judge whether it is
// plausible. They give at most one warning for a file, and never change the graph.
import type { GraphDocument } from '../../document/document';
import { problem, type Problem } from '../../document/problem';
import { settingValue } from '../digraph/settings';
import type { Doubt } from './doubt';
import * as layouts from './layouts';
import { doubtAboutNames } from './names';
import { sampleOf, type Sample } from './sample';
import { footer, header, phrase } from './stray-lines';

type Sign = (sample: Sample) => Doubt | undefined;

/** The most specific first. */
const SIGNS: readonly Sign[] = [layouts.drawnTable, layouts.outline, layouts.tuples, layouts.foreignSeparator, header];
/** These doubt that a line of many fields is a list of vertices, which a `columns` setting confirms. */
const WIDE_LINE_SIGNS: readonly Sign[] = [
  layouts.matrix,
  layouts.pairsOnOneLine,
  layouts.alignedColumns,
  layouts.fillerWords,
  layouts.prose,
  layouts.trailingNumbers,
  phrase,
];

/** The strongest sign that a `.digraph` text does not say what its author meant. */
export function doubtAboutLines(document: GraphDocument): Doubt | undefined {
  // With declarations, every misread name is an error already.
  if (document.settings.declaresVertices) return undefined;
  const sample = sampleOf(document);
  const hasColumns = document.parts.options?.columns ?? settingValue(document.tables.settingLines, 'columns');
  for (const sign of sample.lines.length > 0 ? [...SIGNS, ...(hasColumns ? [] : WIDE_LINE_SIGNS), footer] : []) {
    const doubt = sign(sample);
    if (doubt) return doubt;
  }
  const doubt = doubtAboutNames(document);
  const isReported = doubt && document.tables.problems.some(({ start, end }) => start < doubt.end && end > doubt.start);
  return isReported ? undefined : doubt;
}

/** A `review` for `.digraph` texts. */
export function reviewLines(document: GraphDocument): Problem[] {
  return asProblems(doubtAboutLines(document));
}

/** A `review` for tables and other lists of bare names. */
export function reviewNames(document: GraphDocument): Problem[] {
  return asProblems(doubtAboutNames(document));
}

function asProblems(doubt: Doubt | undefined): Problem[] {
  return doubt ? [problem('assumed-reading', doubt, doubt.message)] : [];
}
