import { TEXT, UNSTABLE, WORD } from '../text/character-kinds';
import { parseDecimal } from '../text/numbers';
import { utf8Text } from '../text/utf8';
import { BATCH_SIZE, NAME_OFFSETS, REPORT, REPORT_WORDS } from './kernel-layout';

/** What src/wasm exports, and explains. Each `start` and `end` is an address. */
export interface KernelFunctions {
  attach(slots: number, arena: number, nameCount: number): void;
  nameCount(): number;
  addName(start: number, end: number): number;
  findName(start: number, end: number): number;
  joinNames(count: number): number;
  aim(start: number, end: number, shift: number, maxEdges: number): void;
  scanDigraph(isAdjacency: boolean): number;
  scanDot(directed: boolean): number;
  scanCsv(separator: number, width: number, source: number, target: number, weight: number, header: number): number;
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
  /** Where each name starts in `arena`. */
  readonly offsets: Int32Array;
  readonly arena: Uint8Array;
  /** Set by a scan whose format has such statements. `offset` is where the bytes start in the text. */
  isReserved: ((start: number, end: number, offset: number) => boolean) | undefined;

  /** It takes over all that `earlier` holds. Throws where `isUnavailable` says so. */
  constructor(nameCapacity: number, byteCapacity: number, earlier?: Kernel) {
    const slots = PAGE_SIZE * Math.ceil((NAME_OFFSETS + 4 * (nameCapacity + 1)) / PAGE_SIZE);
    const arena = slots + 4 * 2 ** Math.ceil(Math.log2(2 * (nameCapacity + BATCH_SIZE)));
    const pages = Math.ceil((arena + byteCapacity) / PAGE_SIZE);
    const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
    const bytes = (this.bytes = new Uint8Array(memory.buffer));
    this.report = new Int32Array(memory.buffer, REPORT, REPORT_WORDS);
    this.offsets = new Int32Array(memory.buffer, NAME_OFFSETS, nameCapacity + 1);
    this.arena = bytes.subarray(arena);

    const host = {
      classify,
      isNfc: (start: number, end: number) => isNfc(utf8Text(bytes, start, end)),
      parseDecimal: (start: number, end: number) => parseDecimal(utf8Text(bytes, start, end)),
      isReserved: (start: number, end: number, offset: number) => this.isReserved!(start, end, offset),
    };
    compiled ??= new WebAssembly.Module(binary());
    this.run = new WebAssembly.Instance(compiled, { env: { memory }, host }).exports as unknown as KernelFunctions;

    const count = earlier?.run.nameCount() ?? 0;
    if (earlier) {
      bytes.set(earlier.bytes.subarray(REPORT, NAME_OFFSETS + 4 * (count + 1)), REPORT);
      this.arena.set(earlier.arena.subarray(0, earlier.offsets[count]));
    }
    this.run.attach(slots, arena, count);
  }
}

/** There is no WebAssembly, or it is forbidden, or it has no SIMD, or no address space is left for a memory. */
export function isUnavailable(error: unknown): boolean {
  if (typeof WebAssembly === 'undefined') return true;
  return error instanceof WebAssembly.CompileError || error instanceof RangeError;
}

function binary(): Uint8Array<ArrayBuffer> {
  // The build writes this file. It is required so that no type check needs it.
  // eslint-disable-next-line @typescript-eslint/no-require-imports, no-restricted-globals
  const text = atob(require('./kernel.json') as string);
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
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
