import { CompactGraph } from '../core/compact-graph';
import { largestFirst } from '../core/components';
import { connectedComponents } from '../core/connected-components';
import { depthFirst } from '../core/depth-first';
import { indices, indicesWhere } from '../core/indices';
import { closingEdges } from './closing-edges';
import type { Scene, SceneNode } from './scene';
import { labelLines, textWidth } from './text';

export const DIRECTIONS = ['TB', 'LR', 'BT', 'RL'] as const;
export const ENGINES = ['dot', 'neato', 'fdp', 'sfdp', 'circo', 'twopi'] as const;
export type Direction = (typeof DIRECTIONS)[number];
export type Engine = (typeof ENGINES)[number];

export interface LayoutWishes {
  readonly direction?: Direction;
  readonly engine?: Engine;
  /** The direction on screen now. It is kept unless the other is far better, so that typing does not turn the picture. */
  readonly shownDirection?: Direction;
  /** The size in pixels of the place where the picture will be shown. */
  readonly room?: { readonly width: number; readonly height: number };
  /** The DOT will be read as a graph and not only drawn, so each edge must be written the way it points. */
  readonly forOtherTools?: boolean;
}

export interface LayoutPlan {
  readonly direction: Direction;
  readonly engine: Engine;
  /** Straight edges and few passes. */
  readonly cheap: boolean;
  /** It falls into many pieces, which would make one long row. */
  readonly packed: boolean;
  /** In inches, for the engines that take one. */
  readonly edgeLength?: number;
  /** Edges that are written from head to tail, with the arrow at their start. */
  readonly turned: ReadonlySet<number>;
}

/** The time of `dot` grows with the nodes plus the ranks that each edge crosses, which is what these count. */
const MAX_WORK_AT_FULL_QUALITY = 1200;
const MAX_WORK_FOR_DOT = 12_000;
/** Where edges cross more ranks than this on average, layers hide a graph's shape and forces show it. */
const MAX_RANKS_AN_EDGE = 2.5;
const MAX_NODES_FOR_NEATO = 300;
const MAX_PIECES_IN_A_ROW = 5;
const USUAL_ROOM = { width: 800, height: 700 };

export function planLayout(scene: Scene, wishes: LayoutWishes = {}): LayoutPlan {
  const turned = scene.directed && !wishes.forOtherTools ? closingEdges(scene) : new Set<number>();
  const graph = new CompactGraph({
    vertexCount: scene.nodes.length,
    from: Int32Array.from(scene.edges, ({ from, to }, edge) => (turned.has(edge) ? to : from)),
    to: Int32Array.from(scene.edges, ({ from, to }, edge) => (turned.has(edge) ? from : to)),
  });
  const ranks = estimateRanks(graph);
  const work = scene.edges.reduce((sum, { from, to }) => sum + Math.abs(ranks[to] - ranks[from]), scene.nodes.length);
  const engine = wishes.engine ?? chooseEngine(scene, work);
  const { count, componentOf } = largestFirst(connectedComponents(graph));
  const packed = count > MAX_PIECES_IN_A_ROW;
  // Pieces are packed in rows whichever way they point, so the largest decides.
  const deciding = indicesWhere(graph.vertexCount, (node) => !packed || componentOf[node] === 0);
  return {
    engine,
    direction: wishes.direction ?? chooseDirection(scene, deciding, ranks, wishes),
    cheap: engine === 'dot' ? work > MAX_WORK_AT_FULL_QUALITY : scene.nodes.length + scene.edges.length > 120,
    packed,
    edgeLength: engine === 'neato' || engine === 'fdp' ? edgeLengthOf(scene) : undefined,
    turned: engine === 'dot' ? turned : new Set(),
  };
}

function chooseEngine({ directed, nodes, edges }: Scene, work: number): Engine {
  const needsLayers = nodes.some((node) => node.cluster !== undefined || node.folded !== undefined);
  const isTangle = work > MAX_WORK_AT_FULL_QUALITY && work - nodes.length > MAX_RANKS_AN_EDGE * edges.length;
  if (work <= MAX_WORK_FOR_DOT && (needsLayers || (directed && !isTangle))) return 'dot';
  return nodes.length <= MAX_NODES_FOR_NEATO ? 'neato' : 'sfdp';
}

/** Longer for wide nodes and for dense graphs, so that removing overlaps has little left to do. */
function edgeLengthOf({ nodes, edges }: Scene): number {
  const meanWidth = nodes.reduce((sum, node) => sum + widthOf(node), 0) / (nodes.length || 1);
  return Math.round(Math.min(30, 4 + meanWidth / 10 + (4 * edges.length) / (nodes.length || 1))) / 10;
}

/** In points. */
function widthOf({ label, note = '' }: SceneNode): number {
  return 24 + 12 * Math.max(textWidth(note), ...labelLines(label).map(textWidth));
}

/** Downwards, unless the picture would be shown clearly larger from left to right. */
function chooseDirection({ nodes }: Scene, deciding: Int32Array, ranks: Int32Array, wishes: LayoutWishes): Direction {
  const { room = USUAL_ROOM, shownDirection } = wishes;
  const rows: { total: number; widest: number; count: number }[] = [];
  deciding.forEach((index) => {
    const width = widthOf(nodes[index]);
    const row = (rows[ranks[index]] ??= { total: 0, widest: 0, count: 0 });
    row.total += width + 18;
    row.widest = Math.max(row.widest, width);
    row.count++;
  });
  const most = (key: 'total' | 'count'): number => rows.reduce((best, row) => Math.max(best, row[key]), 1);
  const scale = (width: number, height: number): number => Math.min(1, room.width / width, room.height / height);
  const length = rows.reduce((sum, row) => sum + row.widest + 36, 1);
  const gain = scale(length, 50 * most('count')) / scale(most('total'), 68 * rows.length);
  return gain > (shownDirection === 'LR' ? 0.55 : shownDirection === 'TB' ? 1.8 : 1.2) ? 'LR' : 'TB';
}

/** Ranks much as `dot` will: longest paths, without the edges that lead back in a depth-first walk. */
function estimateRanks(graph: CompactGraph): Int32Array {
  const { start, end, neighbors } = graph.forward;
  const { finished } = depthFirst(graph);
  const ranks = new Int32Array(graph.vertexCount);
  for (const node of indices(graph.vertexCount).sort((a, b) => finished[b] - finished[a])) {
    for (const head of neighbors.subarray(start[node], end[node])) {
      if (finished[head] < finished[node]) ranks[head] = Math.max(ranks[head], ranks[node] + 1);
    }
  }
  return ranks;
}
