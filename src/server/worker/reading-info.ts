import type { GraphDocument } from '../../document/document';
import { edgeKindsOf } from '../../document/packages';
import { formatNamed } from '../../formats/catalog';
import type { ReadChoices } from '../../formats/options';
import type { ReadingInfo } from '../../protocol/panel';

const MAX_NOTES = 20;
/** The attributes that options can name are looked for among this many sets of them. */
const MAX_SAMPLED_SETS = 2000;
const MAX_SUGGESTIONS = 50;

type Key = keyof ReadChoices;

/** How a document was read, and which options could change that. */
export function readingInfo(document: GraphDocument): ReadingInfo {
  const { format, settings, parts, graph } = document;
  const kinds = edgeKindsOf(document).slice(0, MAX_SUGGESTIONS);
  const inner = parts.block?.format ?? format;
  const { columnNames, sheetNames } = parts;
  const isTable = columnNames !== undefined;
  const applies: { [Each in Key]?: boolean } = {
    columns: inner === 'digraph',
    asDrawn: inner === 'dot',
    sourceColumn: isTable,
    targetColumn: isTable,
    block: format === 'markdown',
    sheet: sheetNames !== undefined,
    weight: !parts.packages,
    omit: kinds.length > 0,
  };
  const columns = columnNames && [...new Set(columnNames)].filter(Boolean).slice(0, MAX_SUGGESTIONS);
  const fixed: Key[] = [];
  if (!settings.directed && !parts.options?.undirected) fixed.push('undirected');
  if (settings.dependsOn && !parts.options?.dependsOn) fixed.push('dependsOn');
  return {
    formatTitle: formatNamed(format)?.title ?? format,
    directed: settings.directed,
    dependsOn: settings.dependsOn,
    weighted: graph.weights !== undefined,
    weightKey: parts.weightKey,
    fixed,
    unused: (Object.keys(applies) as Key[]).filter((key) => !applies[key]),
    suggestions: {
      sourceColumn: columns,
      targetColumn: columns,
      weight: columns ?? weightKeys(document),
      sheet: sheetNames,
      omit: kinds,
    },
    notes: parts.notes?.slice(0, MAX_NOTES) ?? [],
  };
}

/** The attributes of edges that hold numbers. */
function weightKeys(document: GraphDocument): string[] {
  const { tables, parts } = document;
  const keys = new Set([parts.weightKey ?? [], parts.options?.weight ?? []].flat());
  for (let set = 1; set < Math.min(MAX_SAMPLED_SETS, tables.attributeSets.count); set++) {
    for (const [key, value] of tables.attributeSets.get(set)) {
      if (value !== '' && Number.isFinite(Number(value))) keys.add(key);
    }
  }
  return [...keys].sort().slice(0, MAX_SUGGESTIONS);
}
