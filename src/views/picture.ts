import type { Answer } from '../analyses/analysis';
import { layOut } from '../drawing/graphviz';
import { standaloneSvg } from '../drawing/standalone-svg';
import type { GraphDocument } from '../language/document';
import { composePicture, type PictureOptions } from './compose';

export interface DrawingOptions extends PictureOptions {
  /** An answer to draw on the graph. */
  readonly answer?: Answer;
}

/** DOT for other tools to take. Unless a view is given it holds the whole graph, however large. */
export function pictureDot(document: GraphDocument, options: DrawingOptions = {}): string {
  return composePicture(document, options.answer?.overlay(), { ...options, view: options.view ?? { kind: 'whole' } })
    .job.dot;
}

/**
 * What the preview shows, as a file that stands alone. The notice says what is shown, where that is not the whole
 * graph. Rejects with a message for people if Graphviz fails.
 */
export async function pictureSvg(
  document: GraphDocument,
  options: DrawingOptions = {},
): Promise<{ svg: string; notice?: string }> {
  const { scene, job, caption, complete } = composePicture(document, options.answer?.overlay(), options);
  const notice = complete ? undefined : caption;
  const captions = [options.answer?.summary, notice].flatMap((text) => (text ? [{ text }] : []));
  return { svg: standaloneSvg(await layOut(job), [...captions, ...scene.legend], options.theme), notice };
}
