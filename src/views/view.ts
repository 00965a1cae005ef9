export const SIDES = ['both', 'upstream', 'downstream'] as const;
export type Side = (typeof SIDES)[number];

export interface OverviewView {
  readonly kind: 'overview';
  /** The keys of the boxes that were opened, outermost first. */
  readonly opened: readonly string[];
  /** By default, whatever suits the graph. */
  readonly by?: 'community';
}

export interface FocusView {
  readonly kind: 'focus';
  readonly vertex: string;
  readonly side: Side;
  readonly depth: number;
  /** The keys of the "more" boxes that were clicked, once for each click. */
  readonly unfolded: readonly string[];
}

/** Which part of a graph to draw. It holds names and no numbers of vertices, so that it outlives an edit. */
export type View =
  /** The whole graph if it can be read, else the result if there is one, else a view that folds it. */
  | { readonly kind: 'auto' }
  | { readonly kind: 'whole' }
  | OverviewView
  /** Names that share a path or a scope are one box, unless it is among `unfolded`. */
  | { readonly kind: 'folders'; readonly unfolded: readonly string[] }
  /** The roots and what they need directly. `unfolded` names the vertices whose needs are shown too. */
  | { readonly kind: 'packages'; readonly unfolded: readonly string[] }
  | FocusView
  /** `skip` passes over the first components, or the first vertices of a result. */
  | { readonly kind: 'cycles'; readonly skip?: number }
  | { readonly kind: 'result'; readonly skip?: number; readonly context?: boolean };

export function focusOn(vertex: string, { side = 'both', depth = 1 }: Partial<FocusView> = {}): FocusView {
  return { kind: 'focus', vertex, side, depth, unfolded: [] };
}
