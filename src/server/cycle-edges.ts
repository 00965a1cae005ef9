import { quietCycleEdges } from '../features/diagnostics/cycle';
import { CYCLE_EDGES, type CycleEdgesParams, type CycleEdgesResult } from '../protocol/server';
import type { ServerContext } from './context';

/** Far more than a screen holds. */
const MAX_MARKS = 3_000;

export function registerCycleEdges(context: ServerContext): void {
  context.connection.onRequest(CYCLE_EDGES, ({ uri, ranges }: CycleEdgesParams): CycleEdgesResult | null => {
    const document = context.documents.get(uri);
    if (!document) return null;
    const { model, version, checked } = document;
    if (!checked || context.settingsOf(uri).severity.cycle === 'off') return { version, ranges: [] };
    const spans = ranges.flatMap(({ start, end }) =>
      quietCycleEdges(model, { start: model.text.offsetAt(start), end: model.text.offsetAt(end) }, MAX_MARKS),
    );
    return { version, ranges: spans.map((span) => model.text.rangeOf(span)) };
  });
}
