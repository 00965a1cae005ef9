import type { Span } from '../../text/span';
import { counted } from '../../text/wording';
import type { Reading } from '../reading';
import { Records, type Field } from '../records';
import { UniqueTitles } from '../unique-titles';
import type { JsonCursor } from './cursor';
import { END_KEYS, ID_KEYS, readField, readFields, takeField } from './fields';
import type { Outline } from './outline';

const [SOURCE_KEYS, TARGET_KEYS] = [0, 1].map((end) => END_KEYS.map((pair) => pair[end]));

/** A list of nodes and a list of links, as NetworkX, D3, graphology, Cytoscape and vis.js write them. */
export class NodeLinkReader {
  private readonly records: Records;
  /** The vertex at each place in the list of nodes. */
  private readonly listed: number[] = [];
  private readonly titles = new UniqueTitles();
  /** If no node is named by a number, a number in a link is a place in the list, as in older D3. */
  private hasNumericIds = false;
  private directed = true;

  constructor(
    private readonly reading: Reading,
    private readonly cursor: JsonCursor,
  ) {
    this.records = new Records(reading);
  }

  readGraph({ sections, repeated, hasOtherKeys }: Outline): void {
    const { cursor, reading } = this;
    const enter = (name: string): boolean => {
      const section = sections.get(name);
      if (section) cursor.moveTo(section.start);
      return section !== undefined;
    };
    if (repeated)
      reading.report('ignored-content', repeated, 'This is a second list of nodes or of edges, and is left out.');
    if (hasOtherKeys) reading.leftOut.add('attributes of the graph');
    if (enter('options') && cursor.is('{'))
      this.directed = takeField(readFields(reading, cursor), ['type'])?.value !== 'undirected';
    if (enter('directed')) {
      if (/^(?:true|false|0|1)$/i.test(cursor.value)) this.directed = /^(?:true|1)$/i.test(cursor.value);
      else cursor.reject('true or false');
    }
    if (enter('nodes')) this.readNodes();
    if (enter('edges')) {
      if (cursor.is('[')) cursor.eachItem(() => this.readLink());
      else cursor.reject('a list of edges');
    } else {
      const message = 'These nodes come without a list called "edges" or "links". From NetworkX, write node_link_data.';
      reading.report('syntax', sections.get('nodes')!, message);
    }
    reading.directed ??= this.directed;
    this.records.checkDeclarations();
  }

  /** An object with a source and a target, or a list of two names and perhaps a weight or attributes. */
  readLink(): void {
    const { cursor, reading } = this;
    const { start } = cursor;
    if (!cursor.isNested) return cursor.reject('an edge, such as {"source": "a", "target": "b"}');
    const fields = cursor.is('{') ? readFields(reading, cursor) : this.readPair();
    const span = { start, end: cursor.previousEnd };
    const [source, target] = [takeField(fields, SOURCE_KEYS), takeField(fields, TARGET_KEYS)];
    if (!source || !target) return reading.report('syntax', span, 'Expected an edge with a "source" and a "target".');
    const [from, to] = [this.endOf(source), this.endOf(target)];
    if (from === undefined || to === undefined) return;
    reading.direct(fields.length > 0 ? this.takeDirection(fields) : this.directed, span);
    while (takeField(fields, ['id', 'key'])) reading.leftOut.add('the ids of edges');
    this.records.addEdge(from, to, span, fields);
  }

  private takeDirection(fields: Field[]): boolean {
    const [undirected, directed] = [takeField(fields, ['undirected']), takeField(fields, ['directed'])];
    return directed ? directed.value !== 'false' : this.directed && undirected?.value !== 'true';
  }

  private readPair(): Field[] {
    const { cursor, reading } = this;
    const keys = ['source', 'target', 'weight'];
    let fields: Field[] = [];
    cursor.eachItem(() => {
      const key = keys.shift();
      if (key === undefined) return cursor.reject('only a source, a target and a weight');
      const read = key === 'weight' && cursor.is('{') ? readFields(reading, cursor) : readField(reading, cursor, key);
      fields = fields.concat(read ?? []);
    });
    return fields;
  }

  private readNodes(): void {
    const { cursor, reading } = this;
    if (cursor.is('[')) return cursor.eachItem(() => this.readNode());
    if (!cursor.is('{')) return cursor.reject('a list of nodes');
    cursor.eachMember((name, start, end) => {
      this.declare(name, { start, end }, cursor.is('{') ? readFields(reading, cursor) : (cursor.skip() ?? []));
    });
  }

  private readNode(): void {
    const { cursor, reading } = this;
    const { start } = cursor;
    const fields = cursor.is('{') ? readFields(reading, cursor) : [readField(reading, cursor, 'id') ?? []].flat();
    const id = takeField(fields, ID_KEYS);
    if (!id) return this.declare(String(this.listed.length), { start, end: cursor.previousEnd }, fields);
    const title = id.isNumber && !fields.some(({ key }) => key === 'label') && takeField(fields, ['name']);
    if (title) fields.push({ ...title, key: 'label' });
    // A name is no id: two nodes may share it, and links tell them apart by place.
    if (id.key === 'name' && !id.isNumber)
      this.listed.push(this.records.declare(this.titles.add(id.value), id, fields));
    else this.declare(id.value, id, fields);
  }

  private declare(name: string, span: Span, fields: readonly Field[]): void {
    this.hasNumericIds ||= /^-?\d[\d.]*$/.test(name);
    this.listed.push(this.records.declare(name, span, fields));
  }

  private endOf(end: Field): number | undefined {
    const { listed, reading } = this;
    if (!end.isNumber || this.hasNumericIds || listed.length === 0)
      return reading.tables.mention(end.value, end.start, end.end);
    const vertex = listed[Number(end.value)] as number | undefined;
    if (vertex !== undefined) return reading.tables.mentionVertex(vertex, end.start, end.end);
    reading.report(
      'syntax',
      end,
      `Expected a node's id, or its place among the ${counted(listed.length, 'node')}, from 0.`,
    );
    return undefined;
  }
}
