import type { GraphTables } from '../../document/tables';

/** `7`, `N12`, `node_3`, `Node0x55d0c8`, yEd's `n0::n1`, a hash or a UUID. The stem is what is left of the number. */
const GENERATED =
  /^(?:([A-Za-z_]{0,12}?)-?(?:\d+(?:\.0)?|0x[\da-f]+)(?:::n\d+)*|[\da-f]{7,}|[\da-f]{8}(?:-[\da-f]+){4})$/i;
/** What Terraform puts around a resource's address. */
const DECORATED = /^(?:\d+_|\[\w+\] )/;
const SAMPLE_SIZE = 1000;

export function isGeneratedId(id: string): boolean {
  return GENERATED.test(id);
}

/** The vertices that a fresh reading would sample. */
export function firstMentioned({ mentions }: GraphTables): Set<number> {
  const first = new Set<number>();
  for (let row = 0; row < mentions.count && first.size < SAMPLE_SIZE; row++) first.add(mentions.vertex[row]);
  return first;
}

/**
 * Whether the names are ids that a tool made up: most are numbered alike, and the attribute `key` tells them apart. The
 * `sample` is the lowest numbers, unless it is given.
 */
export function hasOpaqueNames(
  { names, descriptions }: GraphTables,
  key = 'label',
  sample?: ReadonlySet<number>,
): boolean {
  if (!descriptions.sets.knows(key)) return false;
  const sampled = sample?.size ?? Math.min(names.count, SAMPLE_SIZE);
  const labelsByStem = new Map<string, Set<string>>();
  // With a sample, each vertex has one row, in the order of the text.
  const rows = Math.min(descriptions.count, sample?.size ?? Infinity);
  for (let row = 0; row < rows; row++) {
    const vertex = descriptions.vertex[row];
    const label =
      (sample ? sample.has(vertex) : vertex < sampled) && descriptions.sets.value(descriptions.set[row], key);
    const stem = label ? stemOf(names.get(vertex), label) : undefined;
    if (stem !== undefined) labelsByStem.set(stem, (labelsByStem.get(stem) ?? new Set<string>()).add(label as string));
  }
  return [...labelsByStem.values()].some((labels) => labels.size > sampled / 2);
}

/** What a made-up name shares with the others of its tool. Nothing for a name that a person may have chosen. */
function stemOf(name: string, label: string): string | undefined {
  if (name === label) return undefined;
  const match = GENERATED.exec(name);
  if (match) return match[1] ?? '';
  return DECORATED.test(name) && name.includes(label) ? '[]' : undefined;
}

/** igraph and Cytoscape number the vertices, and keep what people call them in `name`. That becomes the label. */
export function labelByName(tables: GraphTables, sample?: ReadonlySet<number>): void {
  const { count, set, sets } = tables.descriptions;
  if (count === 0 || hasOpaqueNames(tables, 'label', sample)) return;
  const key = ['name', 'Name', 'shared_name', 'shared name'].find((each) => hasOpaqueNames(tables, each, sample));
  if (key === undefined) return;
  for (let row = 0; row < count; row++) {
    const name = sets.value(set[row], key);
    if (!name || sets.value(set[row], 'label') !== undefined) continue;
    sets.putSet(set[row]);
    sets.put(sets.field('label'), name);
    set[row] = sets.finish();
  }
}
