import type { Picture } from '../../views/compose';
import type { LayoutRequest } from './layouts';

export function requestOf({ job, authored, scene }: Picture): LayoutRequest {
  if (!authored) return { job };
  const names = scene.nodes.map(({ name }) => name);
  return { job, outline: { directed: scene.directed, names, ends: scene.edges.map(({ from, to }) => [from, to]) } };
}

/** Equal for two pictures with the same layout. An author's DOT keeps its line breaks, which draw nothing. */
export function layoutKey({ job: { dot }, authored }: Picture): string {
  return authored ? dot.replace(/("[^"\\]*(?:\\[^][^"\\]*)*")|\s+/g, '$1 ').trim() : dot;
}
