import { CompactGraph } from '../core/compact-graph';
import { strongComponents, type Components } from '../core/strong-components';
import type { GraphDocument } from '../language/document';

/** The graph that views choose from, with what they all want to know about it worked out once. */
export class Terrain {
  readonly graph: CompactGraph;
  private readonly keptEdges: Int32Array | undefined;
  private found: Components | undefined;
  private sizes: Int32Array | undefined;
  private degrees: Int32Array | undefined;

  /** `hiddenEdges` must leave every vertex reaching what it reached. */
  constructor(
    readonly document: GraphDocument,
    hiddenEdges: ArrayLike<number> = [],
  ) {
    const whole = (this.graph = document.graph);
    if (hiddenEdges.length === 0) return;
    const isHidden = new Uint8Array(whole.edgeCount);
    for (let index = 0; index < hiddenEdges.length; index++) isHidden[hiddenEdges[index]] = 1;
    const kept = (this.keptEdges = whole.from.map((_, edge) => edge).filter((edge) => !isHidden[edge]));
    const [from, to] = [whole.from, whole.to].map((ends) => kept.map((edge) => ends[edge]));
    this.graph = new CompactGraph({ vertexCount: whole.vertexCount, from, to, directed: whole.directed });
  }

  get hiddenEdgeCount(): number {
    return this.document.graph.edgeCount - this.graph.edgeCount;
  }

  /** The document's number for an edge of `graph`. */
  documentEdge(edge: number): number {
    return this.keptEdges?.[edge] ?? edge;
  }

  /** Strong components, or connected ones where the graph is undirected. */
  get components(): Components {
    return (this.found ??= strongComponents(this.graph.vertexCount, this.graph.forward));
  }

  get componentSizes(): Int32Array {
    return (this.sizes ??= sizesOf(this.components));
  }

  isOnCycle(edge: number): boolean {
    const { directed, from, to } = this.graph;
    return directed && this.components.componentOf[from[edge]] === this.components.componentOf[to[edge]];
  }

  /** Whether the vertex shares a cycle with another. */
  isInCycle(vertex: number): boolean {
    return this.graph.directed && this.componentSizes[this.components.componentOf[vertex]] > 1;
  }

  degree(vertex: number): number {
    return (this.degrees ??= degreesOf(this.graph))[vertex];
  }
}

export function sizesOf({ count, componentOf }: Components): Int32Array {
  const sizes = new Int32Array(count);
  for (let vertex = 0; vertex < componentOf.length; vertex++) sizes[componentOf[vertex]]++;
  return sizes;
}

export function degreesOf({ vertexCount, edgeCount, from, to }: CompactGraph): Int32Array {
  const degrees = new Int32Array(vertexCount);
  for (let edge = 0; edge < edgeCount; edge++) {
    degrees[from[edge]]++;
    degrees[to[edge]]++;
  }
  return degrees;
}
