import type { GraphDocument } from '../../document/document';
import { quoteName } from './quote';
import { insertLines, lineAt } from './edit-lines';
import type { Edit } from '../../text/edit';
import { insertSettings } from './edit-settings';

const LINE_WIDTH = 100;
const KEY = 'vertices: ';

export function undeclaredCount({ index }: GraphDocument): number {
  const { mentionCounts, declarationCounts, graph } = index;
  let count = 0;
  for (let vertex = 0; vertex < graph.vertexCount; vertex++) {
    if (mentionCounts[vertex] > 0 && declarationCounts[vertex] === 0) count++;
  }
  return count;
}

/** Declares every vertex that is not declared yet, in order of first mention. */
export function declareAll(document: GraphDocument): Edit[] {
  const { vertex, count } = document.tables.mentions;
  const { declarationCounts } = document.index;
  return declare(
    document,
    [...new Set(vertex.subarray(0, count))].flatMap((each) =>
      declarationCounts[each] === 0 ? document.name(each) : [],
    ),
  );
}

/** Adds vertices to the last `vertices` line if they fit there, and else on new lines. */
export function declare(document: GraphDocument, names: readonly string[]): Edit[] {
  const lists = wrapped(names.map(quoteName));
  if (lists.length === 0) return [];
  const lines = lists.map((list) => KEY + list);
  const last = document.tables.settingLines.findLast(({ key }) => key === 'vertices');
  if (!last) return [insertSettings(document, lines)];

  const { statement, start, number, code } = lineAt(document, last.start);
  if (lists.length > 1 || code.end + lists[0].length > LINE_WIDTH) return [insertLines(document, number + 1, lines)];
  const name = statement.kind === 'declaration' ? statement.names.at(-1) : undefined;
  const end = start + (name ?? code).end;
  return [{ start: end, end, text: (name ? ', ' : ' ') + lists[0] }];
}

function wrapped(names: readonly string[]): string[] {
  const lists: string[] = [];
  for (const name of names) {
    const fits = lists.length > 0 && `${KEY}${lists.at(-1)}, ${name}`.length <= LINE_WIDTH;
    lists.push(fits ? `${lists.pop()}, ${name}` : name);
  }
  return lists;
}
