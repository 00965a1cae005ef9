import { commands, Location, Position, Uri, type Disposable } from 'vscode';
import type { LensTarget } from '../protocol/lenses';
import { SHOW_EDGES_COMMAND, VERTEX_EDGES, type VertexEdgesResult } from '../protocol/server';
import type { Position as PlainPosition } from '../text/text-buffer';
import { formatCount, shownName } from '../text/wording';
import type { ServerLink } from './client';
import { showNotice } from './messages';
import { toRange } from './ranges';

/** What a click on a degree lens does: it lists the vertex's edges in a peek view. */
export function registerShowEdges(link: ServerLink): Disposable {
  return commands.registerCommand(
    SHOW_EDGES_COMMAND,
    async (uri: string, vertex: string, at: PlainPosition, target?: LensTarget) => {
      const { ranges, total } = await link.request<VertexEdgesResult>(VERTEX_EDGES, { uri, vertex, ...target });
      if (total === 0) return showNotice(`${shownName(vertex)} has no edges.`);
      if (total > ranges.length) {
        showNotice(`Showing ${formatCount(ranges.length)} of the ${formatCount(total)} edges of ${shownName(vertex)}.`);
      }
      const file = Uri.parse(uri);
      const locations = ranges.map((range) => new Location(file, toRange(range)));
      await commands.executeCommand(
        'editor.action.showReferences',
        file,
        new Position(at.line, at.character),
        locations,
      );
    },
  );
}
