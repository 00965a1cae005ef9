import { NameTable } from '../../document/name-table';
import type { Span } from '../../text/span';
import { shownName } from '../../text/wording';
import type { Reading } from '../reading';
import { UniqueTitles } from '../unique-titles';
import type { NodeText } from './scanner';

export interface Subgraph {
  readonly id: string | undefined;
  readonly title: string;
  /** The nodes named in it, outside its own subgraphs. */
  readonly members: number[];
}

/** A flowchart's nodes. They are known by their ids until the end, when it is clear which texts are unique. */
export class Nodes {
  private readonly ids = new NameTable();
  private readonly texts: (string | undefined)[] = [];
  private readonly shapes = new Map<number, string>();
  private readonly groups = new Map<number, string>();
  private readonly titles = new UniqueTitles();
  private readonly subgraphTitles = new Map<string, string>();

  constructor(private readonly reading: Reading) {}

  mention({ start, end }: Span, within: Subgraph | undefined): number {
    const { tables, text } = this.reading;
    const vertex = tables.mentionVertex(this.ids.addSlice(text, start, end), start, end);
    if (vertex === this.texts.length) this.texts.push(undefined);
    within?.members.push(vertex);
    return vertex;
  }

  describe(vertex: number, { text, shape }: NodeText): void {
    if (text) this.texts[vertex] = text;
    if (shape) this.shapes.set(vertex, shape);
  }

  openSubgraph(id: string | undefined, title: string): Subgraph {
    const unique = (id !== undefined && this.subgraphTitles.get(id)) || this.titles.add(title);
    if (id !== undefined) this.subgraphTitles.set(id, unique);
    return { id, title: unique, members: [] };
  }

  /** As in Mermaid, a node belongs to the first subgraph to close that names it. */
  closeSubgraph({ title, members }: Subgraph): void {
    for (const vertex of members) if (!this.groups.has(vertex)) this.groups.set(vertex, title);
  }

  /** Gives the vertices their names and attributes. */
  finish(): void {
    const { reading, ids, texts } = this;
    const { mentions, names } = reading.tables;
    const definitions = mentions.definitions(ids.count);
    for (const [id, title] of this.subgraphTitles) {
      const vertex = ids.find(id);
      if (vertex < 0) continue;
      texts[vertex] = title;
      const message = `${shownName(id)} is a subgraph. It is read as a vertex of its own, without edges to its members.`;
      reading.report('assumed-reading', mentions.span(definitions[vertex]), message);
    }
    const usesText = this.uniqueTexts();
    texts.forEach((text, vertex) => {
      const name = usesText[vertex] ? text! : ids.get(vertex);
      names.add(name);
      const values = {
        label: text === name ? undefined : text,
        shape: this.shapes.get(vertex),
        group: this.groups.get(vertex),
      };
      const attributes = Object.entries(values).filter((entry): entry is [string, string] => entry[1] !== undefined);
      if (attributes.length > 0)
        reading.tables.addVertexAttributes(vertex, new Map(attributes), mentions.span(definitions[vertex]));
    });
  }

  /** A text is no name if another node has it too, or goes by it as its id. */
  private uniqueTexts(): Uint8Array {
    const { ids, texts } = this;
    const usesText = new Uint8Array(texts.length);
    const distinct = new NameTable();
    const holders: number[] = [];
    texts.forEach((text, vertex) => {
      if (text === undefined) return;
      const holder = (holders[distinct.add(text)] ??= vertex);
      usesText[holder] = holder === vertex ? 1 : 0;
    });
    for (let first = 0; distinct.count > 0 && first < texts.length; first++) {
      // A node that loses its text goes by its id, which may in turn be the text of another.
      for (let vertex = first; !usesText[vertex];) {
        const text = distinct.find(ids.get(vertex));
        if (text < 0 || !usesText[holders[text]]) break;
        usesText[(vertex = holders[text])] = 0;
      }
    }
    return usesText;
  }
}
