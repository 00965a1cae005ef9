import type { Overlay } from '../drawing/overlay';
import type { LegendEntry, Scene, SceneEdge, SceneNode } from '../drawing/scene';
import type { Attributes } from '../language/attributes';
import { formatCount, printable } from '../language/wording';
import type { End, Part } from './part';
import type { Terrain } from './terrain';
import type { View } from './view';

export interface PictureNode extends SceneNode {
  /** A vertex's name, or a box's key. */
  readonly name: string;
  /** What a click on a box shows. */
  readonly opens?: View;
  /** The steps of a walk at which the vertex is opened and finished. */
  readonly steps?: readonly [number, number];
}

export interface PictureEdge extends SceneEdge {
  /** Where it starts in the text. Absent for a line that stands for several edges. */
  readonly offset?: number;
  /** The step of a walk at which it is followed. */
  readonly step?: number;
}

/** A scene whose parts lead back to the text. */
export interface PictureScene extends Scene {
  readonly nodes: readonly PictureNode[];
  readonly edges: readonly PictureEdge[];
}

/** Puts words and marks on a part. Without an answer to draw, the marks are the cycles, if `marksCycles`. */
export function sceneOf(
  terrain: Terrain,
  part: Part,
  overlay: Overlay | undefined,
  marksCycles: boolean,
): PictureScene {
  const { graph } = terrain;
  const { vertices, boxes = [], links = [] } = part;
  const showsCycles = marksCycles && !overlay;
  const places = new Map(vertices.map((vertex, place) => [vertex, place]));
  const placeOf = (end: End): number => (end < 0 ? vertices.length + ~end : places.get(end)!);

  const nodes = vertices.map((vertex) => vertexNode(terrain, part, vertex, overlay, showsCycles));
  for (const { key, label, note, role, size, opens } of boxes) {
    nodes.push({ name: key, label, note, role: showsCycles ? role : undefined, folded: size, opens });
  }
  const edges = part.edges.map((edge): PictureEdge => {
    const ends = { from: placeOf(graph.from[edge]), to: placeOf(graph.to[edge]) };
    return { ...ends, ...edgeDetails(terrain, part, edge, overlay, showsCycles) };
  });
  for (const { from, to, count, role, unlabelled } of links) {
    const label = unlabelled || count === 1 ? undefined : formatCount(count);
    edges.push({ from: placeOf(from), to: placeOf(to), label, role: showsCycles ? role : undefined, folded: count });
  }

  const roles = new Set([...nodes, ...edges].map(({ role }) => role));
  const legend: LegendEntry[] = [
    ...(overlay?.legend ?? [{ role: 'cycle', text: 'On a cycle' }]),
    ...(part.legend ?? []),
  ];
  if (!legend.some(({ role }) => role === 'muted')) legend.push({ role: 'muted', text: 'Not part of the result' });
  return { directed: graph.directed, nodes, edges, legend: legend.filter(({ role }) => !role || roles.has(role)) };
}

function vertexNode(
  terrain: Terrain,
  part: Part,
  vertex: number,
  overlay: Overlay | undefined,
  showsCycles: boolean,
): PictureNode {
  const { document } = terrain;
  const attributes = document.vertexAttributes(vertex);
  const name = document.name(vertex);
  const mark = overlay?.vertex?.(vertex);
  const playback = overlay?.playback;
  const cycle = showsCycles && terrain.isInCycle(vertex) ? 'cycle' : undefined;
  return {
    name,
    label: attributes.get('label') || printable(name),
    note: mark?.note ?? (part.showsDegrees ? degreesOf(terrain, vertex) : undefined),
    role: part.context?.has(vertex) ? 'muted' : (mark?.role ?? cycle),
    cluster: overlay?.cluster ? overlay.cluster(vertex) : attributes.get('group') || undefined,
    steps: playback && [playback.opened[vertex], playback.finished[vertex]],
    shape: attributes.get('shape'),
    ...looksOf(attributes),
  };
}

function degreesOf({ document: { graph } }: Terrain, vertex: number): string {
  const out = formatCount(graph.outDegree(vertex));
  return graph.directed ? `${formatCount(graph.inDegree(vertex))} in, ${out} out` : `degree ${out}`;
}

function edgeDetails(
  terrain: Terrain,
  part: Part,
  drawnEdge: number,
  overlay: Overlay | undefined,
  showsCycles: boolean,
): Partial<PictureEdge> {
  const { document } = terrain;
  const edge = terrain.documentEdge(drawnEdge);
  const ends = [document.graph.from[edge], document.graph.to[edge]];
  const attributes = document.edgeAttributes(edge);
  const mark = overlay?.edge?.(edge);
  const figure = mark?.note ?? (document.hasWeight(edge) ? String(document.graph.weight(edge)) : undefined);
  const words = attributes.get('label');
  const cycle = showsCycles && terrain.isOnCycle(drawnEdge) ? 'cycle' : undefined;
  const reached = ends.find((vertex) => overlay?.playback?.parentEdge[vertex] === edge);
  return {
    label: words && figure && words !== figure ? `${words}: ${figure}` : words || figure,
    role: ends.some((vertex) => part.context?.has(vertex)) ? 'muted' : (mark?.role ?? cycle),
    offset: document.edgeSpan(edge).start,
    step: reached === undefined ? undefined : overlay?.playback?.opened[reached],
    ...looksOf(attributes),
  };
}

function looksOf(attributes: Attributes): { color?: string; style?: string } {
  return { color: attributes.get('color'), style: attributes.get('style') };
}
