import type { Answer } from '../analyses/analysis';
import { layOut } from '../drawing/graphviz';
import { standaloneSvg } from '../drawing/standalone-svg';
import type { GraphDocument } from '../language/document';
import { composePicture, type PictureOptions } from './compose';

export interface DrawingOptions extends PictureOptions {
  /** An answer to draw on the graph. */
  readonly answer?: Answer;
  /** The picture goes on a page that has a ground of its own and shows the notice itself. */
  readonly embedded?: boolean;
}

/** DOT for other tools to take. Unless a view is given it holds the whole graph, however large. */
export function pictureDot(document: GraphDocument, options: DrawingOptions = {}): string {
  const { view = { kind: 'whole' }, answer } = options;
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
