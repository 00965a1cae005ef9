import type { LiveDocument } from '../../language/live/live-document';
import type { ProblemCode } from '../../language/problem';
import { badWeightFixes } from './bad-weight';
import { ambiguousColumnsFixes } from './columns';
import { cycleFixes } from './cycle';
import { duplicateEdgeFixes } from './duplicate-edge';
import type { Finding, Fix, Fixer } from './fix';
import { possibleTypoFixes, unknownVertexFixes } from './misspelled-name';
import { mixedDirectionFixes } from './mixed-direction';
import { redundantEdgeFixes } from './redundant-edge';
import { syntaxFixes } from './syntax';
import { unquotedNameFixes } from './unquoted-name';
import { unusedVertexFixes } from './unused-vertex';

const FIXERS: ReadonlyMap<string, Fixer> = new Map<ProblemCode, Fixer>([
  ['cycle', cycleFixes],
  ['unknown-vertex', unknownVertexFixes],
  ['possible-typo', possibleTypoFixes],
  ['syntax', syntaxFixes],
  ['bad-weight', badWeightFixes],
  ['mixed-direction', mixedDirectionFixes],
  ['ambiguous-columns', ambiguousColumnsFixes],
  ['unquoted-name', unquotedNameFixes],
  ['duplicate-edge', duplicateEdgeFixes],
  ['unused-vertex', unusedVertexFixes],
  ['redundant-edge', redundantEdgeFixes],
]);

/** The ways to mend one diagnostic of a `.digraph` text, the likeliest first. */
export function quickFixes(document: LiveDocument, finding: Finding): Fix[] {
  return FIXERS.get(finding.code)?.(document, finding) ?? [];
}
