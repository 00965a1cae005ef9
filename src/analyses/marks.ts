import type { Cycle } from '../core/walk';
import type { Mark, Overlay } from '../drawing/overlay';

export const RESULT: Mark = { role: 'result' };
export const CYCLE: Mark = { role: 'cycle' };
export const MUTED: Mark = { role: 'muted' };

/** 1 for each number in the lists, which are all below `count`. */
export function membership(count: number, lists: Iterable<ArrayLike<number>>): Uint8Array {
  const isMember = new Uint8Array(count);
  for (const list of lists) for (let at = 0; at < list.length; at++) isMember[list[at]] = 1;
  return isMember;
}

/** Marks the cycles, and mutes the rest. */
export function cyclesOverlay(
  { vertexCount, edgeCount }: { readonly vertexCount: number; readonly edgeCount: number },
  cycles: readonly Cycle[],
  text: string,
): Overlay {
  if (cycles.length === 0) return { legend: [] };
  const subject = new Set<number>();
  for (const cycle of cycles) for (const vertex of cycle.vertices) subject.add(vertex);
  const vertices = Int32Array.from(subject);
  const hasVertex = membership(vertexCount, [vertices]);
  const hasEdge = membership(
    edgeCount,
    cycles.map((cycle) => cycle.edges),
  );
  return {
    legend: [{ role: 'cycle', text }],
    vertex: (vertex) => (hasVertex[vertex] ? CYCLE : MUTED),
    edge: (edge) => (hasEdge[edge] ? CYCLE : MUTED),
    subject: vertices,
  };
}
