import { Refusal, type Answer } from '../analyses/analysis';
import type { GraphDocument } from '../document/document';
import { layOut } from '../drawing/graphviz';
import { standaloneSvg } from '../drawing/standalone-svg';
import { formatCount } from '../text/wording';
import { composePicture, type PictureOptions } from './compose';

export interface DrawingOptions extends PictureOptions {
  /** An answer to draw on the graph. */
  readonly answer?: Answer;
  /** The picture goes on a page that has a ground of its own and shows the notice itself. */
  readonly embedded?: boolean;
}

/** In vertices and edges. Laying out more takes hours, and the panel could not hold the result. */
const MAX_LAYOUT_SIZE = 200_000;
/** The same for DOT that is not laid out here. Its scene would exhaust the heap. */
const MAX_SCENE_SIZE = 3_000_000;

/** Throws a `Refusal` that ends in `advice` if Graphviz cannot lay out the whole graph. */
export function requireRoomForLayout({ graph }: GraphDocument, advice: string): void {
  if (graph.vertexCount + graph.edgeCount <= MAX_LAYOUT_SIZE) return;
  const limit = `more than ${formatCount(MAX_LAYOUT_SIZE)} vertices and edges`;
  throw new Refusal(`Graphviz cannot lay out a graph of ${limit}. ${advice}`);
}

/** DOT for other tools to take. Unless a view is given it holds the whole graph. */
export function pictureDot(document: GraphDocument, options: DrawingOptions = {}): string {
  const { view = { kind: 'whole' }, answer } = options;
  if (view.kind === 'whole' && document.graph.vertexCount + document.graph.edgeCount > MAX_SCENE_SIZE) {
    const limit = `more than ${formatCount(MAX_SCENE_SIZE)} vertices and edges`;
    throw new Refusal(`A graph of ${limit} is not drawn whole. "edgewise convert --to dot" writes it as plain DOT.`);
  }
  return composePicture(document, answer?.overlay(), { ...options, view, forOtherTools: true }).job.dot;
}

/**
 * What the preview shows, as a file that stands alone. The notice says what is shown, where that is not the whole
 * graph. Rejects with a message for people if Graphviz fails.
 */
export async function pictureSvg(
  document: GraphDocument,
  options: DrawingOptions = {},
): Promise<{ svg: string; notice?: string }> {
  if (options.view?.kind === 'whole') requireRoomForLayout(document, 'Leave out --whole for an overview.');
  const { scene, job, caption, complete, authored } = composePicture(document, options.answer?.overlay(), options);
  const notice = complete ? undefined : caption;
  const captions = (options.embedded ? [] : [options.answer?.summary, notice]).flatMap((text) =>
    text ? [{ text }] : [],
  );
  // An author's colours were chosen for white paper.
  const theme = authored ? 'light' : options.theme;
  const svg = standaloneSvg(await layOut(job), [...captions, ...scene.legend], theme, authored || !options.embedded);
  return { svg, notice };
}
