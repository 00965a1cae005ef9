import { buildAdjacency, type Adjacency } from '../../core/adjacency';
import { indicesWhere } from '../../core/indices';
import type { GraphDocument } from '../../document/document';
import type { VertexMatch } from './match-vertices';

/** An edge of the old graph, and what it became in the new one. */
export type EdgePair = readonly [before: number, after: number];

export interface EdgeMatch {
  /** Edges of the new graph, rising. */
  readonly added: Int32Array;
  /** Those of them whose ends no edge joined before. Only such an edge can close a new cycle. */
  readonly joining: Int32Array;
  /** Edges of the old graph, rising. */
  readonly removed: Int32Array;
  /** Those that differ in weight or attributes, in the order of the new graph. */
  readonly changed: readonly EdgePair[];
}

const [UNMATCHED, MATCHED, PARALLEL] = [0, 1, 2];

/** Matches the edges between matched vertices. Among parallel edges, equal ones are matched first. O(V + E). */
export function matchEdges(before: GraphDocument, after: GraphDocument, { afterOf, beforeOf }: VertexMatch): EdgeMatch {
  const directed = before.settings.directed && after.settings.directed;
  const old = directed ? before.graph.forward : oriented(before, (vertex) => afterOf[vertex]);
  const fresh = directed ? after.graph.forward : oriented(after, (vertex) => vertex);
  const oldState = new Uint8Array(before.graph.edgeCount);
  const newState = new Uint8Array(after.graph.edgeCount);
  const contents = new EdgeContents(before, after);
  const changed: EdgePair[] = [];
  const pair = (a: number, b: number): void => {
    oldState[a] = newState[b] = MATCHED;
    if (contents.differ(a, b)) changed.push([a, b]);
  };

  // For each head, the last slot that leads to it. It counts only while it lies in the row at hand.
  const slotOf = new Int32Array(beforeOf.length).fill(-1);
  for (let tail = 0; tail < beforeOf.length; tail++) {
    const oldTail = beforeOf[tail];
    if (oldTail < 0) continue;
    const first = fresh.start[tail];
    const oldEnd = old.end[oldTail];
    let hasParallels = false;
    for (let slot = first, end = fresh.end[tail]; slot < end; slot++) {
      const head = fresh.neighbors[slot];
      if (slotOf[head] >= first) hasParallels = true;
      slotOf[head] = slot;
    }
    const changedCount = changed.length;
    for (let slot = old.start[oldTail]; slot < oldEnd && !hasParallels; slot++) {
      const head = afterOf[old.neighbors[slot]];
      if (head < 0 || slotOf[head] < first) continue;
      const edge = fresh.edges[slotOf[head]];
      if (newState[edge] === MATCHED) hasParallels = true;
      else pair(old.edges[slot], edge);
    }
    if (!hasParallels) continue;

    changed.length = changedCount;
    const oldBundles = bundles(old, oldTail, (head) => afterOf[head]);
    for (const [head, edges] of bundles(fresh, tail, (head) => head)) {
      const oldEdges = oldBundles.get(head);
      if (!oldEdges) continue;
      for (const edge of oldEdges) oldState[edge] = UNMATCHED;
      for (const edge of edges) newState[edge] = PARALLEL;
      for (const [a, b] of contents.pairUp(oldEdges, edges)) pair(a, b);
    }
  }
  const added = indicesWhere(newState.length, (edge) => newState[edge] !== MATCHED);
  return {
    added,
    joining: added.filter((edge) => newState[edge] === UNMATCHED),
    removed: indicesWhere(oldState.length, (edge) => oldState[edge] !== MATCHED),
    changed: changed.sort((a, b) => a[1] - b[1]),
  };
}

/** Rows in which each edge leaves the end with the lower rank, so that both graphs list it at the same vertex. */
function oriented({ graph }: GraphDocument, rankOf: (vertex: number) => number): Adjacency {
  const tails = graph.from.map((from, edge) => (rankOf(from) <= rankOf(graph.to[edge]) ? from : graph.to[edge]));
  const heads = tails.map((tail, edge) => graph.opposite(edge, tail));
  return buildAdjacency(graph.vertexCount, tails, heads);
}

/** The edges of one row, by their heads' keys. */
function bundles(rows: Adjacency, tail: number, keyOf: (head: number) => number): Map<number, number[]> {
  const byHead = new Map<number, number[]>();
  for (let slot = rows.start[tail]; slot < rows.end[tail]; slot++) {
    const key = keyOf(rows.neighbors[slot]);
    if (!byHead.has(key)) byHead.set(key, []);
    byHead.get(key)!.push(rows.edges[slot]);
  }
  return byHead;
}

/** Compares the weights and attributes of edges of two graphs. Attributes count as text, since not all formats have types. */
class EdgeContents {
  private readonly isPlain: boolean;
  /** For each of the two graphs, a text for each set of attributes. */
  private readonly keys: string[][] = [[], []];

  constructor(
    private readonly before: GraphDocument,
    private readonly after: GraphDocument,
  ) {
    this.isPlain = [before, after].every(({ graph, tables }) => !graph.weights && tables.attributeSets.count === 1);
  }

  differ(old: number, fresh: number): boolean {
    if (this.isPlain) return false;
    return (
      this.before.graph.weight(old) !== this.after.graph.weight(fresh) || this.keyOf(0, old) !== this.keyOf(1, fresh)
    );
  }

  /** Pairs equal edges, and then the others in an order that does not depend on the text's. */
  pairUp(oldEdges: readonly number[], newEdges: readonly number[]): EdgePair[] {
    const [old, fresh] = [oldEdges, newEdges].map((edges, side) => {
      const { graph } = side === 0 ? this.before : this.after;
      return edges.map((edge) => ({ edge, key: this.keyOf(side, edge), weight: graph.weight(edge) })).sort(compare);
    });
    const pairs: EdgePair[] = [];
    const [gone, arrived]: number[][] = [[], []];
    for (let a = 0, b = 0; a < old.length || b < fresh.length;) {
      const order = a === old.length ? 1 : b === fresh.length ? -1 : compare(old[a], fresh[b]);
      if (order === 0) pairs.push([old[a++].edge, fresh[b++].edge]);
      else if (order < 0) gone.push(old[a++].edge);
      else arrived.push(fresh[b++].edge);
    }
    return pairs.concat(gone.slice(0, arrived.length).map((edge, index) => [edge, arrived[index]]));
  }

  private keyOf(side: number, edge: number): string {
    const document = side === 0 ? this.before : this.after;
    const set = document.tables.edges.attributes[document.edgeRow(edge)];
    return (this.keys[side][set] ??= JSON.stringify(
      [...document.tables.attributeSets.get(set)].sort(([a], [b]) => (a < b ? -1 : 1)),
    ));
  }
}

function compare(a: { key: string; weight: number }, b: { key: string; weight: number }): number {
  return a.key !== b.key ? (a.key < b.key ? -1 : 1) : a.weight === b.weight ? 0 : a.weight - b.weight;
}
