import { CompactGraph } from '../core/compact-graph';
import { largestFirst } from '../core/components';
import { connectedComponents } from '../core/connected-components';
import { indicesWhere } from '../core/indices';
import { bandGrid } from './band-grid';
import { closingEdges } from './closing-edges';
import type { Point } from './geometry';
import { estimateRanks, layeredSize, ranksOfBands } from './layers';
import { AIRY, BAND_TITLE_ROOM, DENSE, overflowOf, readableSize, sizeOf, type Size, type Spacing } from './measures';
import type { Scene } from './scene';

export const DIRECTIONS = ['TB', 'LR', 'BT', 'RL'] as const;
export const ENGINES = ['dot', 'neato', 'fdp', 'sfdp', 'circo', 'twopi'] as const;
export type Direction = (typeof DIRECTIONS)[number];
export type Engine = (typeof ENGINES)[number];

export interface LayoutWishes {
  readonly direction?: Direction;
  readonly engine?: Engine;
  /** The direction on screen now. It is kept unless the other is far better, so that typing does not turn the picture. */
  readonly shownDirection?: Direction;
  /** The size in pixels of the panel where the picture will be shown. */
  readonly room?: Size;
  /** The DOT will be read as a graph and not only drawn, so each edge must be written the way it points. */
  readonly forOtherTools?: boolean;
}

export interface LayoutPlan {
  readonly direction: Direction;
  readonly engine: Engine;
  readonly spacing: Spacing;
  /** Straight edges and few passes. */
  readonly cheap: boolean;
  /** It falls into many pieces, which would make one long row. */
  readonly packed: boolean;
  /** In inches, for the engines that take one. */
  readonly edgeLength?: number;
  /** Edges that are written from head to tail, with the arrow at their start. */
  readonly turned: ReadonlySet<number>;
  /** The rank of each node, where that is not left to `dot`. */
  readonly ranks?: Int32Array;
  /** The middle of each node, where Graphviz is only to draw. */
  readonly places?: readonly Point[];
  /** An estimate of the picture's size. */
  readonly size: Size;
  /** How many times as wide or high as the room that is, at the least zoom at which it can be read. */
  readonly overflow: number;
}

/** The time of `dot` grows with the nodes plus the ranks that each edge crosses, which is what these count. */
const MAX_WORK_AT_FULL_QUALITY = 1200;
const MAX_WORK_FOR_DOT = 12_000;
/** Where edges cross more ranks than this on average, layers hide a graph's shape and forces show it. */
const MAX_RANKS_AN_EDGE = 2.5;
const MAX_NODES_FOR_NEATO = 300;
/** Beyond this, bands are wrapped to the width of the room, at the cost of edges that run behind nodes. */
const MAX_OVERFLOW_OF_LAYERED_BANDS = 1.1;
const MIN_GRID_WIDTH = 240;
const MAX_PIECES_IN_A_ROW = 5;
/** The share of a network's area that its nodes cover, at most. */
const NETWORK_DENSITY = 0.24;
/** For a picture that is saved, and shown in no panel. */
export const USUAL_ROOM = { width: 800, height: 700 };

export function isSideways(direction: Direction): boolean {
  return direction === 'LR' || direction === 'RL';
}

export function planLayout(scene: Scene, wishes: LayoutWishes = {}): LayoutPlan {
  const { room = USUAL_ROOM } = wishes;
  const isLayered = scene.directed && !scene.network;
  const closing = isLayered && !wishes.forOtherTools ? closingEdges(scene) : new Set<number>();
  const graph = new CompactGraph({
    vertexCount: scene.nodes.length,
    from: Int32Array.from(scene.edges, ({ from, to }, edge) => (closing.has(edge) ? to : from)),
    to: Int32Array.from(scene.edges, ({ from, to }, edge) => (closing.has(edge) ? from : to)),
  });
  const ranks = estimateRanks(graph);
  const work = scene.edges.reduce((sum, { from, to }) => sum + Math.abs(ranks[to] - ranks[from]), scene.nodes.length);
  const engine = wishes.engine ?? chooseEngine(scene, work);
  if (engine !== 'dot') return planForces(scene, engine, wishes);

  const { count, componentOf } = largestFirst(connectedComponents(graph));
  const packed = count > MAX_PIECES_IN_A_ROW && !scene.bands;
  // Pieces are packed in rows whichever way they point, so the largest decides.
  const deciding = ranks.map((rank, node) => (!packed || componentOf[node] === 0 ? rank : -1));
  const forced = scene.bands && ranksOfBands(scene, graph);
  const arrange = (direction: Direction, spacing: Spacing): Arrangement => {
    const layers = layeredSize(scene, forced ?? deciding, spacing, isSideways(direction));
    const size = forced ? withTitleRoom(layers, direction) : layers;
    return { direction, spacing, size, overflow: overflowOf(size, room) };
  };
  const best = (spacing: Spacing): Arrangement =>
    wishes.direction
      ? arrange(wishes.direction, spacing)
      : better(arrange('TB', spacing), arrange('LR', spacing), wishes);
  const airy = best(AIRY);
  const chosen = airy.overflow <= 1 || wishes.forOtherTools ? airy : best(DENSE);
  const grid =
    forced && !wishes.direction && chosen.overflow > MAX_OVERFLOW_OF_LAYERED_BANDS && planGrid(scene, graph, room);
  if (grid && grid.overflow < chosen.overflow) return grid;
  const turned = forced
    ? new Set(indicesWhere(graph.edgeCount, (edge) => forced[scene.edges[edge].from] > forced[scene.edges[edge].to]))
    : closing;
  const overflow = packed
    ? Math.max(chosen.overflow, overflowOf(areaOf(scene, chosen.spacing, room), room))
    : chosen.overflow;
  return { ...chosen, engine, cheap: work > MAX_WORK_AT_FULL_QUALITY, packed, turned, ranks: forced, overflow };
}

type Arrangement = Pick<LayoutPlan, 'direction' | 'spacing' | 'size' | 'overflow'>;

function withTitleRoom({ width, height }: Size, direction: Direction): Size {
  return isSideways(direction)
    ? { width, height: height + BAND_TITLE_ROOM.height }
    : { width: width + BAND_TITLE_ROOM.width, height };
}

function planGrid(scene: Scene, graph: CompactGraph, room: Size): LayoutPlan {
  // The last node of a row may stand out.
  const grid = bandGrid(
    scene,
    graph,
    Math.max(MIN_GRID_WIDTH, 0.92 * readableSize(room).width - BAND_TITLE_ROOM.width),
  );
  const size = withTitleRoom(grid.size, 'TB');
  const fixed = { engine: 'dot', direction: 'TB', spacing: DENSE, cheap: true, packed: false } as const;
  return { ...fixed, turned: new Set(), places: grid.places, size, overflow: overflowOf(size, room) };
}

/** Downwards, unless the picture would be shown clearly larger from left to right. */
function better(
  down: Arrangement,
  across: Arrangement,
  { room = USUAL_ROOM, shownDirection }: LayoutWishes,
): Arrangement {
  const zoomOf = ({ size }: Arrangement): number => Math.min(1, room.width / size.width, room.height / size.height);
  const needed = shownDirection === 'LR' ? 0.55 : shownDirection === 'TB' ? 1.8 : 1.2;
  return zoomOf(across) / zoomOf(down) > needed ? across : down;
}

function chooseEngine({ directed, nodes, edges, bands, network }: Scene, work: number): Engine {
  const needsLayers = nodes.some((node) => node.cluster !== undefined || node.folded !== undefined);
  const isTangle = work > MAX_WORK_AT_FULL_QUALITY && work - nodes.length > MAX_RANKS_AN_EDGE * edges.length;
  if (bands) return 'dot';
  if (!network && work <= MAX_WORK_FOR_DOT && (needsLayers || (directed && !isTangle))) return 'dot';
  return nodes.length <= MAX_NODES_FOR_NEATO ? 'neato' : 'sfdp';
}

function planForces(scene: Scene, engine: Engine, { direction = 'TB', room = USUAL_ROOM }: LayoutWishes): LayoutPlan {
  const spacing = scene.network ? DENSE : AIRY;
  const size = areaOf(scene, spacing, room);
  return {
    engine,
    direction,
    spacing,
    cheap: !!scene.network || scene.nodes.length + scene.edges.length > 120,
    packed: false,
    edgeLength: engine === 'neato' || engine === 'fdp' ? edgeLengthOf(scene) : undefined,
    turned: new Set(),
    size,
    overflow: overflowOf(size, room),
  };
}

/** The least size, in the shape of the room, in which the nodes lie apart. */
function areaOf({ nodes }: Scene, spacing: Spacing, room: Size): Size {
  const covered = nodes
    .map((node) => sizeOf(node, spacing))
    .reduce((sum, { width, height }) => sum + width * height, 0);
  const { width, height } = readableSize(room);
  const scale = Math.sqrt(covered / NETWORK_DENSITY / (width * height));
  return { width: scale * width, height: scale * height };
}

/** Longer for wide nodes and for dense graphs, so that removing overlaps has little left to do. */
function edgeLengthOf({ nodes, edges }: Scene): number {
  const meanWidth = nodes.reduce((sum, node) => sum + 1.1 * sizeOf(node, AIRY).width, 0) / (nodes.length || 1);
  return Math.round(Math.min(30, 4 + meanWidth / 10 + (4 * edges.length) / (nodes.length || 1))) / 10;
}
