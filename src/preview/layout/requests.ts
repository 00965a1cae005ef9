import { centreOf } from '../../drawing/geometry';
import type { Places } from '../../drawing/placement';
import type { Picture } from '../../views/compose';
import { keyOf, outlineOf, type PictureNode } from '../../views/picture-scene';
import type { Figure } from '../../drawing/figure';
import type { LayoutRequest } from './layouts';

/** Where fewer of its nodes were there before, a picture is a new one. */
const MIN_SHARE_KEPT = 0.5;

/** A picture as it was laid out. */
export interface Shown {
  readonly picture: Picture;
  readonly figure: Figure;
}

/** With `before`, the layout starts from the places that the nodes have there. */
export function requestOf(picture: Picture, before?: Shown): LayoutRequest {
  const { job, authored, scene } = picture;
  if (authored) return { job, outline: outlineOf(scene) };
  const isAlike =
    job.method && before?.picture.job.method === job.method && before.picture.direction === picture.direction;
  return { job: isAlike ? { ...job, before: placesIn(before, scene.nodes) } : job };
}

function placesIn({ picture, figure }: Shown, nodes: readonly PictureNode[]): Places | undefined {
  const drawn = figure.items.filter(({ kind }) => kind === 'node');
  const centres = new Map(drawn.map(({ index, box }) => [keyOf(picture.scene.nodes[index]), centreOf(box)]));
  const places = nodes.map((node) => centres.get(keyOf(node)));
  return places.filter(Boolean).length >= MIN_SHARE_KEPT * nodes.length ? places : undefined;
}

/** Equal for two pictures with the same layout. An author's DOT keeps its line breaks, which draw nothing. */
export function layoutKey({ job: { dot, ...rest }, authored }: Picture): string {
  return (authored ? dot.replace(/("[^"\\]*(?:\\[^][^"\\]*)*")|\s+/g, '$1 ').trim() : dot) + JSON.stringify(rest);
}
