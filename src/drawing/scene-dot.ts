import { Digraph, Graph, toDot, type GraphBaseModel, type RootGraphModel } from 'ts-graphviz';
import type { LayoutPlan } from './layout-plan';
import { safeLooks } from './looks';
import { PALETTES, STROKES, type Palette, type Theme } from './palette';
import { edgeId, nodeId, type Scene, type SceneEdge, type SceneNode } from './scene';
import { dotLabel, labelLines, textWidth } from './text';

type DotAttributes = Record<string, string | number | boolean | undefined>;

/** One name and no list: Graphviz has measures for this font, and would measure a list as Times. */
const FONT = 'Helvetica';
const FONT_SIZE = 12;
const CENTRAL_FONT_SIZE = 17;
const POINTS_PER_INCH = 72;
/** ts-graphviz makes a dozen objects for each statement, so a large graph goes through it in batches. */
const BATCH_SIZE = 5000;

/** The scene as DOT. Users' text appears only in labels, escaped. */
export function sceneDot(scene: Scene, plan: LayoutPlan, theme: Theme = 'light'): string {
  const palette = PALETTES[theme];
  const newGraph = (): RootGraphModel => (scene.directed ? new Digraph() : new Graph());
  const statements: string[] = [];
  let graph = newGraph();
  let size = 0;
  const flush = (): void => {
    const text = toDot(graph, { convert: { maxASTNodes: 0 } });
    statements.push(text.slice(text.indexOf('{') + 1, text.lastIndexOf('}')).trimEnd());
    graph = newGraph();
    size = 0;
  };

  setDefaults(graph, scene, plan, palette);
  flush();
  const clusters = new Map<string, number>();
  const parentOf = ({ cluster }: SceneNode): GraphBaseModel => {
    if (cluster === undefined) return graph;
    if (!clusters.has(cluster)) clusters.set(cluster, clusters.size);
    return graph.subgraph(`cluster_${clusters.get(cluster)}`, clusterAttributes(cluster, palette));
  };
  scene.nodes.forEach((node, index) => {
    parentOf(node).createNode(nodeId(index), nodeAttributes(node, index, palette));
    if (++size === BATCH_SIZE) flush();
  });
  scene.edges.forEach((edge, index) => {
    const isTurned = plan.turned.has(index);
    const [tail, head] = isTurned ? [edge.to, edge.from] : [edge.from, edge.to];
    graph.createEdge([{ id: nodeId(tail) }, { id: nodeId(head) }], edgeAttributes(edge, index, isTurned, palette));
    if (++size === BATCH_SIZE) flush();
  });
  flush();
  return `${scene.directed ? 'digraph' : 'graph'} {${statements.join('')}\n}\n`;
}

function setDefaults(graph: RootGraphModel, scene: Scene, plan: LayoutPlan, palette: Palette): void {
  const { text, line, fill } = palette;
  const font = { fontname: FONT, fontsize: FONT_SIZE, fontcolor: text };
  const box = { shape: 'box', style: 'rounded,filled', width: 0.45, height: 0.38, margin: '0.14,0.06' };
  const defaults: Record<'graph' | 'node' | 'edge', DotAttributes> = {
    graph: { bgcolor: 'transparent', fontname: FONT, pad: 0.12, ...layoutAttributes(scene, plan) },
    node: { ...box, ...font, color: line, fillcolor: fill },
    edge: { ...font, fontsize: 10, color: line, arrowsize: 0.7, len: plan.edgeLength },
  };
  graph.graph(defaults.graph);
  graph.node(defaults.node);
  graph.edge(defaults.edge);
}

function layoutAttributes(scene: Scene, { engine, direction, cheap, packed }: LayoutPlan): DotAttributes {
  if (engine !== 'dot') {
    const spread = { overlap: scene.nodes.length > 1500 ? 'scale' : 'vpsc', sep: '+10' };
    return { layout: engine, ...spread, splines: !cheap, outputorder: 'edgesfirst' };
  }
  return {
    rankdir: direction,
    nodesep: 0.25,
    ranksep: 0.42,
    ...(packed && { pack: 14, packmode: 'array_ti' }),
    ...(cheap && { nslimit: 2, nslimit1: 2, mclimit: 0.2, splines: 'line', outputorder: 'edgesfirst' }),
  };
}

function clusterAttributes(title: string, { cluster, line }: Palette): DotAttributes {
  const label = dotLabel(labelLines(title));
  return { label, labeljust: 'l', fontsize: 11, fontcolor: line, color: cluster, style: 'rounded' };
}

function nodeAttributes(node: SceneNode, index: number, palette: Palette): DotAttributes {
  const { role, note, folded, central } = node;
  const looks = safeLooks(node, palette);
  const stroke = role && STROKES[role];
  const lines = [...labelLines(node.label), ...(note ? labelLines(note.replaceAll('\n', ' ')) : [])];
  const shape = folded === undefined ? looks.shape : 'box3d';
  const styles = [shape || stroke?.squareCorners ? [] : 'rounded', 'filled', stroke?.dash ?? looks.styles].flat();
  return {
    label: dotLabel(lines),
    id: nodeId(index),
    class: classes(role, folded !== undefined && 'box', !!note && 'noted', !role && !!looks.color && 'colored'),
    shape,
    style: styles.join() === 'rounded,filled' ? undefined : styles.join(),
    color: role ? palette.roles[role] : looks.color,
    fontcolor: role === 'muted' ? palette.line : undefined,
    penwidth: stroke?.width ?? (looks.color && 1.6),
    peripheries: stroke?.doubled ? 2 : undefined,
    margin: folded === undefined ? undefined : '0.2,0.12',
    ...(central && { fontname: `${FONT}-Bold`, fontsize: CENTRAL_FONT_SIZE }),
    width: widthInInches(lines, central ? CENTRAL_FONT_SIZE : FONT_SIZE),
  };
}

/** Graphviz has no measures for characters outside ASCII, and guesses too low. */
function widthInInches(lines: readonly string[], fontSize: number): number | undefined {
  if (lines.every((line) => /^[ -~]*$/.test(line))) return undefined;
  return Number(((fontSize * Math.max(...lines.map(textWidth)) + 20) / POINTS_PER_INCH).toFixed(2));
}

function edgeAttributes(edge: SceneEdge, index: number, isTurned: boolean, palette: Palette): DotAttributes {
  const { role, folded, label } = edge;
  const looks = safeLooks(edge, palette);
  const stroke = role && STROKES[role];
  const color = role ? palette.roles[role] : looks.color;
  return {
    label: label ? dotLabel(labelLines(label).map((line) => ` ${line} `)) : undefined,
    id: edgeId(index),
    class: classes(role, isTurned && 'back', !role && !!looks.color && 'colored'),
    dir: isTurned ? 'back' : undefined,
    color: stroke?.doubled ? `${color}:invis:${color}` : color,
    fontcolor: role === 'muted' ? palette.line : undefined,
    style: stroke?.dash ?? (looks.styles.join() || undefined),
    penwidth: folded === undefined ? stroke?.width : Number((1 + 0.55 * Math.log10(folded)).toFixed(1)),
  };
}

function classes(...names: (string | false | undefined)[]): string | undefined {
  return names.filter(Boolean).join(' ') || undefined;
}
