import { breadthFirst } from './breadth-first';
import type { CompactGraph } from './compact-graph';
import { piecesOf, type Piece } from './components';
import { cyclicParts } from './cyclic-parts';
import { gather, indices, indicesWhere, positionsIn } from './indices';
import { withSortedRows } from './sorted-adjacency';
import { edgeSubgraph } from './subgraph';
import type { Cycle } from './walk';

/**
 * Yields every cycle that repeats no vertex, once, starting at its lowest vertex. Self-loops come first. Cycles that
 * differ only in the choice among parallel edges count as one, as do the two ways round an undirected one.
 *
 * Johnson's algorithm: O((V + E)(C + 1)) for the first C cycles of a directed graph.
 *
 * @example for (const cycle of simpleCycles(graph)) if (cycle.vertices.length === 3) break;
 */
export function* simpleCycles(graph: CompactGraph): Generator<Cycle> {
  const hasLoop = new Uint8Array(graph.vertexCount);
  for (let edge = 0; edge < graph.edgeCount; edge++) {
    const vertex = graph.from[edge];
    if (vertex !== graph.to[edge] || hasLoop[vertex]) continue;
    hasLoop[vertex] = 1;
    yield { vertices: [vertex], edges: [edge] };
  }
  const whole = graph.withWeights(undefined);
  const pending = cyclicPieces({ graph: whole, vertices: indices(graph.vertexCount), edges: indices(graph.edgeCount) });
  for (let piece = pending.pop(); piece; piece = pending.pop()) {
    yield* cyclesThroughFirstVertex(piece);
    if (piece.vertices.length > 2) for (const rest of cyclicPieces(withoutFirstVertex(piece))) pending.push(rest);
  }
}

/** Last first, as they are taken from a stack. */
function cyclicPieces({ graph, vertices, edges }: Piece): Piece[] {
  return Array.from(piecesOf(graph, cyclicParts(graph)), (piece) => ({
    graph: piece.graph,
    vertices: gather(vertices, piece.vertices),
    edges: gather(edges, piece.edges),
  })).reverse();
}

function withoutFirstVertex({ graph, vertices, edges }: Piece): Piece {
  const kept = indicesWhere(graph.edgeCount, (edge) => graph.from[edge] !== 0 && graph.to[edge] !== 0);
  return { graph: edgeSubgraph(graph, kept), vertices, edges: gather(edges, kept) };
}

function* cyclesThroughFirstVertex(piece: Piece): Generator<Cycle> {
  const { vertexCount, directed } = piece.graph;
  // Heading home first makes the early cycles short. It also puts parallel edges side by side.
  const rankOf = positionsIn(breadthFirst(piece.graph.reversed(), { roots: [0] }).preorder, vertexCount);
  const { start, end, neighbors, edges } = withSortedRows(piece.graph, rankOf).forward;
  const blocking = new Blocking(vertexCount, neighbors.length);
  const path = [0];
  const slots = [start[0] - 1];
  // The vertices of the path below this depth have led home.
  let fruitfulDepth = 0;
  while (path.length > 0) {
    const depth = path.length - 1;
    const vertex = path[depth];
    const slot = ++slots[depth];
    const next = neighbors[slot];
    if (slot === end[vertex]) {
      if (depth < fruitfulDepth) blocking.release(vertex);
      else for (let at = start[vertex]; at < slot; at++) blocking.releaseWith(neighbors[at], vertex, at);
      fruitfulDepth = Math.min(fruitfulDepth, depth);
      path.pop();
      slots.pop();
    } else if (slot > start[vertex] && neighbors[slot - 1] === next) {
      continue;
    } else if (next === 0) {
      fruitfulDepth = path.length;
      // An undirected cycle of two vertices must come back by a second edge; a longer one is met from both sides.
      const closing = !directed && depth === 1 ? slot + 1 : slot;
      const isMirror = !directed && rankOf[vertex] < rankOf[path[1]];
      if (isMirror || closing === end[vertex] || neighbors[closing] !== 0) continue;
      yield {
        vertices: path.map((member) => piece.vertices[member]),
        edges: slots.map((taken, at) => piece.edges[edges[at === depth ? closing : taken]]),
      };
    } else if (blocking.block(next)) {
      path.push(next);
      slots.push(start[next] - 1);
    }
  }
}

/** A vertex from which the path found no way home stays blocked until one of its successors is released. */
class Blocking {
  private readonly blocked: Uint8Array;
  /** Linked lists of slots, each standing for the vertex whose row it is in. */
  private readonly firstWaiting: Int32Array;
  private readonly nextWaiting: Int32Array;
  private readonly waitingVertex: Int32Array;

  constructor(vertexCount: number, slotCount: number) {
    this.blocked = new Uint8Array(vertexCount);
    this.firstWaiting = new Int32Array(vertexCount).fill(-1);
    this.nextWaiting = new Int32Array(slotCount);
    this.waitingVertex = new Int32Array(slotCount).fill(-1);
  }

  /** Says whether the vertex was free. */
  block(vertex: number): boolean {
    if (this.blocked[vertex]) return false;
    this.blocked[vertex] = 1;
    return true;
  }

  releaseWith(successor: number, vertex: number, slot: number): void {
    if (this.waitingVertex[slot] >= 0) return;
    this.waitingVertex[slot] = vertex;
    this.nextWaiting[slot] = this.firstWaiting[successor];
    this.firstWaiting[successor] = slot;
  }

  release(first: number): void {
    const pending = [first];
    for (let vertex = pending.pop(); vertex !== undefined; vertex = pending.pop()) {
      if (!this.blocked[vertex]) continue;
      this.blocked[vertex] = 0;
      for (let slot = this.firstWaiting[vertex]; slot >= 0; slot = this.nextWaiting[slot]) {
        pending.push(this.waitingVertex[slot]);
        this.waitingVertex[slot] = -1;
      }
      this.firstWaiting[vertex] = -1;
    }
  }
}
