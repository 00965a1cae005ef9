import type { Ink } from './network/scene';
import type { Role } from './overlay';

/** What the file says about how a vertex or an edge looks. Any text is safe here: the drawing checks it. */
export interface Style {
  readonly color?: string;
  readonly style?: string;
  readonly shape?: string;
  readonly fillColor?: string;
  readonly fontColor?: string;
}

export interface SceneNode extends Style {
  /** Plain text, in which a line feed starts a new line. */
  readonly label: string;
  /** The label before it was shortened, for a tooltip. Absent where it is drawn whole. */
  readonly fullLabel?: string;
  /** The label is wrapped to about this many characters. */
  readonly lineLength?: number;
  /** A few characters after the label, on its line. */
  readonly aside?: string;
  /** A line under the label. */
  readonly note?: string;
  readonly role?: Role;
  readonly cluster?: string;
  /** Its place among the scene's bands. */
  readonly band?: number;
  /** In a network, the nodes of one community are drawn close together. */
  readonly community?: number;
  /** Its categorical colour, below `TONE_COUNT`. */
  readonly tone?: number;
  /** From 0 to 1. It is drawn the larger for it. */
  readonly importance?: number;
  /** The picture is about this one. */
  readonly central?: boolean;
  /** It is a box that stands for this many vertices. */
  readonly folded?: number;
}

export interface SceneEdge extends Style {
  /** Places in the scene's list of nodes. */
  readonly from: number;
  readonly to: number;
  readonly label?: string;
  /** For a tooltip, where the label is left out of the picture. */
  readonly fullLabel?: string;
  readonly role?: Role;
  readonly tone?: number;
  /** From 0 to 1. It is drawn the thicker for it. */
  readonly strength?: number;
  /** A link without direction among edges that have one. It is no edge of the graph. */
  readonly arrowless?: boolean;
  /** It touches a box, and stands for this many edges. */
  readonly folded?: number;
}

export interface LegendEntry {
  readonly role?: Role;
  /** Only edges have the role, so its sample is a line. */
  readonly isLine?: boolean;
  /** The sample is a vertex, or with `isLine` an edge, in a style of the file's. */
  readonly look?: Style;
  /** The sample is a patch of this categorical colour. */
  readonly tone?: number;
  /** The sample is a dot of a whole network. */
  readonly dot?: Ink;
  readonly text: string;
}

/** All that is drawn, as plain data. */
export interface Scene {
  readonly directed: boolean;
  readonly nodes: readonly SceneNode[];
  readonly edges: readonly SceneEdge[];
  readonly legend: readonly LegendEntry[];
  /** The titles of the bands that the nodes are drawn in, in order. None is empty. */
  readonly bands?: readonly string[];
  /** Its clusters are the file's groups, which nest by the slashes in their names. */
  readonly hasGroups?: boolean;
  /** It stands above a picture that is saved. */
  readonly title?: string;
  /** The edges that leave a node keep their order. */
  readonly ordered?: boolean;
  /** It is placed by forces, and its edges are faint lines behind the nodes. */
  readonly network?: boolean;
}

/** As much of a scene as its DOT takes. The edges need not all exist at once. */
export interface StreamedScene extends Omit<Scene, 'edges' | 'legend'> {
  readonly edges: Pick<readonly SceneEdge[], 'length' | 'at'>;
}

/** The ids in the DOT and the SVG. Names never serve as ids, so that no name can be taken for syntax. */
export const nodeId = (index: number): string => numbered('v', index);
export const edgeId = (index: number): string => numbered('e', index);
export const clusterId = (index: number): string => `clust${index}`;

const lastDigits: string[] = [];

/** V8 keeps the text of recent numbers, so a million different ones burden its collector, where a thousand cost nothing. */
function numbered(prefix: string, index: number): string {
  if (index < 1000) return `${prefix}${index}`;
  const rest = index % 1000;
  return `${prefix}${(index - rest) / 1000}${(lastDigits[rest] ??= `${1000 + rest}`.slice(1))}`;
}

/** The place of each cluster, by its title, in the order of their first nodes. */
export function clustersOf({ nodes }: StreamedScene): Map<string, number> {
  const places = new Map<string, number>();
  for (const { cluster } of nodes) if (cluster !== undefined && !places.has(cluster)) places.set(cluster, places.size);
  return places;
}
