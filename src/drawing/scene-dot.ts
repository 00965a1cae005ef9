import { dotText, largeDotText, type DotAttributes, type DotEdge, type DotGraph, type DotNode } from './dot-text';
import type { LayoutPlan } from './layout-plan';
import { safeLooks } from './looks';
import { PALETTES, STROKES, type Palette, type Theme } from './palette';
import { edgeId, nodeId, type Scene, type SceneEdge, type SceneNode } from './scene';
import { dotLabel, labelLines, textWidth } from './text';

/** One name and no list: Graphviz has measures for this font, and would measure a list as Times. */
const FONT = 'Helvetica';
const FONT_SIZE = 12;
const CENTRAL_FONT_SIZE = 17;
const NODE_STYLE = 'rounded,filled';
const POINTS_PER_INCH = 72;
/** With more nodes and edges than this, the wait for ts-graphviz would be felt. */
const LARGE_SCENE = 5000;

/** The scene as DOT. Users' text appears only in labels, escaped. */
export function sceneDot(scene: Scene, plan: LayoutPlan, theme: Theme = 'light'): string {
  const write = scene.nodes.length + scene.edges.length > LARGE_SCENE ? largeDotText : dotText;
  return write(sceneStatements(scene, plan, PALETTES[theme]));
}

export function sceneStatements(scene: Scene, plan: LayoutPlan, palette: Palette): DotGraph {
  const outside: number[] = [];
  const clusters = new Map<string, number[]>();
  scene.nodes.forEach(({ cluster }, index) => {
    if (cluster !== undefined && !clusters.has(cluster)) clusters.set(cluster, []);
    (cluster === undefined ? outside : clusters.get(cluster)!).push(index);
  });
  function* nodesAt(places: readonly number[]): Iterable<DotNode> {
    for (const at of places) yield { id: nodeId(at), attributes: nodeAttributes(scene.nodes[at], at, palette) };
  }
  function* allEdges(): Iterable<DotEdge> {
    for (const [index, edge] of scene.edges.entries()) {
      const isTurned = plan.turned.has(index);
      const [tail, head] = isTurned ? [edge.to, edge.from] : [edge.from, edge.to];
      yield { tail: nodeId(tail), head: nodeId(head), attributes: edgeAttributes(edge, index, isTurned, palette) };
    }
  }
  return {
    directed: scene.directed,
    defaults: defaultsOf(scene, plan, palette),
    nodes: nodesAt(outside),
    clusters: Array.from(clusters, ([title, members], index) => ({
      id: `cluster_${index}`,
      attributes: clusterAttributes(title, palette),
      nodes: nodesAt(members),
    })),
    edges: allEdges(),
  };
}

function defaultsOf(scene: Scene, plan: LayoutPlan, palette: Palette): DotGraph['defaults'] {
  const { text, line, fill } = palette;
  const font = { fontname: FONT, fontsize: FONT_SIZE, fontcolor: text };
  const box = { shape: 'box', style: NODE_STYLE, width: 0.45, height: 0.38, margin: '0.14,0.06' };
  return {
    graph: { bgcolor: 'transparent', fontname: FONT, pad: 0.12, ...layoutAttributes(scene, plan) },
    node: { ...box, ...font, color: line, fillcolor: fill },
    edge: { ...font, fontsize: 10, color: line, arrowsize: 0.7, len: plan.edgeLength },
  };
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
  const lineStyle = stroke?.dash ?? looks.styles.join();
  const style = (shape || stroke?.squareCorners ? 'filled' : NODE_STYLE) + (lineStyle && `,${lineStyle}`);
  return {
    label: dotLabel(lines),
    id: nodeId(index),
    class: classes(role, folded !== undefined && 'box', !!note && 'noted', !role && !!looks.color && 'colored'),
    shape,
    style: style === NODE_STYLE ? undefined : style,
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
    [isTurned ? 'arrowtail' : 'arrowhead']: stroke?.barred ? 'normaltee' : undefined,
    color: stroke?.doubled ? `${color}:invis:${color}` : color,
    fontcolor: role === 'muted' ? palette.line : undefined,
    style: stroke?.dash ?? (looks.styles.join() || undefined),
    penwidth: folded === undefined ? stroke?.width : Number((1 + 0.55 * Math.log10(folded)).toFixed(1)),
  };
}

function classes(...names: (string | false | undefined)[]): string | undefined {
  return names.filter(Boolean).join(' ') || undefined;
}
