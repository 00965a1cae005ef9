import type { GraphDocument } from '../../document/document';
import { DEFAULT_SEVERITY, SEVERITIES, type Problem, type ProblemCode, type Severity } from '../../document/problem';
import type { SeveritySettings } from '../../guard/config/config';
import { ambiguousColumns } from './ambiguous-columns';
import { assumedReading } from './assumed-reading';
import { badDuration } from './bad-duration';
import { badWeight } from './bad-weight';
import { cycle } from './cycle';
import type { Diagnostic, Fix, ReportedProblem } from './diagnostic';
import { duplicateEdge } from './duplicate-edge';
import { forbiddenEdge } from './forbidden-edge';
import { mixedDirection } from './mixed-direction';
import { possibleTypo } from './possible-typo';
import { redundantEdge } from './redundant-edge';
import { staleBaseline } from './stale-baseline';
import { syntax } from './syntax';
import { unknownVertex } from './unknown-vertex';
import { unquotedName } from './unquoted-name';
import { unusedVertex } from './unused-vertex';

const DIAGNOSTICS: readonly Diagnostic[] = [
  unknownVertex,
  cycle,
  forbiddenEdge,
  staleBaseline,
  possibleTypo,
  unusedVertex,
  duplicateEdge,
  redundantEdge,
  syntax,
  badWeight,
  badDuration,
  mixedDirection,
  ambiguousColumns,
  unquotedName,
  assumedReading,
];

export type { SeveritySettings };

const DEFAULT_SETTINGS: SeveritySettings = { 'redundant-edge': 'off' };

export interface Diagnosis {
  /** The most severe first, and within a severity in the order of the text. */
  readonly problems: Problem[];
  /** How many more there are. */
  readonly omitted: number;
}

/** Everything that is wrong with a document, or the `limit` most severe of it. */
export function diagnose(document: GraphDocument, settings: SeveritySettings = {}, limit = Infinity): Diagnosis {
  const severityOf = (code: ProblemCode, own: Severity): Severity | 'off' =>
    settings[code] ?? DEFAULT_SETTINGS[code] ?? own;
  const { tables, fileProblems } = document;
  const read = tables.problems.concat(fileProblems);
  let problems: Problem[] = [];
  let total = tables.omittedProblems;
  for (const severity of SEVERITIES) {
    const room = limit - problems.length;
    let found = read.filter((each) => severityOf(each.code, each.severity) === severity);
    total += found.length;
    for (const { code, find } of DIAGNOSTICS) {
      if (!find || severityOf(code, DEFAULT_SEVERITY[code]) !== severity) continue;
      const findings = find(document, room);
      found = found.concat(findings.problems);
      total += findings.total;
    }
    found.sort((a, b) => a.start - b.start);
    problems = problems.concat(found.slice(0, room).map((each) => ({ ...each, severity })));
  }
  return { problems, omitted: total - problems.length };
}

/** The ways to fix one problem, the likeliest first. */
export function quickFixes(document: GraphDocument, finding: ReportedProblem): Fix[] {
  return DIAGNOSTICS.find(({ code }) => code === finding.code)?.fixes?.(document, finding) ?? [];
}
