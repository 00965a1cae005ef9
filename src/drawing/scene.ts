import type { Role } from './overlay';

/** What the file says about how a vertex or an edge looks. Any text is safe here: the drawing checks it. */
export interface Looks {
  readonly color?: string;
  readonly style?: string;
  readonly shape?: string;
}

export interface SceneNode extends Looks {
  /** Plain text, in which a line feed starts a new line. */
  readonly label: string;
  /** The label before it was shortened, for a tooltip. Absent where it is drawn whole. */
  readonly fullLabel?: string;
  readonly note?: string;
  readonly role?: Role;
  readonly cluster?: string;
  /** The picture is about this one. */
  readonly central?: boolean;
  /** It is a box that stands for this many vertices. */
  readonly folded?: number;
}

export interface SceneEdge extends Looks {
  /** Places in the scene's list of nodes. */
  readonly from: number;
  readonly to: number;
  readonly label?: string;
  /** For a tooltip, where the label is left out of the picture. */
  readonly fullLabel?: string;
  readonly role?: Role;
  /** It touches a box, and stands for this many edges. */
  readonly folded?: number;
}

export interface LegendEntry {
  readonly role?: Role;
  /** The sample is a patch of this categorical colour. */
  readonly tone?: number;
  readonly text: string;
}

/** All that is drawn, as plain data. */
export interface Scene {
  readonly directed: boolean;
  readonly nodes: readonly SceneNode[];
  readonly edges: readonly SceneEdge[];
  readonly legend: readonly LegendEntry[];
}

/** The ids in the DOT and the SVG. Names never serve as ids, so that no name can be taken for syntax. */
export const nodeId = (index: number): string => `v${index}`;
export const edgeId = (index: number): string => `e${index}`;
