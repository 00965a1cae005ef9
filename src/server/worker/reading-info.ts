import type { GraphDocument } from '../../document/document';
import { formatNamed } from '../../formats/catalog';
import type { ReadChoices } from '../../formats/options';
import type { ReadingInfo } from '../../protocol/panel';

const MAX_NOTES = 20;
/** The attributes that options can name are looked for among this many edges. */
const MAX_SAMPLED_EDGES = 20_000;
const MAX_SUGGESTIONS = 50;

type Key = keyof ReadChoices;

/** How a document was read, and which options could change that. */
export function readingInfo(document: GraphDocument): ReadingInfo {
  const { format, settings, parts, graph } = document;
  const { numericKeys, kinds } = sampleEdges(document);
  const isTable = format === 'csv' || format === 'markdown';
  const applies: { [Each in Key]?: boolean } = {
    columns: format === 'digraph',
    asDrawn: format === 'dot',
    sourceColumn: isTable,
    targetColumn: isTable,
    block: format === 'markdown',
    sheet: false,
    omit: kinds.length > 0,
  };
  const fixed: Key[] = [];
  if (parts.settings?.directed === false) fixed.push('undirected');
  if (parts.settings?.dependsOn) fixed.push('dependsOn');
  return {
    formatTitle: formatNamed(format)?.title ?? format,
    directed: settings.directed,
    dependsOn: settings.dependsOn,
    weighted: graph.weights !== undefined,
    fixed,
    unused: (Object.keys(applies) as Key[]).filter((key) => !applies[key]),
    suggestions: { weight: numericKeys, omit: kinds },
    notes: parts.notes?.slice(0, MAX_NOTES) ?? [],
  };
}

function sampleEdges(document: GraphDocument): { numericKeys: string[]; kinds: string[] } {
  const [numericKeys, kinds] = [new Set<string>(), new Set(document.parts.options?.omit)];
  for (let edge = 0; edge < Math.min(MAX_SAMPLED_EDGES, document.graph.edgeCount); edge++) {
    for (const [key, value] of document.edgeAttributes(edge)) {
      if (key === 'kind') kinds.add(value);
      else if (value !== '' && Number.isFinite(Number(value))) numericKeys.add(key);
    }
  }
  return {
    numericKeys: [...numericKeys].slice(0, MAX_SUGGESTIONS),
    kinds: [...kinds].sort().slice(0, MAX_SUGGESTIONS),
  };
}
