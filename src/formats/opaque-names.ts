import type { GraphTables } from '../document/tables';

/** `7`, `N12`, `node_3`, `Node0x55d0c8`, yEd's `n0::n1`, a hash or a UUID. The stem is what is left of the number. */
const GENERATED = /^(?:([A-Za-z_]{0,12}?)-?(?:\d+|0x[\da-f]+)(?:::n\d+)*|[\da-f]{7,}|[\da-f]{8}(?:-[\da-f]+){4})$/i;
const SAMPLE_SIZE = 1000;

/** Whether the names are ids that a tool made up: most are numbered alike, and have labels that tell them apart. */
export function hasOpaqueNames({ names, vertexAttributes }: GraphTables): boolean {
  const sampled = Math.min(names.count, SAMPLE_SIZE);
  const labelsByStem = new Map<string, Set<string>>();
  for (const { vertex, attributes } of vertexAttributes) {
    const label = vertex < sampled && attributes.get('label');
    const match = label && label !== names.get(vertex) && GENERATED.exec(names.get(vertex));
    if (!match) continue;
    const stem = match[1] ?? '';
    labelsByStem.set(stem, (labelsByStem.get(stem) ?? new Set<string>()).add(label));
  }
  return [...labelsByStem.values()].some((labels) => labels.size > sampled / 2);
}
