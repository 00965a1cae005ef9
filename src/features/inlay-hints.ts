import type { GraphDocument } from '../document/document';
import type { Span } from '../text/span';
import { formatCount } from '../text/wording';
import { mayBeHome } from './mentions';
import { Stages } from './stages';

const MAX_HINTS = 1_000;

export interface StageHint {
  readonly offset: number;
  readonly label: string;
}

/** The stage of each vertex that is declared, or else first named, within `span`. */
export function stageHints(document: GraphDocument, span: Span): StageHint[] {
  const { mentions } = document.tables;
  if (!document.settings.directed) return [];
  const stages = new Stages(document);
  const isHome = mayBeHome(document);
  const isPlaced = new Uint8Array(document.index.graph.vertexCount);
  const hints: StageHint[] = [];
  for (let row = 0; row < mentions.count && mentions.start[row] <= span.end && hints.length < MAX_HINTS; row++) {
    const vertex = mentions.vertex[row];
    if (isPlaced[vertex] || !isHome(row)) continue;
    isPlaced[vertex] = 1;
    const offset = mentions.end[row];
    if (offset >= span.start && offset <= span.end)
      hints.push({ offset, label: `stage ${formatCount(stages.of(vertex))}` });
  }
  return hints;
}
