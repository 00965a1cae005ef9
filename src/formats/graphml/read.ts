import { checkParts } from '../../document/limits';
import { SyntaxProblem } from '../../document/problem';
import { shownName } from '../../text/wording';
import type { Reading } from '../reading';
import { attributeKey, Records, type Field } from '../records';
import { UniqueTitles } from '../unique-titles';
import { valueSpan, walkXml, type Element, type XmlListener } from './xml';

interface Key {
  readonly name: string;
  readonly isNumber: boolean;
  /** `node`, `edge`, `graph` or `all`. */
  readonly owner: string;
}

/** A node or an edge whose closing tag is still to come. */
interface Item {
  readonly element: Element;
  readonly fields: Field[];
  /** The title of the group that a node stands for, since it holds a graph. */
  group?: string;
}

const NUMBER_TYPES = ['int', 'long', 'float', 'double'];

export function readGraphml(reading: Reading): void {
  const reader = new GraphmlReader(reading);
  walkXml(reading, reader);
  reader.finish();
}

class GraphmlReader implements XmlListener {
  private readonly records: Records;
  private readonly keys = new Map<string | undefined, Key>();
  private readonly defaults: { readonly owner: string; readonly field: Field }[] = [];
  private readonly items: Item[] = [];
  private readonly groups: Item[] = [];
  private readonly titles = new UniqueTitles();
  /** Whether edges are directed by default, in each graph that is open. */
  private readonly directions: boolean[] = [];
  private outerDirection: boolean | undefined;
  /** The `data` or `default` that is open. yEd fills it with elements of its own, among them the labels. */
  private value: { readonly element: Element; text: string; label?: string; hasMarkup?: boolean } | undefined;

  constructor(private readonly reading: Reading) {
    this.records = new Records(reading);
  }

  open(element: Element): void {
    const { name, parent, start, end } = element;
    if (!parent && name !== 'graphml') {
      throw new SyntaxProblem(
        start,
        end,
        `This is XML, but not GraphML: it starts with ${shownName(name)}, not "graphml".`,
      );
    }
    if (this.value) this.value.hasMarkup = true;
    else if (name === 'data' || name === 'default') this.value = { element, text: '' };
    else if (name === 'node' || name === 'edge') this.items.push({ element, fields: [] });
    else if (name === 'key') this.addKey(element);
    else if (name === 'graph') this.openGraph(element);
    else if (name === 'port') this.reading.leftOut.add('ports');
    else if (name === 'hyperedge' || name === 'locator') {
      const what = name === 'locator' ? 'Graphs in other files' : 'Hyperedges';
      this.reading.reportOnce('ignored-content', element, `${what} are left out.`);
    }
  }

  text(text: string, within: Element): void {
    const { value } = this;
    if (value?.element === within) value.text += text;
    else if (value && /^(?:(?:Node|Edge)Label|Label\.Text)$/.test(within.name)) value.label ||= text.trim();
  }

  close(element: Element, end: number): void {
    if (this.value?.element === element) this.closeValue(end);
    else if (this.value) return;
    else if (element.name === 'graph') this.directions.pop();
    else if (element.name === 'node') this.closeNode(this.items.pop()!);
    else if (element.name === 'edge') this.closeEdge(this.items.pop()!);
  }

  finish(): void {
    this.reading.directed ??= this.outerDirection;
    // A node that holds a graph is a vertex only if an edge ends at it.
    for (const { element, fields } of this.groups) {
      if (this.reading.tables.names.find(element.attributes.id!) >= 0) this.declare(element, fields);
    }
    this.records.checkDeclarations();
  }

  private addKey({ attributes }: Element): void {
    const name = attributes['attr.name'] ?? attributes.id ?? '';
    const isNumber = NUMBER_TYPES.includes(attributes['attr.type'] ?? '');
    // Gephi has written an edge's label under this name.
    this.keys.set(attributes.id, {
      name: name === 'Edge Label' ? 'label' : attributeKey(name),
      isNumber,
      owner: attributes.for ?? 'all',
    });
  }

  private openGraph(element: Element): void {
    const { reading, directions } = this;
    const { edgedefault } = element.attributes;
    if (edgedefault !== undefined && !/^(?:un)?directed$/i.test(edgedefault)) {
      reading.report('syntax', valueSpan(reading.text, element, 'edgedefault'), 'Expected "directed" or "undirected".');
    }
    directions.push(edgedefault === undefined ? (directions.at(-1) ?? true) : !/^un/i.test(edgedefault));
    const holder = this.items.at(-1);
    if (holder) {
      if (this.items.length > 1) reading.leftOut.add('the nesting of groups');
      const label = holder.fields.find(({ key }) => key === 'label')?.value;
      reading.checkSubgraphs(this.groups.length + 1, element);
      holder.group ??= this.titles.add(label || (holder.element.attributes.id ?? 'group'));
    } else if (this.outerDirection === undefined) this.outerDirection = directions[0];
    else reading.joinGraph(element);
  }

  private closeValue(end: number): void {
    const { element, text, label, hasMarkup } = this.value!;
    this.value = undefined;
    const id = element.name === 'default' ? element.parent?.attributes.id : element.attributes.key;
    const { name, isNumber, owner } = this.keys.get(id) ?? { name: id ?? '', isNumber: false, owner: 'all' };
    if (hasMarkup) this.reading.leftOut.add("yEd's drawing");
    const field = {
      key: hasMarkup ? 'label' : name,
      value: hasMarkup ? (label ?? '') : text,
      isNumber,
      start: element.start,
      end,
    };
    const item = this.items.at(-1);
    if (field.value === '') return;
    if (element.name === 'default') this.defaults.push({ owner, field });
    else if (item && item.element === element.parent) checkParts(item.fields.push(field), field.start, end);
    else this.reading.leftOut.add('attributes of the graph');
  }

  private closeNode(item: Item): void {
    const { element, fields, group } = item;
    if (element.attributes.id === undefined)
      return this.reading.report('syntax', element, 'Expected an "id" on this node.');
    const around = this.items.at(-1)?.group;
    if (around !== undefined)
      fields.push({ key: 'group', value: around, isNumber: false, start: element.start, end: element.end });
    if (group === undefined) this.declare(element, fields);
    else this.groups.push(item);
  }

  private declare(element: Element, fields: Field[]): void {
    this.records.declare(
      element.attributes.id!,
      valueSpan(this.reading.text, element, 'id'),
      this.withDefaults('node', fields),
    );
  }

  private closeEdge({ element, fields }: Item): void {
    const { reading } = this;
    const { source, target, directed } = element.attributes;
    if (source === undefined || target === undefined) {
      return reading.report('syntax', element, 'Expected a "source" and a "target" on this edge.');
    }
    reading.direct(directed === undefined ? (this.directions.at(-1) ?? true) : /^(?:true|1)$/i.test(directed), element);
    const [from, to] = [this.mention(element, 'source'), this.mention(element, 'target')];
    this.records.addEdge(from, to, element, this.withDefaults('edge', fields));
  }

  private mention(element: Element, attribute: string): number {
    const { start, end } = valueSpan(this.reading.text, element, attribute);
    return this.reading.tables.mention(element.attributes[attribute]!, start, end);
  }

  private withDefaults(kind: 'node' | 'edge', fields: Field[]): Field[] {
    if (this.defaults.length === 0) return fields;
    const lacking = this.defaults.filter(
      ({ owner, field }) => (owner === kind || owner === 'all') && !fields.some(({ key }) => key === field.key),
    );
    return [...lacking.map(({ field }) => field), ...fields];
  }
}
