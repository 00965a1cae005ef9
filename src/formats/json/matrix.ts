import { checkParts } from '../../document/limits';
import { DECLARATION } from '../../document/mention-table';
import { addNote } from '../notes';
import type { Reading } from '../reading';
import type { JsonCursor } from './cursor';

interface Matrix {
  readonly size: number;
  /** Some entry is neither 0 nor 1. */
  readonly isWeighted: boolean;
}

/** The list that starts here as a square block of numbers, if it is likelier that than a list of edges. */
export function asMatrix({ options }: Reading, cursor: JsonCursor): Matrix | undefined {
  const { start } = cursor;
  let [size, isSquare, isWeighted, hasLoop] = [0, true, false, false];
  let row = 0;
  const readRow = (): void => {
    let column = 0;
    isSquare &&= cursor.is('[');
    if (!isSquare) return cursor.skip();
    cursor.eachItem(() => {
      const value = cursor.is('number') ? Number(cursor.value) : NaN;
      isSquare &&= !Number.isNaN(value);
      isWeighted ||= value !== 0 && value !== 1;
      hasLoop ||= column === row && value !== 0;
      checkParts(++column, cursor.start, cursor.end);
      cursor.skip();
    });
    if (row++ === 0) size = column;
    isSquare &&= column === size;
  };
  // The first row says how many to expect, so a long list of edges is not read twice.
  cursor.eachItem(readRow, 1);
  cursor.moveTo(start);
  if (!isSquare || size < 3) return undefined;
  row = 0;
  cursor.eachItem(readRow, size + 1);
  cursor.moveTo(start);
  const isEdgeList = size === 3 && (options.columns === 'weighted' || (isWeighted && hasLoop));
  return isSquare && row === size && !isEdgeList ? { size, isWeighted } : undefined;
}

export function readMatrix(reading: Reading, cursor: JsonCursor, { size, isWeighted }: Matrix): void {
  const { tables, options } = reading;
  const finding = 'This is read as an adjacency matrix, with vertices numbered from 0.';
  if (size > 3) addNote(reading, finding);
  else reading.report('assumed-reading', cursor, `${finding} For three edges with weights, use --columns weighted.`);
  for (let vertex = 0; vertex < size; vertex++) tables.names.add(String(vertex));
  /** Without direction, an entry that mirrors an earlier one is the same edge. */
  const mirrored = options.undirected ? new Map<number, number | undefined>() : undefined;
  let from = 0;
  cursor.eachItem(() => {
    tables.mentionVertex(from, cursor.start, cursor.end, DECLARATION);
    let to = 0;
    cursor.eachItem(() => {
      const { start, end } = cursor;
      if (Number(cursor.value) !== 0) {
        const weight = reading.weightAt(start, end);
        if (mirrored?.get(from * size + to) !== weight || !mirrored)
          tables.edge(from, to, start, end, isWeighted ? weight : undefined);
        if (to > from) mirrored?.set(to * size + from, weight);
      }
      to++;
      cursor.next();
    });
    from++;
  });
}
