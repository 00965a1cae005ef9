import { cursorIn, editorOf } from './editors';
import type { GraphSource } from './source';

/** Finds the vertex under the cursor, with one query at a time however fast the cursor moves. */
export class CursorTracker {
  private wanted: GraphSource | undefined;
  private isAsking = false;

  constructor(private readonly report: (vertex: string | null) => void) {}

  async update(source: GraphSource): Promise<void> {
    this.wanted = source;
    if (this.isAsking) return;
    this.isAsking = true;
    while (this.wanted) {
      const asked = this.wanted;
      this.wanted = undefined;
      // A failure shows in the picture's own query.
      const vertex = await vertexUnderCursor(asked).catch(() => null);
      if (!this.wanted) this.report(vertex);
    }
    this.isAsking = false;
  }
}

async function vertexUnderCursor(source: GraphSource): Promise<string | null> {
  const position = cursorIn(source);
  // What the panel has just selected is marked there already, and a view that follows the cursor must not jump to it.
  if (!position || source.revealed?.isEqual(editorOf(source)!.selection)) return null;
  return (await source.query({ kind: 'vertexAt', position })).result;
}
