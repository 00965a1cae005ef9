import { problem, type Problem } from '../document/problem';
import { DETECTION_LENGTH } from './format';

/** Formats with no reader, whose lines would pass for plain `.digraph` lines. */
const SIGNATURES: readonly (readonly [string, RegExp])[] = [
  ['Matrix Market', /^\s*%%?MatrixMarket\b/i],
  ['Pajek', /^\s*(?:%.*[\r\n]\s*)*(?:\*network\b.*[\r\n]\s*)?\*vertices[ \t]+\d/i],
  ['GML', /^\s*(?:(?:#|Creator\b|Version\b).*[\r\n]\s*)*graph\s*\[\s*\w+\s+[-\d"[]/],
  ['PlantUML', /^\s*@startuml\b/],
];

/** The error for a text in a graph format that is not read. */
export function unsupportedFormat(text: string): Problem | undefined {
  const head = text.slice(0, DETECTION_LENGTH);
  const title = SIGNATURES.find(([, signature]) => signature.test(head))?.[0];
  if (!title) return undefined;
  const start = head.search(/\S/);
  const message = `This is ${title}, which Edgewise does not read. Save the graph as GraphML, DOT or CSV.`;
  return problem('syntax', { start, end: start + 1 }, message);
}
