import { mergeAttributes, NO_ATTRIBUTES, type Attributes } from '../../document/attributes';
import { checkParts } from '../../document/limits';
import type { MentionTable } from '../../document/mention-table';

export type DefaultsKind = 'node' | 'edge';

/** A graph or a subgraph. A named one can be opened many times, and keeps its vertices and defaults in between. */
export class Subgraph {
  readonly depth: number;
  /** Its own, without what it inherits. */
  readonly attributes = new Map<string, string>();
  /** The defaults in force. A set is replaced and never changed, so vertices can share it. */
  readonly defaults: Record<DefaultsKind, Attributes> = { node: NO_ATTRIBUTES, edge: NO_ATTRIBUTES };
  private readonly ownDefaults: Record<DefaultsKind, Attributes> = { node: NO_ATTRIBUTES, edge: NO_ATTRIBUTES };
  private children: Map<string, Subgraph> | undefined;
  /** The runs of the mention table that its bodies cover, as first and end rows. */
  readonly runs: [number, number][] = [];
  private known: { members: Set<number>; runCount: number } | undefined;

  constructor(
    readonly name: string | undefined,
    readonly parent?: Subgraph,
  ) {
    this.depth = parent ? parent.depth + 1 : 0;
  }

  get isCluster(): boolean {
    return /^cluster/i.test(this.name ?? '') || /^(?:true|yes|[1-9]\d*)$/i.test(this.attributes.get('cluster') ?? '');
  }

  open(name: string | undefined): Subgraph {
    const child = (name !== undefined && this.children?.get(name)) || new Subgraph(name, this);
    if (name !== undefined) (this.children ??= new Map()).set(name, child);
    child.defaults.node = mergeAttributes(this.defaults.node, child.ownDefaults.node);
    child.defaults.edge = mergeAttributes(this.defaults.edge, child.ownDefaults.edge);
    return child;
  }

  setDefaults(kind: DefaultsKind, attributes: Attributes): void {
    this.ownDefaults[kind] = mergeAttributes(this.ownDefaults[kind], attributes);
    this.defaults[kind] = mergeAttributes(this.defaults[kind], attributes);
  }

  /** Every vertex named in it so far, its own subgraphs included. */
  members(mentions: MentionTable): ReadonlySet<number> {
    const known = (this.known ??= { members: new Set(), runCount: 0 });
    for (; known.runCount < this.runs.length; known.runCount++) {
      const [first, end] = this.runs[known.runCount];
      for (let row = first; row < end; row++) {
        checkParts(known.members.add(mentions.vertex[row]).size, mentions.start[row], mentions.end[row]);
      }
    }
    return known.members;
  }
}
