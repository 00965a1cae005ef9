import { TEXT, UNSTABLE, WORD } from '../text/character-kinds';
import { parseDecimal } from '../text/numbers';
import { utf8Text } from '../text/utf8';
import type { EdgeTable } from './edge-table';
import * as layout from './kernel-layout';
import type { MentionTable } from './mention-table';
import type { Pieces } from './string-pool';

/** What src/wasm exports, and explains. Each `start` and `end` is an address. */
export interface KernelFunctions {
  attach(slots: number, arena: number, nameCount: number): void;
  nameCount(): number;
  addName(start: number, end: number): number;
  findName(start: number, end: number): number;
  setBatchName(index: number, start: number, end: number): void;
  numberBatch(size: number, vertices: number): void;
  joinNames(count: number): number;
  aim(start: number, end: number, shift: number, maxRows: number, context: number): void;
  scanDigraph(isAdjacency: boolean): number;
  scanDot(directed: boolean): number;
  scanCsv(separator: number, width: number, header: number): number;
}

const PAGE_SIZE = 1 << 16;

let compiled: WebAssembly.Module | undefined;

/**
 * An instance of the WebAssembly in src/wasm, with a memory of its own. That memory never grows: growing detaches its
 * buffer, after which V8 checks every access to any typed array in the process. Room that is never written costs none.
 */
export class Kernel {
  readonly run: KernelFunctions;
  readonly bytes: Uint8Array;
  readonly report: Int32Array;
  /** The rows of the last scan. */
  readonly rows: Pick<EdgeTable, 'from' | 'to' | 'start' | 'end' | 'flags' | 'weight'>;
  readonly lists: Record<'start' | 'end' | 'number' | 'firstItem', Int32Array>;
  readonly listSets: Int32Array;
  readonly items: Pieces & Record<'field' | 'value', Int32Array>;
  readonly columnFields: Int32Array;
  readonly mentions: Pick<MentionTable, 'vertex' | 'start' | 'end'> & { readonly forms: Uint8Array };
  /** Where each name starts in `arena`. */
  readonly offsets: Int32Array;
  readonly arena: Uint8Array;
  readonly arenaAddress: number;
  private readonly slotsAddress: number;
  /** Set by a scan whose format has such statements. `offset` is where the bytes start in the text. */
  isReserved: ((start: number, end: number, offset: number) => boolean) | undefined;
  /** Set by each scan. */
  fieldOf: ((key: string, isOfEdge: boolean) => number) | undefined;

  /** It takes over the window and the names of `earlier`. Throws where `isUnavailable` says so. */
  constructor(nameCapacity: number, byteCapacity: number, earlier?: Kernel) {
    const slots = PAGE_SIZE * Math.ceil((layout.NAME_OFFSETS + 4 * (nameCapacity + 1)) / PAGE_SIZE);
    const arena = slots + 4 * 2 ** Math.ceil(Math.log2(2 * (nameCapacity + layout.BATCH_SIZE)));
    const pages = Math.ceil((arena + byteCapacity) / PAGE_SIZE);
    const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
    const { buffer } = memory;
    const bytes = (this.bytes = new Uint8Array(buffer));
    this.report = new Int32Array(buffer, layout.REPORT, layout.REPORT_WORDS);
    this.rows = rowColumns(buffer);
    const lists = {
      start: layout.LIST_START,
      end: layout.LIST_END,
      number: layout.LIST_NUMBER,
      firstItem: layout.FIRST_ITEM,
    };
    this.lists = wordColumns(buffer, lists, layout.MAX_SCANNED + 1);
    const items = {
      field: layout.ITEM_FIELD,
      start: layout.ITEM_START,
      end: layout.ITEM_END,
      value: layout.ITEM_VALUE,
    };
    this.items = { bytes, ...wordColumns(buffer, items, layout.MAX_ITEMS) };
    this.listSets = new Int32Array(buffer, layout.LIST_SETS, layout.MAX_REPEATED);
    this.columnFields = new Int32Array(buffer, layout.COLUMN_FIELDS, layout.MAX_COLUMNS);
    this.mentions = mentionColumns(buffer);
    this.offsets = new Int32Array(buffer, layout.NAME_OFFSETS, nameCapacity + 1);
    this.arena = bytes.subarray(arena);
    this.arenaAddress = arena;
    this.slotsAddress = slots;

    const host = {
      classify,
      isNfc: (start: number, end: number) => isNfc(utf8Text(bytes, start, end)),
      parseDecimal: (start: number, end: number) => parseDecimal(utf8Text(bytes, start, end)),
      isReserved: (start: number, end: number, offset: number) => this.isReserved!(start, end, offset),
      fieldOf: (start: number, end: number, isOfEdge: number) =>
        this.fieldOf!(utf8Text(bytes, start, end), isOfEdge !== 0),
    };
    // The build writes this file. It is required so that no type check needs it.
    compiled ??= new WebAssembly.Module(new Uint8Array(require('./kernel.json') as number[]));
    this.run = new WebAssembly.Instance(compiled, { env: { memory }, host }).exports as unknown as KernelFunctions;

    const count = earlier?.run.nameCount() ?? 0;
    if (earlier) {
      bytes.set(earlier.bytes.subarray(layout.WINDOW, layout.EDGE_FROM), layout.WINDOW);
      this.offsets.set(earlier.offsets.subarray(0, count + 1));
      this.arena.set(earlier.arena.subarray(0, earlier.offsets[count]));
    }
    this.attach(count);
  }

  /** Takes the first `count` names in `arena` as all that there are. */
  attach(count: number): void {
    this.run.attach(this.slotsAddress, this.arenaAddress, count);
  }
}

/** There is no WebAssembly, or it is forbidden, or it has no SIMD, or no address space is left for a memory. */
export function isUnavailable(error: unknown): boolean {
  if (typeof WebAssembly === 'undefined') return true;
  return error instanceof WebAssembly.CompileError || error instanceof RangeError;
}

function wordColumns<Name extends string>(
  buffer: ArrayBuffer,
  addresses: Record<Name, number>,
  length: number,
): Record<Name, Int32Array> {
  const columns = {} as Record<Name, Int32Array>;
  for (const name in addresses) columns[name] = new Int32Array(buffer, addresses[name], length);
  return columns;
}

function rowColumns(buffer: ArrayBuffer): Kernel['rows'] {
  const words = { from: layout.EDGE_FROM, to: layout.EDGE_TO, start: layout.EDGE_START, end: layout.EDGE_END };
  return {
    ...wordColumns(buffer, words, layout.MAX_SCANNED),
    flags: new Uint8Array(buffer, layout.EDGE_FLAGS, layout.MAX_SCANNED),
    weight: new Float64Array(buffer, layout.EDGE_WEIGHT, layout.MAX_SCANNED),
  };
}

function mentionColumns(buffer: ArrayBuffer): Kernel['mentions'] {
  const words = { vertex: layout.MENTION_VERTEX, start: layout.MENTION_START, end: layout.MENTION_END };
  return {
    ...wordColumns(buffer, words, layout.MAX_MENTIONS),
    forms: new Uint8Array(buffer, layout.MENTION_FORM, layout.MAX_MENTIONS),
  };
}

function isNfc(text: string): boolean {
  return text.normalize('NFC') === text;
}

function classify(code: number): number {
  const character = String.fromCharCode(code);
  return (
    (/[\p{L}\p{N}\p{M}]/u.test(character) ? WORD : 0) |
    (/[\p{C}\p{Z}\ufffd]/u.test(character) ? 0 : TEXT) |
    (/[\p{M}\u1100-\u11ff]/u.test(character) || !isNfc(character) ? UNSTABLE : 0)
  );
}
