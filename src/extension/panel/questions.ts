import { ANALYSES } from '../../analyses';
import type { Arguments, VertexParameter } from '../../analyses/analysis';
import type { Matches, Question } from '../../protocol/panel';
import type { GraphSource } from './source';
import { pickVertex } from './vertex-picker';

export const PALETTE_COMMANDS = ANALYSES.flatMap((analysis) =>
  analysis.palette.map((entry) => ({ ...entry, analysis })),
);

/** Commands that go upstream or downstream by what the arrows mean: where a comes first, and where a depends on b. */
export const COMMANDS_BY_MEANING = new Map([
  ['edgewise.showPrerequisites', ['edgewise.showUpstream', 'edgewise.showDownstream']],
  ['edgewise.showBlocked', ['edgewise.showDownstream', 'edgewise.showUpstream']],
]);

/** The question of a palette command, with the vertices that it needs beyond those `given`. Undefined if the user backs out. */
export async function askFor(
  source: GraphSource,
  command: string,
  given: Arguments = {},
): Promise<Question | undefined> {
  const entry = PALETTE_COMMANDS.find((each) => each.command === command);
  if (!entry) return undefined;
  const { analysis, title, preset } = entry;
  const args = { ...preset, ...given };
  let taken = Object.values(given).find((value) => typeof value === 'string');
  const open = vertexParameters(analysis.id).filter(({ positional, name }) => positional && args[name] === undefined);
  // The list would be a guess. The preview asks for the reading, and the vertex is chosen above the result.
  const isAmbiguous = open.length > 0 && (await source.query({ kind: 'meaning' })).result.isAmbiguous;
  // Nothing is awaited between two lists, so that the second opens before the first has closed.
  for (const parameter of isAmbiguous ? [] : open) {
    // Vertices are left out together or not at all.
    const none = taken === undefined ? noneOf(analysis.id, parameter) : undefined;
    const picked = await pickVertex(source, { title, placeholder: parameter.description, none, taken });
    if (!picked) return undefined;
    if (picked.vertex === undefined) break;
    taken = args[parameter.name] = picked.vertex;
  }
  return { analysis: analysis.id, args };
}

/** The arguments of a palette command that is given its first vertex, as by a link in a hover. */
export function withFirstVertex(command: string, vertex: unknown): Arguments {
  const analysis = PALETTE_COMMANDS.find((each) => each.command === command)?.analysis;
  const parameter = analysis && vertexParameters(analysis.id).at(0);
  return parameter && typeof vertex === 'string' ? { [parameter.name]: vertex } : {};
}

/** The same question about another vertex, or about one more where it takes several. */
export async function askAgain(source: GraphSource, question: Question, name: string): Promise<Question | undefined> {
  const parameter = vertexParameters(question.analysis).find((each) => each.name === name);
  if (!parameter) return undefined;
  const none = noneOf(question.analysis, parameter);
  const picked = await pickVertex(source, { title: 'Choose a Vertex', placeholder: parameter.description, none });
  if (!picked) return undefined;
  const { vertex } = picked;
  const earlier = [question.args[name] ?? []].flat().map(String);
  const value = parameter.variadic && vertex !== undefined ? [...new Set([...earlier, vertex])] : vertex;
  return { ...question, args: { ...question.args, [name]: value } };
}

function vertexParameters(analysisId: string): VertexParameter[] {
  const parameters = ANALYSES.find(({ id }) => id === analysisId)?.parameters ?? [];
  return parameters.filter((parameter) => parameter.kind === 'vertex');
}

/** A flow can do without its ends only in a file that names them. */
function noneOf(analysisId: string, { whenAbsent }: VertexParameter): (found: Matches) => string | undefined {
  return ({ hasFlowEnds }) => (analysisId === 'flow' && !hasFlowEnds ? undefined : whenAbsent);
}
