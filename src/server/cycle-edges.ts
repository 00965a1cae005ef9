import { quietCycleEdges } from '../features/diagnostics/cycle';
import type { ServerContext } from './context';
import { CYCLE_EDGES, type CycleEdgesParams, type CycleEdgesResult } from './protocol';

/** Far more than a screen holds. */
const MOST_MARKS = 3_000;

export function registerCycleEdges(context: ServerContext): void {
  context.connection.onRequest(CYCLE_EDGES, ({ uri, ranges }: CycleEdgesParams): CycleEdgesResult | null => {
    const document = context.documents.get(uri);
    if (!document) return null;
    const { live, version, checked } = document;
    if (!checked || context.settingsOf(uri).severity.cycle === 'off') return { version, ranges: [] };
    const spans = ranges.flatMap(({ start, end }) =>
      quietCycleEdges(live, { start: live.text.offsetAt(start), end: live.text.offsetAt(end) }, MOST_MARKS),
    );
    return { version, ranges: spans.map((span) => live.text.rangeOf(span)) };
  });
}
