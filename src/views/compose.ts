import type { Progress } from '../core/progress';
import { redundantEdges } from '../core/transitive-reduction';
import type { LayoutJob } from '../drawing/graphviz';
import { planLayout, type Direction, type LayoutWishes } from '../drawing/layout-plan';
import type { Overlay } from '../drawing/overlay';
import type { Theme } from '../drawing/palette';
import { sceneDot } from '../drawing/scene-dot';
import { safeDot } from '../formats/dot/safe';
import type { GraphDocument } from '../language/document';
import { counted, formatCount } from '../language/wording';
import { cyclesPart } from './cycles';
import { focusPart } from './focus';
import { overviewPart } from './overview';
import { upTo, vertexCountText, type Part } from './part';
import { sceneOf, type PictureScene } from './part-scene';
import { resultPart } from './result';
import { Terrain } from './terrain';
import type { View } from './view';

/** Up to this size a graph is drawn whole without being asked: Graphviz then takes about a second at most. */
const MOST_VERTICES = 300;
const MOST_EDGES = 800;

export interface PictureOptions extends LayoutWishes {
  readonly view?: View;
  readonly hideRedundant?: boolean;
  readonly theme?: Theme;
}

/** All that is needed to lay out a view and to explain it. */
export interface Picture {
  readonly scene: PictureScene;
  readonly job: LayoutJob;
  /** The DOT is the author's own, so its nodes go by their names and not by generated ids. */
  readonly authored: boolean;
  readonly direction: Direction | undefined;
  /** Says what is shown. */
  readonly caption: string;
  /** Every vertex and edge of the graph is drawn. */
  readonly complete: boolean;
}

const plainTerrains = new WeakMap<GraphDocument, Terrain>();
const reducedTerrains = new WeakMap<GraphDocument, Terrain>();

export function composePicture(
  document: GraphDocument,
  overlay: Overlay | undefined,
  options: PictureOptions,
  progress?: Progress,
): Picture {
  const { view = { kind: 'auto' }, direction, engine } = options;
  const terrain = terrainOf(document, options.hideRedundant === true && document.graph.directed, progress);
  const part = choosePart(terrain, overlay, view);
  const scene = sceneOf(terrain, part, overlay, !document.settings.allowCycles || view.kind === 'cycles');
  const { vertexCount, edgeCount } = document.graph;
  const complete = part.vertices.length === vertexCount && part.edges.length === edgeCount;
  const caption = captionOf(terrain, part, complete);

  if (document.format === 'dot' && complete && !part.title && !overlay && !document.hasErrors) {
    const job = { dot: safeDot(document.source), direction, engine };
    return { scene: { ...scene, legend: [] }, job, authored: true, direction, caption, complete };
  }
  const plan = planLayout(scene, options);
  const job = { dot: sceneDot(scene, plan, options.theme) };
  return { scene, job, authored: false, direction: plan.direction, caption, complete };
}

function terrainOf(document: GraphDocument, isReduced: boolean, progress?: Progress): Terrain {
  const known = isReduced ? reducedTerrains : plainTerrains;
  if (!known.has(document)) {
    known.set(document, new Terrain(document, isReduced ? redundantEdges(document.graph, { progress }) : []));
  }
  return known.get(document)!;
}

function choosePart(terrain: Terrain, overlay: Overlay | undefined, view: View): Part {
  const { vertexCount, edgeCount } = terrain.graph;
  if (view.kind === 'overview') return overviewPart(terrain, view.opened);
  if (view.kind === 'focus') return focusPart(terrain, view);
  if (view.kind === 'cycles') return cyclesPart(terrain, view.skip);
  if (view.kind === 'result' && overlay?.subject) return resultPart(terrain, overlay, view.skip ?? 0, !!view.context);
  if (view.kind === 'whole' || (vertexCount <= MOST_VERTICES && edgeCount <= MOST_EDGES)) {
    return { vertices: upTo(vertexCount), edges: upTo(edgeCount) };
  }
  return overlay?.subject?.length ? resultPart(terrain, overlay, 0, true) : overviewPart(terrain, []);
}

function captionOf(terrain: Terrain, { title, vertices, edges, boxes = [], remark }: Part, complete: boolean): string {
  const { vertexCount, edgeCount } = terrain.document.graph;
  const folded = boxes.reduce((sum, { size }) => sum + size, 0);
  const share = `${formatCount(vertices.length)} of ${vertexCountText(vertexCount)}`;
  // The boxes of a focus may hold the same vertex twice, so only those of an overview are added up.
  const inBoxes = folded > 0 && title?.startsWith('Overview');
  const shown = complete
    ? `${vertexCountText(vertexCount)} and ${counted(edgeCount, 'edge')}`
    : inBoxes
      ? `${share} by name, and ${formatCount(folded)} in ${counted(boxes.length, 'box', 'boxes')}`
      : `${share}, ${formatCount(edges.length)} of ${counted(edgeCount, 'edge')}`;
  const hidden = terrain.hiddenEdgeCount > 0 && `Hidden: ${counted(terrain.hiddenEdgeCount, 'redundant edge')}.`;
  return [`${title ? `${title}: ` : ''}${shown}.`, remark, hidden].filter(Boolean).join(' ');
}

export function emptyPicture(): Picture {
  const scene = { directed: true, nodes: [], edges: [], legend: [] };
  return { scene, job: { dot: '' }, authored: false, direction: undefined, caption: '', complete: true };
}
