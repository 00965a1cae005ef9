import type { LayoutJob } from './graphviz';
import { isSideways, USUAL_ROOM, type LayoutPlan } from './layout-plan';
import { readableSize, type Size } from './measures';
import type { Theme } from './palette';
import type { Scene } from './scene';
import { sceneDot } from './scene-dot';

/** A small network is spread over no more than this many times the size that it needs. */
const MAX_SPREAD = 1.35;

/** All that it takes to lay out a scene as planned. */
export function sceneJob(scene: Scene, plan: LayoutPlan, theme?: Theme, room = USUAL_ROOM): LayoutJob {
  const { engine, direction } = plan;
  const dot = sceneDot(scene, plan, theme);
  if (engine === 'neato' || engine === 'fdp') {
    return { dot, method: 'forces', spread: scene.network ? spreadOf(plan, room) : undefined };
  }
  if (engine !== 'dot') return { dot };
  const bands = scene.bands && {
    titles: scene.bands,
    bandOf: scene.nodes.map(({ band = 0 }) => band),
    isSideways: isSideways(direction),
  };
  // Edges that fix an order would join pieces that are packed apart.
  const method = plan.packed || plan.cheap || scene.ordered ? undefined : isSideways(direction) ? 'columns' : 'rows';
  return { dot, method, bands, theme };
}

function spreadOf({ overflow }: LayoutPlan, room: Size): Size {
  const { width, height } = readableSize(room);
  const scale = Math.max(overflow, Math.min(1, MAX_SPREAD * overflow));
  return { width: Math.round(scale * width), height: Math.round(scale * height) };
}
