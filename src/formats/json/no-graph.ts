import { SyntaxProblem } from '../../document/problem';

/** The one error for well-formed JSON of another kind, at its first character. */
export function noGraph(start: number): SyntaxProblem {
  const shapes = '"nodes" and "edges", a list of edges, or a map from each name to its targets';
  return new SyntaxProblem(start, start + 1, `This JSON is not a graph. Expected ${shapes}.`);
}
