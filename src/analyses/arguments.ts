import type { GraphDocument } from '../document/document';
import { formatCount, shownName } from '../text/wording';
import { Refusal, type Arguments, type Parameter, type VertexParameter } from './analysis';
import { findVertex, findVertices } from './find-vertex';

export type ChoiceParameter = Extract<Parameter, { kind: 'choice' }>;
export type CountParameter = Extract<Parameter, { kind: 'count' }>;

export function choiceArgument(args: Arguments, { name, choices }: ChoiceParameter): string {
  const value = String(args[name] ?? choices[0]);
  if (choices.includes(value)) return value;
  throw new Refusal(`"${name}" must be ${choices.join(' or ')}, not ${shownName(value)}.`);
}

/** Infinite when it is left out and has no default. */
export function countArgument(args: Arguments, parameter: CountParameter): number {
  const { name, minimum } = parameter;
  const given = args[name] ?? parameter.default;
  if (given === undefined) return Infinity;
  if (/^\d+$/.test(String(given)) && Number(given) >= minimum) return Number(given);
  throw new Refusal(`"${name}" must be a whole number from ${formatCount(minimum)}, not ${shownName(String(given))}.`);
}

export function optionalVertex(
  document: GraphDocument,
  args: Arguments,
  { name }: VertexParameter,
): number | undefined {
  return args[name] === undefined ? undefined : findVertex(document, String(args[name]));
}

export function requiredVertex(document: GraphDocument, args: Arguments, parameter: VertexParameter): number {
  const vertex = optionalVertex(document, args, parameter);
  if (vertex === undefined) throw new Refusal(`A vertex is needed for "${parameter.name}".`);
  return vertex;
}

/** Every vertex that the argument's names mean, each once. A bare package name means all its versions. */
export function requiredVertices(document: GraphDocument, args: Arguments, { name }: VertexParameter): number[] {
  const names = [args[name] ?? []].flat();
  if (names.length === 0) throw new Refusal(`A vertex is needed for "${name}".`);
  return [...new Set(names.flatMap((each) => findVertices(document, String(each))))];
}

/** A vertex that follows the file on the command line. It is required unless its absence has a meaning. */
export function vertexParameter(name: string, description: string, whenAbsent?: string): VertexParameter {
  return { kind: 'vertex', name, description, positional: true, required: whenAbsent === undefined, whenAbsent };
}

export const HOPS: Parameter = { kind: 'flag', name: 'hops', description: 'Count edges, and ignore their weights' };
