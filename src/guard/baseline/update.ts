import type { GraphDocument } from '../../document/document';
import type { SeveritySettings } from '../config/config';
import { guardOf, type Policy } from '../policy';
import { knownEdges, type KnownEdges } from './file';

/** `update` records all that is wrong today. `prune` only drops what no longer is. */
export type BaselineChange = 'update' | 'prune';

/** What the baseline is to list for a document. Problems that are turned off need no entry. */
export function changedKnownEdges(
  document: GraphDocument,
  policy: Policy,
  severity: SeveritySettings,
  change: BaselineChange,
): KnownEdges {
  const guard = guardOf(document, policy);
  if (change === 'prune') return guard.splitBaseline().used;
  const current = guard.currentEdges();
  return knownEdges((kind) =>
    severity[kind === 'cycles' ? 'cycle' : 'forbidden-edge'] === 'off' ? [] : current[kind],
  );
}
