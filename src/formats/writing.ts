import type { CompactGraph } from '../core/compact-graph';
import type { Attributes } from '../document/attributes';
import type { GraphDocument } from '../document/document';
import { counted, shownName } from '../text/wording';

/** What a conversion that replaces its own input says. */
export const IN_PLACE_NOTE = 'The file was written anew from its graph, so its comments and layout were dropped.';

export type Owner = 'vertex' | 'edge';

export interface WriteOptions {
  /** Turns every edge round. */
  readonly reverse?: boolean;
  /** The file that the text is for. A `.tsv` file gets tabs in place of commas. */
  readonly fileName?: string;
}

/** How a format is written, and what it can hold. */
export interface Writer {
  /** Matches, globally, what no text in this format can hold. */
  readonly forbidden?: RegExp;
  /** Whether the attribute would read back as it is. By default every one does. */
  holds?(key: string, value: string, owner: Owner): boolean;
  /** Whatever else is lost, as sentences. */
  losses?(source: WriteSource): string[];
  /** Without their line ends. */
  lines(source: WriteSource): Iterable<string>;
}

const MAX_NAMED_KEYS = 8;

/** A document as a writer sees it: turned round if that was asked, and cut down to what the format holds. */
export class WriteSource {
  readonly graph: CompactGraph;
  private readonly renamed = new Map<number, string>();
  private readonly vertexSets: Attributes[] = [];
  private readonly edgeSets = new Map<Attributes, Attributes>();
  private readonly lostKeys = { vertex: new Set<string>(), edge: new Set<string>() };
  private respelledValues = 0;

  constructor(
    readonly document: GraphDocument,
    private readonly writer: Writer,
    readonly options: WriteOptions,
  ) {
    this.graph = options.reverse ? document.graph.reversed() : document.graph;
    this.renameUnwritable();
    for (let vertex = 0; vertex < this.graph.vertexCount; vertex++) {
      this.vertexSets.push(this.held(document.vertexAttributes(vertex), 'vertex'));
    }
    for (let edge = 0; edge < this.graph.edgeCount; edge++) {
      const attributes = document.edgeAttributes(edge);
      if (!this.edgeSets.has(attributes)) this.edgeSets.set(attributes, this.held(attributes, 'edge'));
    }
  }

  name(vertex: number): string {
    return this.renamed.get(vertex) ?? this.document.name(vertex);
  }

  /** Every name as `spell` writes it, by vertex. */
  spellNames(spell: (name: string) => string): string[] {
    return this.vertexSets.map((_, vertex) => spell(this.name(vertex)));
  }

  vertexAttributes(vertex: number): Attributes {
    return this.vertexSets[vertex];
  }

  edgeAttributes(edge: number): Attributes {
    return this.edgeSets.get(this.document.edgeAttributes(edge))!;
  }

  /** Nothing where the weight only counts as 1. */
  weight(edge: number): number | undefined {
    return this.document.hasWeight(edge) ? this.graph.weight(edge) : undefined;
  }

  /** The attribute keys in use, in order of first use. */
  keys(owner: Owner): string[] {
    const keys = new Set<string>();
    for (const attributes of owner === 'vertex' ? this.vertexSets : this.edgeSets.values()) {
      if (attributes.size > 0) for (const key of attributes.keys()) keys.add(key);
    }
    return [...keys];
  }

  /** The vertices of each group. */
  groups(): Map<string, number[]> {
    const groups = new Map<string, number[]>();
    this.vertexSets.forEach((attributes, vertex) => {
      const group = attributes.get('group');
      if (group !== undefined) (groups.get(group) ?? groups.set(group, []).get(group)!).push(vertex);
    });
    return groups;
  }

  /** The vertices that edges alone do not tell all about: they have no edge, have attributes, or need a note. */
  *verticesToList(needsNote?: (name: string) => boolean): Iterable<number> {
    const { vertexCount, edgeCount, from, to } = this.graph;
    const hasEdge = new Uint8Array(vertexCount);
    for (let edge = 0; edge < edgeCount; edge++) hasEdge[from[edge]] = hasEdge[to[edge]] = 1;
    for (let vertex = 0; vertex < vertexCount; vertex++) {
      if (!hasEdge[vertex] || this.vertexSets[vertex].size > 0 || needsNote?.(this.name(vertex))) yield vertex;
    }
  }

  /** Whether every vertex must be listed before the edges to keep its place, which breaks ties in an order. */
  get needsVertexList(): boolean {
    const { edgeCount, from, to } = this.graph;
    let next = 0;
    for (let edge = 0; edge < edgeCount; edge++) {
      if (from[edge] === next) next++;
      if (to[edge] === next) next++;
      if (from[edge] >= next || to[edge] >= next) return true;
    }
    return false;
  }

  losses(title: string): string[] {
    const losses = (['vertex', 'edge'] as const).flatMap((owner) => {
      const keys = [...this.lostKeys[owner]];
      const more = keys.length > MAX_NAMED_KEYS ? ` and ${keys.length - MAX_NAMED_KEYS} more` : '';
      const named = keys.slice(0, MAX_NAMED_KEYS).map(shownName).join(', ');
      return keys.length > 0 ? `These ${owner} attributes are not written to ${title}: ${named}${more}.` : [];
    });
    const [first] = this.renamed;
    if (first) {
      const example = `${shownName(this.document.name(first[0]))} is written as the text ${shownName(first[1])}`;
      losses.push(`${title} cannot hold ${counted(this.renamed.size, 'name')}: ${example}.`);
    }
    if (this.respelledValues > 0) {
      const values = counted(this.respelledValues, 'attribute value');
      losses.push(`${title} cannot hold some characters of ${values}: they are spelled out, as in \\u0000.`);
    }
    return losses.concat(this.writer.losses?.(this) ?? []);
  }

  private respell(text: string): string {
    const { forbidden } = this.writer;
    if (!forbidden) return text;
    return text.replace(forbidden, (found) =>
      found === '' ? '(empty)' : `\\u${found.charCodeAt(0).toString(16).padStart(4, '0')}`,
    );
  }

  private renameUnwritable(): void {
    const { names } = this.document;
    const taken = new Set<string>();
    for (let vertex = 0; this.writer.forbidden && vertex < names.count; vertex++) {
      const name = names.get(vertex);
      let spelled = this.respell(name);
      if (spelled === name) continue;
      while (names.find(spelled) >= 0 || taken.has(spelled.normalize())) spelled += '_';
      taken.add(spelled.normalize());
      this.renamed.set(vertex, spelled);
    }
  }

  private held(attributes: Attributes, owner: Owner): Attributes {
    if (attributes.size === 0) return attributes;
    const held = new Map<string, string>();
    let changed = false;
    for (const [key, value] of attributes) {
      if (this.respell(key) === key && (this.writer.holds?.(key, value, owner) ?? true)) {
        held.set(key, value && this.respell(value));
        if (held.get(key) !== value) this.respelledValues++;
      } else {
        this.lostKeys[owner].add(key);
      }
      changed ||= held.get(key) !== value;
    }
    return changed ? held : attributes;
  }
}
