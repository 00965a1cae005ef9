import { WEIGHTED } from '../../document/edge-flags';
import type { Kernel } from '../../document/kernel';
import * as layout from '../../document/kernel-layout';
import { LIMITS } from '../../document/limits';
import type { GraphTables } from '../../document/tables';
import type { StoredText } from '../../text/stored-text';
import { TextWindow } from './text-window';

/**
 * Nearly all of a large file is single edges between simple names. The kernel reads those with no token or string
 * made, and leaves all else to the format's full parser. A property test holds the two to the same result.
 */
export abstract class EdgeScanner {
  /** The full parser reads a shorter text in the time that setting up the kernel takes. */
  static minLength = 8192;
  private readonly window: TextWindow;

  constructor(
    private readonly text: string | StoredText,
    protected readonly tables: GraphTables,
  ) {
    this.window = new TextWindow(text);
  }

  /** Reads for as long as the statements are simple, and returns the start of the first that is not. */
  readFrom(start: number): number {
    const { text, window, tables } = this;
    const store = text.length >= EdgeScanner.minLength ? tables.names.moveToKernel() : undefined;
    while (store && start < text.length) {
      // The full parser is left to meet a limit, as it says where.
      const room = Math.min(
        layout.MAX_SCANNED,
        LIMITS.edges - tables.edges.count,
        (LIMITS.vertices - store.count) >> 1,
      );
      if (room <= 0) break;
      const kernel = store.reserve(2 * room, layout.WINDOW_SIZE);
      window.moveTo(start, kernel.bytes);
      kernel.run.aim(window.place, window.limit, window.shift, room);
      const count = this.scan(kernel);
      store.count = kernel.run.nameCount();
      window.place = kernel.report[layout.PLACE];
      window.shift = kernel.report[layout.SHIFT];
      start = window.offset;
      if (count > 0) {
        this.takeEdges(kernel, count);
        this.takeMentions(kernel, 2 * count);
      }
      if (kernel.report[layout.IS_STUCK]) break;
    }
    return start;
  }

  /** Runs the format's scan, and returns how many edges it read. */
  protected abstract scan(kernel: Kernel): number;

  protected takeMentions({ bytes: { buffer } }: Kernel, count: number): void {
    const { mentions } = this.tables;
    const row = mentions.count;
    mentions.reserve((mentions.count += count));
    mentions.vertex.set(new Int32Array(buffer, layout.MENTION_VERTEX, count), row);
    mentions.start.set(new Int32Array(buffer, layout.MENTION_START, count), row);
    mentions.end.set(new Int32Array(buffer, layout.MENTION_END, count), row);
  }

  private takeEdges({ bytes: { buffer }, report }: Kernel, count: number): void {
    const { edges } = this.tables;
    const row = edges.count;
    edges.reserve((edges.count += count));
    edges.from.set(new Int32Array(buffer, layout.EDGE_FROM, count), row);
    edges.to.set(new Int32Array(buffer, layout.EDGE_TO, count), row);
    edges.start.set(new Int32Array(buffer, layout.EDGE_START, count), row);
    edges.end.set(new Int32Array(buffer, layout.EDGE_END, count), row);
    edges.flags.set(new Uint8Array(buffer, layout.EDGE_FLAGS, count), row);
    if (report[layout.FLAGS_IN_USE] & WEIGHTED)
      edges.weight.set(new Float64Array(buffer, layout.EDGE_WEIGHT, count), row);
  }
}
