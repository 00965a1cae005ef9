import { checkParts } from '../../document/limits';
import type { Reading } from '../reading';
import type { Field } from '../records';
import type { JsonCursor } from './cursor';

/** Graphology, Cytoscape and the JSON Graph Format keep a record's fields in an object of their own. */
const HOLDERS = ['attributes', 'data', 'metadata'];
export const ID_KEYS = ['id', 'key', 'name'];
export const END_KEYS = [
  ['source', 'target'],
  ['from', 'to'],
  ['src', 'dst'],
];
const NAMING_KEYS = ['id', ...END_KEYS.flat()];

/** The fields of the object that starts here. Those of a holder come last. */
export function readFields(reading: Reading, cursor: JsonCursor): Field[] {
  const fields: Field[] = [];
  const add = (field: Field): void => checkParts(fields.push(field), field.start, field.end);
  cursor.eachMember((key) => {
    if (cursor.is('{') && HOLDERS.includes(key)) return readFields(reading, cursor).forEach(add);
    const isNested = cursor.isNested && !NAMING_KEYS.includes(key);
    if (isNested) reading.leftOut.add('attributes that are lists or objects');
    const field = isNested ? cursor.skip() : readField(reading, cursor, key);
    if (field) add(field);
  });
  return fields;
}

/** The value that starts here, as a name would be written. Nothing for `null`. */
export function readField(reading: Reading, cursor: JsonCursor, key: string): Field | undefined {
  const { kind, start } = cursor;
  // After a simulation, D3 has put the node itself in place of its id.
  if (kind === '{') {
    const id = takeField(readFields(reading, cursor), ID_KEYS);
    return id && { ...id, key };
  }
  let value = cursor.value;
  if (kind === '[') {
    // NetworkX writes a tuple as a list.
    const items: string[] = [];
    cursor.eachItem(() => {
      checkParts(items.length + 1, cursor.start, cursor.end);
      items.push(readField(reading, cursor, key)?.value ?? 'null');
    });
    value = `(${items.join(', ')})`;
  } else {
    cursor.skip();
  }
  return kind === 'null' ? undefined : { key, value, isNumber: kind === 'number', start, end: cursor.previousEnd };
}

/** Removes and returns the field with the first of these keys that the record has. */
export function takeField(fields: Field[], keys: readonly string[]): Field | undefined {
  for (const key of keys) {
    const index = fields.findIndex((field) => field.key.toLowerCase() === key);
    if (index >= 0) return fields.splice(index, 1)[0];
  }
  return undefined;
}
