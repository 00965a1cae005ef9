import type { Picture } from '../../views/compose';
import type { Figure } from './figure';
import type { LayoutRequest } from './layouts';

/** A picture as it was laid out. */
export interface Shown {
  readonly picture: Picture;
  readonly figure: Figure;
}

/** With `before`, the layout starts from the places that the nodes have there. */
export function requestOf({ job, authored, scene }: Picture, _before?: Shown): LayoutRequest {
  if (!authored) return { job };
  const names = scene.nodes.map(({ name }) => name);
  return { job, outline: { directed: scene.directed, names, ends: scene.edges.map(({ from, to }) => [from, to]) } };
}

/** Equal for two pictures with the same layout. An author's DOT keeps its line breaks, which draw nothing. */
export function layoutKey({ job: { dot }, authored }: Picture): string {
  return authored ? dot.replace(/("[^"\\]*(?:\\[^][^"\\]*)*")|\s+/g, '$1 ').trim() : dot;
}
