import { positionsIn } from '../core/indices';
import { compareNaturally } from '../core/natural-order';
import { highestFirst } from '../core/ranking';
import type { GraphDocument } from '../document/document';
import type { LayoutJob } from '../drawing/graphviz';
import type { LayoutWishes } from '../drawing/layout-plan';
import type { Overlay } from '../drawing/overlay';
import type { Dab } from '../drawing/paint';
import { TONE_COUNT } from '../drawing/palette';
import { DotLexer } from '../formats/dot/lexer';
import { safeDot } from '../formats/dot/safe';
import { withEmphasis } from './network';
import type { Part } from './part';
import { sceneOf } from './part-scene';
import { outlineOf, type PictureScene } from './picture-scene';
import { withStageNotes } from './stage-bands';
import type { Terrain } from './terrain';

/** The author's own drawing of a whole DOT file, with an answer painted on it. */
export function authoredPicture(
  terrain: Terrain,
  whole: Part,
  overlay: Overlay | undefined,
  wishes: LayoutWishes,
): { scene: PictureScene; job: LayoutJob } | undefined {
  const dot = authoredDot(terrain.document, wishes);
  if (dot === undefined) return undefined;
  const scene = paintableScene(terrain, whole, overlay);
  if (!overlay && scene.legend.length === 0) return { scene, job: { dot } };
  const nodes = scene.nodes.map(({ role, tone, note }): Dab => ({ role, tone, note }));
  const edges = scene.edges.map(({ role, arrowless }, edge): Dab => ({
    role,
    note: arrowless ? undefined : overlay?.edge?.(edge)?.note,
  }));
  return { scene, job: { dot: withEdgesFirst(dot), paint: { outline: outlineOf(scene), nodes, edges } } };
}

/** No edge must cover a vertex's badge. */
function withEdgesFirst(dot: string): string {
  return `${dot.slice(0, dot.lastIndexOf('}'))} outputorder=edgesfirst }\n`;
}

/** Bands, frames and sizes would change the layout, so they become notes and colours. */
function paintableScene(terrain: Terrain, whole: Part, overlay: Overlay | undefined): PictureScene {
  const scene = sceneOf(terrain, whole, overlay, false);
  if (overlay?.stages) return withStageNotes(scene, whole, overlay.stages);
  if (overlay?.importance) {
    const { measure, scores } = overlay.importance;
    const ranks = positionsIn(highestFirst(scores), scores.length);
    const nodes = scene.nodes.map((node, vertex) => ({ ...node, note: `#${ranks[vertex] + 1}` }));
    return { ...scene, nodes, legend: [...scene.legend, { text: `Numbers are ranks by ${measure}` }] };
  }
  if (!overlay?.cluster) return withEmphasis(scene, whole, overlay);
  const titles = [...new Set(scene.nodes.flatMap(({ cluster }) => cluster ?? []))].sort(compareNaturally);
  if (titles.length === 0) return scene;
  const nodes = scene.nodes.map((node) => {
    const tone = titles.indexOf(node.cluster!);
    return tone < 0 ? node : tone < TONE_COUNT ? { ...node, tone } : { ...node, note: node.cluster };
  });
  const tones = titles.slice(0, TONE_COUNT).map((text, tone) => ({ tone, text }));
  return { ...scene, nodes, legend: [...tones, ...scene.legend.filter(({ role }) => role)] };
}

/**
 * A DOT file as its author wrote it, made safe, with the reader's choice of direction and engine. Absent where
 * Graphviz would draw something other than what was read: it stops at an error, and after the first of several graphs.
 */
function authoredDot(document: GraphDocument, { direction, engine }: LayoutWishes): string | undefined {
  const { undirected, omit, only, exclude, collapse } = document.parts.options ?? {};
  const isNarrowed = [omit, only, exclude].some((list) => list?.length) || collapse !== undefined;
  if (document.hasErrors || undirected || isNarrowed) return undefined;
  const dot = safeDot(document.source);
  const lexer = new DotLexer(dot);
  for (let depth = 0; !lexer.is('end'); lexer.next()) {
    if (lexer.is('{')) depth++;
    if (lexer.is('}') && --depth === 0) break;
  }
  const closing = lexer.start;
  if (!lexer.accept('}') || !lexer.is('end')) return undefined;
  // The last setting wins.
  const choices = `${direction ? ` rankdir=${direction} ` : ''}${engine ? ` layout=${engine} ` : ''}`;
  return `${dot.slice(0, closing)}${choices}}\n`;
}
