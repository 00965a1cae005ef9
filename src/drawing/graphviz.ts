import type { Viz } from '@viz-js/viz';

export interface LayoutJob {
  readonly dot: string;
}

let loading: Promise<Viz> | undefined;

export function loadGraphviz(): Promise<Viz> {
  return (loading ??= import('@viz-js/viz').then((module) => module.instance()));
}

/** Runs Graphviz on this thread, and gives SVG. */
export async function layOut({ dot }: LayoutJob): Promise<string> {
  const viz = await loadGraphviz();
  try {
    const result = viz.render(dot, { format: 'svg_inline', engine: 'dot' });
    if (result.status === 'success') return result.output;
    throw new Error(result.errors.find(({ level }) => level === 'error')?.message ?? 'it found no graph');
  } catch (error) {
    // After a failure its memory and its parser are in no known state.
    loading = undefined;
    const reason = error instanceof Error ? error.message : String(error);
    throw new Error(`Graphviz could not draw this: ${reason.trim().replace(/\.$/, '')}.`, { cause: error });
  }
}
