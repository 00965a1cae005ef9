import { GraphDocument } from '../../document/document';
import type { EdgeTable } from '../../document/edge-table';
import { LIMITS } from '../../document/limits';
import { MAX_PATCHES, MAX_STALE_NAMES, Patch } from '../../document/live/patch';
import type { NameTable } from '../../document/name-table';
import type { Replacement, StatementReader } from '../../document/parts';
import type { GraphTables } from '../../document/tables';
import { DETECTION_LENGTH, type Input } from '../../format-kit/format';
import { finishReading, importer, reportLostCharacter } from '../../format-kit/reading/importer';
import { firstMentioned } from '../../format-kit/reading/opaque-names';
import { Reading } from '../../format-kit/reading/reading';
import { mayBeWrapped } from '../../format-kit/reading/wrapping';
import { editedView, type Edit, type Sliceable } from '../../text/edit';
import type { TextBuffer } from '../../text/text-buffer';
import type { Change, Outline } from './excerpt';
import { interpret, readDot, WEIGHT_CANDIDATES } from './read';
import { parseWritten, reread, type Written } from './reread';
import { hasReplacedVertices } from './vertices';

/** Past one edit for so many statements, or this many in a short text, the scan of the whole text is quicker. */
const SPARSE_EDITS = 100;

/** As `readDot`, and keeps what it takes to follow edits. */
export function readLiveDot(input: Input): GraphDocument {
  if (input.options.weight !== undefined || input.options.block !== undefined) return readDot(input);
  let written: Written | undefined;
  const document = importer((reading) => {
    const parsed = parseWritten(reading);
    written = parsed && { ...parsed, tables: copyOf(parsed.tables) };
    interpret(reading);
  }, WEIGHT_CANDIDATES)(input);
  const { tables, parts } = document;
  if (!written || tables.stopped || hasReplacedVertices(tables)) return document;
  return new GraphDocument({ ...parts, incremental: new IncrementalDot(written) });
}

/** The statements of a document whose edits are followed. */
export function outlineOf({
  parts: { incremental },
  tables,
}: GraphDocument): (Outline & Pick<Written, 'mayRepeatEdges'>) | undefined {
  return incremental instanceof IncrementalDot ? { ...incremental.written, mentions: tables.mentions } : undefined;
}

/**
 * Follows edits to a DOT text by parsing only the statements that they touch. What depends on the graph as a whole,
 * such as whether labels are weights, is then worked out again from the tables.
 */
class IncrementalDot implements StatementReader {
  constructor(
    readonly written: Written,
    private readonly maxInterned = 2 * written.tables.internedCount + MAX_STALE_NAMES,
    /** Earlier tables, whose memory the next reading takes. */
    private readonly spent: { written?: Written; edges?: EdgeTable } = {},
  ) {}

  catchUp(before: GraphDocument, replacements: readonly Replacement[], text: TextBuffer): GraphDocument | undefined {
    const { tables } = before;
    const read = this.read(before, replacements, text, tables.names, (written) =>
      copyOf(written, this.spent.edges, true),
    );
    if (!read || read.changes.length > MAX_PATCHES || tables.internedCount > this.maxInterned) return undefined;
    const { parts, tables: fresh } = read.document;
    if (read.document.settings.directed !== before.settings.directed) return undefined;

    const index = before.hasIndex ? before.index : undefined;
    for (const change of read.changes.toReversed()) {
      const patch = patchOf(tables, fresh, change);
      if (index) index.apply(patch);
      else patch.applyToTables();
    }
    // An edit can change edges elsewhere, as when it leaves no written weight and the labels become weights.
    if (!tables.edges.equals(fresh.edges)) return undefined;
    [tables.descriptions, tables.problems] = [fresh.descriptions, fresh.problems];
    const incremental = new IncrementalDot(read.written, this.maxInterned, {
      written: this.written,
      edges: fresh.edges,
    });
    return new GraphDocument({ ...parts, source: text, tables, incremental, index });
  }

  tryOut(before: GraphDocument, edits: readonly Edit[]): GraphDocument | undefined {
    if (edits.length > Math.max(SPARSE_EDITS, this.written.statements.count / SPARSE_EDITS)) return undefined;
    const replacements = edits.map(({ start, end, text }) => ({ start, end, length: text.length }));
    const read = this.read(before, replacements, editedView(before.parts.source, edits), before.names.fork());
    this.spent.written = read?.written;
    return read?.document;
  }

  private read(
    { format, parts: { options = {} }, tables: { problems } }: GraphDocument,
    replacements: readonly Replacement[],
    text: Sliceable,
    names: NameTable,
    /** The tables that `interpret` may change. */
    toInterpret = (written: GraphTables): GraphTables => written,
  ): { document: GraphDocument; written: Written; changes: Change[] } | undefined {
    const spent = this.spent.written;
    this.spent.written = undefined;
    const result = reread(this.written, replacements, text, { options, names, spent });
    if (!result) return undefined;
    const head = text.slice(0, Math.min(text.length, 2 * DETECTION_LENGTH));
    const changed = result.changes.map(({ fresh }) => text.slice(fresh.start, fresh.end)).join('');
    if (head.search(/\S/) >= DETECTION_LENGTH || mayBeWrapped(head) || mayBeWrapped(changed)) return undefined;
    const { tables, directed } = result.written;
    if (tables.edges.count > LIMITS.edges || names.count > LIMITS.vertices) return undefined;
    // Few graphs have anything looked up in their whole text, so this string is seldom put together.
    const reading = new Reading(text.slice(0, text.length), options, '', toInterpret(tables));
    reading.directed = directed;
    reading.sample = firstMentioned(tables);
    reading.tables.readWithinLimits(() => interpret(reading, head));
    if (reading.tables.stopped || hasReplacedVertices(reading.tables)) return undefined;
    if (changed.includes('\ufffd') || problems.some(({ code }) => code === 'bad-encoding'))
      reportLostCharacter(reading);
    return { ...result, document: finishReading(reading, format, WEIGHT_CANDIDATES) };
  }
}

/** `interpret` changes no mention, so only tables that will be patched need their own. */
function copyOf(tables: GraphTables, spentEdges?: EdgeTable, sharesMentions = false): GraphTables {
  const copy = tables.sibling(0);
  if (sharesMentions) Object.assign(copy.mentions, tables.mentions);
  else copy.mentions.append(tables.mentions);
  copy.edges.recycle(spentEdges);
  copy.edges.append(tables.edges);
  copy.descriptions.append(tables.descriptions);
  copy.problems = [...tables.problems];
  return copy;
}

function patchOf(tables: GraphTables, after: GraphTables, { old, fresh }: Change): Patch {
  const rows = tables.sibling(0);
  rows.mentions.append(after.mentions, ...after.mentions.rowsIn(fresh), -fresh.start);
  rows.edges.append(after.edges, ...after.edges.rowsIn(fresh), -fresh.start);
  return new Patch(tables, old, rows, fresh.end - fresh.start);
}
