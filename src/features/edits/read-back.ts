import { countInto } from '../../core/adjacency';
import { indices } from '../../core/indices';
import { pairKey } from '../../core/pair-key';
import type { AttributeSets } from '../../document/attribute-sets';
import type { Attributes } from '../../document/attributes';
import type { GraphDocument } from '../../document/document';
import { WEIGHTED } from '../../document/edge-flags';
import { EdgeTable } from '../../document/edge-table';
import { readGraph, type ReadFormat } from '../../codec';
import { UnsafeEdit, type Editor } from '../../format-kit/editing/editor';
import { editedView, type Edit } from '../../text/edit';
import { shownName } from '../../text/wording';

/** What an edit is meant to do to a graph, in the numbers of the document before it. */
export interface Intent {
  readonly removedRows?: ReadonlySet<number>;
  readonly removedArrowless?: ReadonlySet<number>;
  readonly newEdges?: readonly (readonly [number, number])[];
  readonly addsVertex?: boolean;
  readonly removedVertex?: number;
  readonly renamedVertex?: number;
  readonly relabelledVertex?: number;
  /** Of the vertex that is added or renamed, or the new label. */
  readonly name?: string;
}

/**
 * Reads the text as the edits would leave it, and throws `UnsafeEdit` unless the graph differs by just the intent. In
 * DOT, Mermaid and CSV one statement can change what others mean, in more ways than an editor can foresee.
 */
export function readBack(before: GraphDocument, editor: Editor, edits: readonly Edit[], intent: Intent): void {
  const { format, parts, traits } = before;
  const { incremental } = parts;
  const patched = incremental && 'tryOut' in incremental ? incremental.tryOut(before, edits) : undefined;
  const edited = editedView(parts.source, edits);
  const after = patched ?? readGraph(edited.slice(0, edited.length), { ...parts.options, from: format as ReadFormat });
  const hasTurned = after.settings.directed !== before.settings.directed && after.tables.edges.count > 0;
  if (hasTurned && traits.arrowless)
    throw new UnsafeEdit('Without its last arrow the graph would be undirected. Edit the text by hand.');
  if (after.hasErrors || hasTurned) throw unsafe('how the rest of the file is read');
  const numbers = matchVertices(before, after, editor, intent, after === patched);
  const none = new EdgeTable(0);
  compareEdges([before, before.tables.edges], [after, after.tables.edges], numbers, intent);
  const ofLinks = { ...intent, removedRows: intent.removedArrowless, newEdges: [] };
  compareEdges([before, traits.arrowless ?? none], [after, after.traits.arrowless ?? none], numbers, ofLinks);
}

function unsafe(what: string): UnsafeEdit {
  return new UnsafeEdit(`This edit would also change ${what}, so it is not made. Edit the text by hand.`);
}

/** Not 0 for each vertex that the text has. Where edits are followed, a name that has left the text is still numbered. */
function presentIn({ names, tables }: GraphDocument, isPatched: boolean): { flags: Int32Array; count: number } {
  const flags = new Int32Array(names.count).fill(isPatched ? 0 : 1);
  if (isPatched) countInto(flags, tables.mentions.vertex.subarray(0, tables.mentions.count));
  let { count } = names;
  for (let vertex = -1; (vertex = flags.indexOf(0, vertex + 1)) >= 0;) count--;
  return { flags, count };
}

/** For each vertex after the edit, its number before it, or -1 for the new one. */
function matchVertices(
  before: GraphDocument,
  after: GraphDocument,
  { ids }: Editor,
  intent: Intent,
  keepsNumbers: boolean,
): Int32Array {
  const { addsVertex, removedVertex, relabelledVertex, name } = intent;
  // With ids, a text and a name are one thing.
  const renamedVertex = intent.renamedVertex ?? (ids && relabelledVertex) ?? -1;
  const growth = addsVertex ? 1 : removedVertex === undefined ? 0 : -1;
  const [had, has] = [presentIn(before, before.parts.incremental !== undefined), presentIn(after, keepsNumbers)];
  if (has.count !== had.count + growth) throw unsafe('which vertices there are');
  const known = ids && new Map(ids.of(before).map((id, vertex) => [id, vertex]));
  const newIds = ids?.of(after);
  // With ids, a text is the name only while it is unique, so the text that is drawn is compared in place of both.
  const textOf = (document: GraphDocument, vertex: number): string =>
    (ids && document.vertexAttributes(vertex).get('label')) || document.name(vertex);
  // The members of a subgraph that links lead to have its text as their group.
  const renamedGroup = ids && renamedVertex >= 0 ? textOf(before, renamedVertex) : undefined;
  const [oldSets, newSets] = [before.vertexSets, after.vertexSets];
  const alikeSets = new Set<number>();
  const isAlike = (old: number, vertex: number): boolean => {
    if (keepsNumbers && oldSets[old] === newSets[vertex]) return true;
    if (ids && textOf(before, old) !== textOf(after, vertex)) return false;
    const pair = pairKey(oldSets[old], newSets[vertex]);
    if (alikeSets.has(pair)) return true;
    const [was, is] = [before.vertexAttributes(old), after.vertexAttributes(vertex)];
    const ignored = ids
      ? ['label', ...(renamedGroup !== undefined && was.get('group') === renamedGroup ? ['group'] : [])]
      : [];
    if (spelled(was, ignored) === spelled(is, ignored)) alikeSets.add(pair);
    return alikeSets.has(pair);
  };

  let unmatched = addsVertex || renamedVertex >= 0 ? 1 : 0;
  return new Int32Array(after.names.count).map((_, vertex) => {
    if (!has.flags[vertex]) return -1;
    const old = keepsNumbers
      ? vertex
      : known
        ? (known.get(newIds![vertex]) ?? -1)
        : before.names.find(after.name(vertex));
    if (!had.flags[old] || old === renamedVertex) {
      const isNamed =
        name === undefined ||
        [after.name(vertex), textOf(after, vertex)].some((each) => each.normalize() === name.normalize());
      if (!isNamed) throw new UnsafeEdit(`This format cannot hold the name ${shownName(name)}.`);
      if (--unmatched < 0) throw unsafe('which vertices there are');
      return renamedVertex;
    }
    if (old === removedVertex) throw unsafe('which vertices there are');
    if (old === relabelledVertex) {
      const label = after.vertexAttributes(vertex).get('label') ?? after.name(vertex);
      if (label !== name) throw new UnsafeEdit(`This label cannot hold ${shownName(name!)}. Edit it in the text.`);
    } else if (!isAlike(old, vertex)) throw unsafe(`the vertex ${shownName(before.name(old))}`);
    return old;
  });
}

type Edges = readonly [GraphDocument, EdgeTable];

function compareEdges([before, old]: Edges, [after, fresh]: Edges, numbers: Int32Array, intent: Intent): void {
  const { removedRows = [], newEdges = [], removedVertex = -1, renamedVertex } = intent;
  const pairOf = (from: number, to: number): number =>
    before.settings.directed || from < to ? pairKey(from, to) : pairKey(to, from);
  const newPairs = new Set(newEdges.map(([from, to]) => pairOf(from, to)));
  const missing = new Set(newPairs);
  const surplus = new Map<string, number>();
  const count = (
    { tables }: GraphDocument,
    edges: EdgeTable,
    row: number,
    from: number,
    to: number,
    by: number,
  ): void => {
    // A label can hold the names of its edge's ends.
    const isRenamed = from === renamedVertex || to === renamedVertex;
    const attributes = isRenamed ? '' : spelled(tables.attributeSets.get(edges.attributes[row]));
    const key = `${pairOf(from, to)} ${edges.has(row, WEIGHTED) ? edges.weight[row] : ''} ${attributes}`;
    const total = (surplus.get(key) ?? 0) + by;
    if (total === 0) surplus.delete(key);
    else surplus.set(key, total);
  };

  // The rows that the edit is about are passed over. Of the others, those that are alike in step need no counting.
  const isPassed = new Uint8Array(old.count);
  for (const row of removedRows) isPassed[row] = 1;
  if (removedVertex >= 0 || newPairs.size > 0) {
    const isEnd = new Uint8Array(before.names.count);
    for (const end of newEdges.flat()) isEnd[end] = 1;
    for (let row = 0; row < old.count; row++) {
      const from = old.from[row];
      const to = old.to[row];
      if (from === removedVertex || to === removedVertex || (isEnd[from] && newPairs.has(pairOf(from, to))))
        isPassed[row] = 1;
    }
  }
  const sets = matchSets(before.tables.attributeSets, after.tables.attributeSets);
  for (let was = 0, is = 0; was < old.count || is < fresh.count;) {
    const alike = countAlike(old, was, fresh, is, { numbers, sets, isPassed });
    [was, is] = [was + alike, is + alike];
    const [from, to] = is < fresh.count ? [numbers[fresh.from[is]], numbers[fresh.to[is]]] : [];
    if (isPassed[was]) {
      was++;
    } else if (from !== undefined && newPairs.has(pairOf(from, to!))) {
      missing.delete(pairOf(from, to!));
      is++;
    } else {
      if (was < old.count) count(before, old, was, old.from[was], old.to[was++], -1);
      if (from !== undefined) count(after, fresh, is++, from, to!, 1);
    }
  }
  if (surplus.size > 0 || missing.size > 0) throw unsafe('other edges');
}

/** For each set of edge attributes after the edit, the number of an equal one before it, or -1. */
function matchSets(old: AttributeSets, fresh: AttributeSets): Int32Array {
  if (old === fresh) return indices(fresh.count);
  const known = new Map(Array.from(indices(old.count), (set) => [spelled(old.get(set)), set]));
  return indices(fresh.count).map((set) => known.get(spelled(fresh.get(set))) ?? -1);
}

/** How many rows from `was` and from `is` on are the same edges. */
function countAlike(
  old: EdgeTable,
  was: number,
  fresh: EdgeTable,
  is: number,
  { numbers, sets, isPassed }: { numbers: Int32Array; sets: Int32Array; isPassed: Uint8Array },
): number {
  const { from, to, attributes, flags, weight } = old;
  const { from: tails, to: heads, attributes: newSets, flags: newFlags, weight: newWeight } = fresh;
  const end = was + Math.min(old.count - was, fresh.count - is);
  let row = was;
  for (; row < end && isPassed[row] === 0; row++, is++) {
    if (from[row] !== numbers[tails[is]] || to[row] !== numbers[heads[is]] || attributes[row] !== sets[newSets[is]])
      break;
    if (flags[row] !== newFlags[is] || weight[row] !== newWeight[is]) break;
  }
  return row - was;
}

function spelled(attributes: Attributes, ignored: readonly string[] = []): string {
  const entries = attributes.size > 0 ? [...attributes].filter(([key]) => !ignored.includes(key)) : [];
  return entries.length > 0 ? JSON.stringify(entries.sort()) : '';
}
