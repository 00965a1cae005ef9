import type { LiveDocument } from '../language/live/live-document';

/** How well a name fits what was typed; lower is better. */
export const FIT = { exact: 0, prefix: 1, substring: 2, scattered: 3, none: 4 } as const;

/** Returns a function that says how well a name fits `query`, ignoring case. O(length of the name). */
export function fitTo(query: string): (name: string) => number {
  const exact = query.normalize('NFC');
  const wanted = exact.toLowerCase();
  return (name) => {
    if (name === exact) return FIT.exact;
    if (wanted === '') return FIT.prefix;
    const lower = name.toLowerCase();
    let at = -1;
    for (let index = 0; index < wanted.length; index++)
      if ((at = lower.indexOf(wanted[index], at + 1)) < 0) return FIT.none;
    return lower.startsWith(wanted) ? FIT.prefix : lower.includes(wanted) ? FIT.substring : FIT.scattered;
  };
}

/**
 * The `limit` vertices of the text with the lowest grade, which is a small whole number, or undefined to leave a vertex
 * out. Ties go by vertex number. O(V), with no sort.
 */
export function bestVertices(
  document: LiveDocument,
  limit: number,
  gradeOf: (vertex: number) => number | undefined,
): { vertices: number[]; total: number } {
  const { mentionCounts, graph } = document.index;
  const byGrade: number[][] = [];
  let total = 0;
  for (let vertex = 0; vertex < graph.vertexCount; vertex++) {
    const grade = mentionCounts[vertex] > 0 ? gradeOf(vertex) : undefined;
    if (grade === undefined) continue;
    total++;
    if ((byGrade[grade] ??= []).length < limit) byGrade[grade].push(vertex);
  }
  return { vertices: byGrade.flat().slice(0, limit), total };
}
