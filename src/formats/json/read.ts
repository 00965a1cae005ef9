import { DECLARATION } from '../../document/mention-table';
import type { Reading } from '../reading';
import { Records } from '../records';
import { JsonCursor } from './cursor';
import { readField, readFields } from './fields';
import { NodeLinkReader } from './node-link';
import { isNodeLink, outlineOf } from './outline';

/** Node-link data, a bare list of edges, one edge to a line, or a map from each name to its targets. */
export function readJson(reading: Reading): void {
  const cursor = new JsonCursor(reading);
  const { start } = cursor;
  if (cursor.is('end')) return;
  if (!cursor.isNested) throw cursor.expected('"{" or "["');
  const links = new NodeLinkReader(reading, cursor);
  const outline = cursor.is('{') ? outlineOf(cursor) : cursor.eachItem(() => links.readLink());
  const firstEnd = outline?.sections.get('source')?.kind;
  if (outline && !isNodeLink(outline) && (firstEnd === 'string' || firstEnd === 'number')) {
    for (cursor.moveTo(start); !cursor.is('end');) links.readLink();
    return;
  }
  if (!cursor.is('end')) throw cursor.expected('the end of the file');
  if (!outline) return;
  cursor.moveTo(start);
  if (isNodeLink(outline)) links.readGraph(outline);
  else readMap(reading, cursor);
}

function readMap(reading: Reading, cursor: JsonCursor): void {
  const { tables } = reading;
  const records = new Records(reading);

  function readTarget(from: number): void {
    if (!cursor.isName) return cursor.reject('a name');
    const { value, start, end } = cursor;
    tables.edge(from, tables.mention(value, start, end), start, end);
    cursor.next();
  }

  function readWeighedTarget(from: number, name: string, start: number, end: number): void {
    if (!cursor.is('{') && !cursor.is('number')) return cursor.reject('a weight, or an object of attributes');
    const fields = cursor.is('{') ? readFields(reading, cursor) : [readField(reading, cursor, 'weight')!];
    records.addEdge(from, tables.mention(name, start, end), { start, end: cursor.previousEnd }, fields);
  }

  cursor.eachMember((name, start, end) => {
    const from = tables.mention(name, start, end, DECLARATION);
    if (cursor.is('[')) cursor.eachItem(() => readTarget(from));
    else if (cursor.is('{')) cursor.eachMember((...target) => readWeighedTarget(from, ...target));
    else if (cursor.is('null')) cursor.next();
    else cursor.reject('a list of targets. A graph in JSON has "nodes" and "edges", or maps each name to its targets');
  });
}
