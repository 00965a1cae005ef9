import { indices } from '../core/indices';
import type { Progress } from '../core/progress';
import { redundantEdges } from '../core/transitive-reduction';
import type { GraphDocument } from '../document/document';
import type { LayoutJob } from '../drawing/graphviz';
import { planLayout, type Direction, type LayoutWishes } from '../drawing/layout-plan';
import type { Overlay } from '../drawing/overlay';
import type { Theme } from '../drawing/palette';
import { sceneDot } from '../drawing/scene-dot';
import { counted, formatCount } from '../text/wording';
import { authoredDot } from './authored';
import { cyclesPart } from './cycles';
import { focusPart } from './focus';
import { overviewPart } from './overview';
import { vertexCountText, type Part } from './part';
import { sceneOf, type PictureScene } from './part-scene';
import { fitsWhole, isInResult, resultPart } from './result';
import { Terrain } from './terrain';
import type { View } from './view';

/** With more stages than this, or more edges at one vertex, the whole picture is a thread that nobody can read. */
const MAX_RIBBON_LENGTH = 120;

export interface PictureOptions extends Omit<LayoutWishes, 'forOtherTools'> {
  readonly view?: View;
  readonly hideRedundant?: boolean;
  readonly theme?: Theme;
  /** The whole graph is on screen now. It stays so while it can be laid out, so that typing does not fold it. */
  readonly shownComplete?: boolean;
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
  /** The scene's nodes that the view opens on, those that matter most first. Absent where all matter alike. */
  readonly fit?: readonly number[];
}

const plainTerrains = new WeakMap<GraphDocument, Terrain>();
const reducedTerrains = new WeakMap<GraphDocument | Overlay, Terrain>();

export function composePicture(
  document: GraphDocument,
  overlay: Overlay | undefined,
  options: PictureOptions & LayoutWishes,
  progress?: Progress,
): Picture {
  const { view = { kind: 'auto' } } = options;
  const { vertexCount, edgeCount, directed } = document.graph;
  // An answer that marks nothing, such as the statistics, leaves the picture as it is.
  if (overlay && !overlay.vertex && !overlay.edge && !overlay.cluster) overlay = undefined;
  const terrain =
    options.hideRedundant && directed
      ? reducedTerrain(document, overlay, progress)
      : kept(plainTerrains, document, () => new Terrain(document));
  const part = choosePart(terrain, overlay, view);
  const complete = part.vertices.length === vertexCount && part.edges.length === edgeCount;
  const caption = captionOf(terrain, part, complete);

  const dot = complete && !part.title && !overlay ? authoredDot(document, options) : undefined;
  if (dot !== undefined) {
    const { direction } = options;
    const unmarked = { ...sceneOf(terrain, part, undefined, false), legend: [] };
    return { scene: unmarked, job: { dot }, authored: true, direction, caption, complete };
  }
  const marksCycles = view.kind === 'cycles' || (directed && !document.settings.allowCycles);
  const scene = sceneOf(terrain, part, overlay, marksCycles);
  const plan = planLayout(scene, options);
  const job = { dot: sceneDot(scene, plan, options.theme) };
  return { scene, job, authored: false, direction: plan.direction, caption, complete };
}

function kept<Key extends object>(known: WeakMap<Key, Terrain>, key: Key, make: () => Terrain): Terrain {
  if (!known.has(key)) known.set(key, make());
  return known.get(key)!;
}

/** A redundant edge stays if it is part of the answer, as the shortest path often is. */
function reducedTerrain(document: GraphDocument, overlay: Overlay | undefined, progress?: Progress): Terrain {
  return kept(reducedTerrains, overlay ?? document, () => {
    if (!overlay) return new Terrain(document, redundantEdges(document.graph, { progress }));
    const { hiddenEdges } = reducedTerrain(document, undefined, progress);
    const outsideResult = hiddenEdges.filter((edge) => !isInResult(overlay, edge));
    return new Terrain(document, outsideResult);
  });
}

function choosePart(terrain: Terrain, overlay: Overlay | undefined, view: View): Part {
  if (view.kind === 'overview') return overviewPart(terrain, view.opened, overlay);
  if (view.kind === 'focus') return focusPart(terrain, view);
  if (view.kind === 'cycles') return cyclesPart(terrain, view.skip);
  if (view.kind === 'result' && overlay?.subject) return resultPart(terrain, overlay, view.skip ?? 0, !!view.context);
  if (view.kind === 'whole' || (terrain.isSmall && (overlay || !isRibbon(terrain)))) {
    const { vertexCount, edgeCount } = terrain.graph;
    return { vertices: Array.from(indices(vertexCount)), edges: Array.from(indices(edgeCount)) };
  }
  // Clusters are summed up by their boxes better than by their first few vertices.
  const showsResult = overlay?.subject?.length && (!overlay.cluster || fitsWhole(terrain, overlay.subject));
  return showsResult ? resultPart(terrain, overlay, 0, true) : overviewPart(terrain, [], overlay);
}

function isRibbon({ document, graph, stages, degrees }: Terrain): boolean {
  if (document.format === 'dot' || !graph.directed || graph.vertexCount <= MAX_RIBBON_LENGTH) return false;
  return stages().count > MAX_RIBBON_LENGTH || degrees().some((degree) => degree > MAX_RIBBON_LENGTH);
}

function captionOf(terrain: Terrain, { title, vertices, edges, boxes = [], remark }: Part, complete: boolean): string {
  const { vertexCount, edgeCount } = terrain.document.graph;
  const share = (count: number): string =>
    count === vertexCount ? vertexCountText(count) : `${formatCount(count)} of ${vertexCountText(vertexCount)}`;
  const folded = boxes.reduce((sum, { members }) => sum + (members?.length ?? 0), 0);
  const inBoxes = `in ${counted(boxes.length, 'box', 'boxes')}`;
  let shown = `${share(vertices.length)}, ${formatCount(edges.length)} of ${counted(edgeCount, 'edge')}`;
  if (complete) shown = `${vertexCountText(vertexCount)} and ${counted(edgeCount, 'edge')}`;
  else if (folded > 0 && vertices.length === 0) shown = `${share(folded)} ${inBoxes}`;
  else if (folded > 0) shown = `${share(vertices.length)} by name, and ${formatCount(folded)} ${inBoxes}`;
  const hiddenCount = terrain.hiddenEdges.length;
  const hidden = hiddenCount > 0 && `Hidden: ${counted(hiddenCount, 'redundant edge')}.`;
  return [`${title ? `${title}: ` : ''}${shown}.`, remark, hidden].filter(Boolean).join(' ');
}

export function emptyPicture(): Picture {
  const scene = { directed: true, nodes: [], edges: [], legend: [] };
  return { scene, job: { dot: '' }, authored: false, direction: undefined, caption: '', complete: true };
}
