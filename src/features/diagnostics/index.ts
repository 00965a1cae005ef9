import type { LiveDocument } from '../../language/live/live-document';
import { DEFAULT_SEVERITY, SEVERITIES, type Problem, type ProblemCode, type Severity } from '../../language/problem';
import type { Check } from './check';
import { cycleCheck } from './cycle';
import { duplicateEdgeCheck } from './duplicate-edge';
import { possibleTypoCheck } from './possible-typo';
import { redundantEdgeCheck } from './redundant-edge';
import { unknownVertexCheck } from './unknown-vertex';
import { unusedVertexCheck } from './unused-vertex';

const CHECKS: readonly Check[] = [
  unknownVertexCheck,
  cycleCheck,
  possibleTypoCheck,
  unusedVertexCheck,
  duplicateEdgeCheck,
  redundantEdgeCheck,
];

export type SeveritySettings = Partial<Record<ProblemCode, Severity | 'off'>>;

const DEFAULT_SETTINGS: SeveritySettings = { 'redundant-edge': 'off' };

export interface Diagnosis {
  /** The most severe first, and within a severity in the order of the text. */
  readonly problems: Problem[];
  /** How many more there are. */
  readonly omitted: number;
}

/** Everything that is wrong with a document, or the `limit` most severe of it. */
export function diagnose(document: LiveDocument, settings: SeveritySettings = {}, limit = Infinity): Diagnosis {
  const severityOf = (code: ProblemCode, own: Severity): Severity | 'off' =>
    settings[code] ?? DEFAULT_SETTINGS[code] ?? own;
  const { tables, fileProblems } = document.reading;
  const read = tables.problems.concat(fileProblems);
  let problems: Problem[] = [];
  let total = tables.omittedProblems;
  for (const severity of SEVERITIES) {
    const room = limit - problems.length;
    let found = read.filter((each) => severityOf(each.code, each.severity) === severity);
    total += found.length;
    for (const check of CHECKS) {
      if (severityOf(check.code, DEFAULT_SEVERITY[check.code]) !== severity) continue;
      const findings = check.find(document, room);
      found = found.concat(findings.problems);
      total += findings.total;
    }
    found.sort((a, b) => a.start - b.start);
    problems = problems.concat(found.slice(0, room).map((each) => ({ ...each, severity })));
  }
  return { problems, omitted: total - problems.length };
}
