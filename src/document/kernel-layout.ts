// Where the kernel and its callers find things in its memory. Both are compiled with this file, so it holds only
// constants. Each address is that of the part before, and that part's size.

/** The bytes of text that are scanned at a time. */
export const WINDOW_SIZE = 1 << 18;
/** The kernel reads and writes 16 bytes at a time, so this many must be free after a text or a name. */
export const OVERRUN = 32;
/** The most edges that one scan gives. */
export const MAX_SCANNED = 4096;
export const MAX_MENTIONS = 2 * MAX_SCANNED;

/** The compiler keeps its own data below this. */
export const REPORT = 4096;
export const WINDOW = REPORT + 64;

// The columns of the edges that were scanned.
export const EDGE_FROM = WINDOW + WINDOW_SIZE + 2 * OVERRUN;
export const EDGE_TO = EDGE_FROM + 4 * MAX_SCANNED;
export const EDGE_START = EDGE_TO + 4 * MAX_SCANNED;
export const EDGE_END = EDGE_START + 4 * MAX_SCANNED;
export const EDGE_WEIGHT = EDGE_END + 4 * MAX_SCANNED;
export const EDGE_FLAGS = EDGE_WEIGHT + 8 * MAX_SCANNED;

// The columns of their names, two to an edge.
export const MENTION_VERTEX = EDGE_FLAGS + MAX_SCANNED;
export const MENTION_START = MENTION_VERTEX + 4 * MAX_MENTIONS;
export const MENTION_END = MENTION_START + 4 * MAX_MENTIONS;
/** 1 for a name in quotes. */
export const MENTION_QUOTED = MENTION_END + 4 * MAX_MENTIONS;

/** What only the kernel uses. */
export const CHARACTER_KINDS = MENTION_QUOTED + MAX_MENTIONS;
export const BATCH = CHARACTER_KINDS + 0x10000;
export const BATCH_SIZE = 256;

/**
 * From here on are the parts whose size depends on the text: the names' offsets, the hash table, and the names' bytes.
 * The word before the offsets stays 0, and is read for the vertex -1.
 */
export const NAME_OFFSETS = BATCH + 5 * 4 * BATCH_SIZE + 64;

// The words of the report on a scan.
/** The address at which it ended. */
export const PLACE = 0;
/** What turns that address into an offset in the text. */
export const SHIFT = 1;
/** 1 if it ended at a statement that is not simple. */
export const IS_STUCK = 2;
/** The flags that any edge has. */
export const FLAGS_IN_USE = 3;
export const QUOTED_NAMES = 4;
/** The tally of the plain lines of `.digraph`. */
export const TWO_FIELDS = 5;
export const THREE_FIELDS = 6;
export const NOT_ALL_WHOLE = 7;
export const REPORT_WORDS = 8;
