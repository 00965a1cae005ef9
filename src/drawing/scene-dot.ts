import { framesOf } from './cluster-tree';
import {
  dotText,
  largeDotText,
  type DotAttributes,
  type DotCluster,
  type DotEdge,
  type DotGraph,
  type DotNode,
} from './dot-text';
import type { DotPlan } from './layout-plan';
import { safeStyle, tint } from './style';
import {
  DENSE,
  edgeLabelLines,
  FONT,
  FONT_SIZE,
  fontSizeOf,
  linesOf,
  POINTS_PER_INCH,
  SMALL_FONT_SIZE,
  type Spacing,
} from './measures';
import { PALETTES, STROKES, TONE_SHARE, type Palette, type Theme } from './palette';
import { clusterId, clustersOf, edgeId, nodeId, type StreamedScene, type SceneEdge, type SceneNode } from './scene';
import { dotLabel, labelLines, textWidth } from './text';

const NODE_STYLE = 'rounded,filled';
/** How much of its colour the weakest edge of a network has. */
const FAINT_SHARE = 0.4;
const MAX_PEN_WIDTH = 6;
/** In points, at an `arrowsize` of 1. */
const ARROW_LENGTH = 10;
/** In a network, an edge between communities is this many times as long as one within. That sets them apart. */
const LENGTH_BETWEEN_COMMUNITIES = 2.2;
/** With more nodes and edges than this, the wait for ts-graphviz would be felt. */
const LARGE_SCENE = 5000;

/** The scene as DOT, in pieces. Users' text appears only in labels, escaped. */
export function sceneDot(scene: StreamedScene, plan: DotPlan, theme: Theme = 'light'): Iterable<string> {
  const statements = sceneStatements(scene, plan, PALETTES[theme]);
  return scene.nodes.length + scene.edges.length > LARGE_SCENE ? largeDotText(statements) : [dotText(statements)];
}

export function sceneStatements(scene: StreamedScene, plan: DotPlan, palette: Palette): DotGraph {
  const clusters = clustersOf(scene);
  const outside: number[] = [];
  const members = Array.from(clusters, (): number[] => []);
  scene.nodes.forEach(({ cluster }, index) =>
    (cluster === undefined ? outside : members[clusters.get(cluster)!]).push(index),
  );
  function* nodesAt(places: Iterable<number>): Iterable<DotNode> {
    for (const at of places) yield { id: nodeId(at), attributes: nodeAttributes(scene.nodes[at], at, plan, palette) };
  }
  function* allEdges(): Iterable<DotEdge> {
    const attributesOf = edgeStyler(scene, plan, palette);
    for (let index = 0; index < scene.edges.length; index++) {
      const edge = scene.edges.at(index)!;
      yield { tail: nodeId(edge.from), head: nodeId(edge.to), attributes: attributesOf(edge, index) };
    }
  }
  const frames = framesOf(scene);
  const inner = new Map<number, number[]>();
  frames.forEach(({ parent }, index) => inner.get(parent)?.push(index) ?? inner.set(parent, [index]));
  const clustersIn = (parent: number): DotCluster[] =>
    (inner.get(parent) ?? []).map((index) => ({
      id: `cluster_${index}`,
      attributes: clusterAttributes(frames[index].title, index, palette),
      nodes: nodesAt(members[index] ?? []),
      clusters: clustersIn(index),
    }));
  return {
    directed: scene.directed,
    defaults: defaultsOf(scene, plan, palette),
    nodes: nodesAt(outside),
    clusters: clustersIn(-1),
    edges: allEdges(),
  };
}

function inches(points: number): number {
  return Number((points / POINTS_PER_INCH).toFixed(2));
}

function defaultsOf(scene: StreamedScene, plan: DotPlan, palette: Palette): DotGraph['defaults'] {
  const { text, line, fill } = palette;
  const { leastNode, margin } = plan.spacing;
  const font = { fontname: FONT, fontsize: FONT_SIZE, fontcolor: text };
  const size = { width: inches(leastNode.width), height: inches(leastNode.height) };
  const box = { shape: 'box', style: NODE_STYLE, ...size, margin: `${inches(margin.width)},${inches(margin.height)}` };
  const arrowsize = plan.spacing.arrow / ARROW_LENGTH;
  return {
    graph: { bgcolor: 'transparent', fontname: FONT, pad: 0.12, ...layoutAttributes(scene, plan) },
    node: { ...box, ...font, color: line, fillcolor: fill },
    edge: { ...font, fontsize: SMALL_FONT_SIZE, color: line, arrowsize, len: plan.edgeLength },
  };
}

function layoutAttributes(scene: StreamedScene, plan: DotPlan): DotAttributes {
  const { engine, direction, spacing, cheap, packed, ranks } = plan;
  if (ranks) return { layout: 'nop2', outputorder: 'nodesfirst' };
  if (engine !== 'dot') {
    const spread = { overlap: scene.nodes.length > 1500 ? 'scale' : 'vpsc', sep: scene.network ? '+3' : '+10' };
    return { layout: engine, ...spread, splines: !cheap, outputorder: 'edgesfirst' };
  }
  return {
    rankdir: direction,
    ordering: scene.ordered ? 'out' : undefined,
    nodesep: inches(spacing.betweenNodes),
    ranksep: inches(spacing.betweenRanks),
    ...(packed && { pack: 14, packmode: 'array_ti' }),
    ...(cheap && { nslimit: 2, nslimit1: 2, mclimit: 0.2 }),
  };
}

function clusterAttributes(title: string, index: number, { cluster, line }: Palette): DotAttributes {
  const label = dotLabel(labelLines(title));
  const font = { fontsize: SMALL_FONT_SIZE, fontcolor: line };
  return { label, id: clusterId(index), labeljust: 'l', ...font, color: cluster, style: 'rounded' };
}

function nodeAttributes(node: SceneNode, index: number, { spacing }: DotPlan, palette: Palette): DotAttributes {
  const { role, note, folded, central, tone } = node;
  const custom = safeStyle(node, palette);
  const stroke = role && STROKES[role];
  const [lines, fontSize] = [linesOf(node), fontSizeOf(node)];
  const shape = folded === undefined ? custom.shape : 'box3d';
  const lineStyle = stroke?.dash ?? custom.styles.join();
  const style = (shape || stroke?.squareCorners ? 'filled' : NODE_STYLE) + (lineStyle && `,${lineStyle}`);
  const toneColor = tone === undefined ? undefined : palette.tones[tone];
  const own = [!role && !!custom.color && 'colored', !!custom.filling && 'filled'] as const;
  return {
    label: dotLabel(lines),
    class: classes(role, folded !== undefined && 'box', !!note && 'noted', toneClass(tone), ...own),
    shape,
    style: style === NODE_STYLE ? undefined : style,
    color: role ? palette.roles[role] : (custom.color ?? toneColor),
    fillcolor: custom.filling?.fill ?? (toneColor && tint(toneColor, palette.paper, TONE_SHARE)),
    fontcolor: custom.filling?.text ?? (role === 'muted' ? palette.line : undefined),
    penwidth: stroke?.width ?? (custom.color && 1.6),
    peripheries: stroke?.doubled ? 2 : undefined,
    margin: folded === undefined ? undefined : spacing === DENSE ? '0.12,0.08' : '0.2,0.12',
    fontname: central ? `${FONT}-Bold` : undefined,
    fontsize: fontSize === FONT_SIZE ? undefined : fontSize,
    width: widthInInches(lines, fontSize, spacing),
    // A layout adds its attributes after the id, where they win.
    id: nodeId(index),
  };
}

/** Graphviz has no measures for characters outside ASCII, and guesses too low. */
function widthInInches(lines: readonly string[], fontSize: number, { margin }: Spacing): number | undefined {
  if (lines.every((line) => /^[ -~]*$/.test(line))) return undefined;
  return inches(fontSize * Math.max(...lines.map(textWidth)) + 2 * margin.width);
}

/** Returns what gives an edge its attributes. Nearly all edges of a large graph have the look of their role, or none. */
function edgeStyler(
  scene: StreamedScene,
  plan: DotPlan,
  palette: Palette,
): (edge: SceneEdge, index: number) => DotAttributes {
  const byRole = new Map<SceneEdge['role'], DotAttributes>();
  return (edge, index) => {
    const { role, tone, color, style, arrowless, folded, strength } = edge;
    const label = edge.label ? dotLabel(edgeLabelLines(edge.label)) : undefined;
    const id = edgeId(index);
    if (scene.network || (tone ?? color ?? style ?? arrowless ?? folded ?? strength) !== undefined)
      return { label, id, ...edgeLook(scene, edge, plan, palette) };
    if (!role) return { label, id };
    if (!byRole.has(role)) byRole.set(role, { label, id, ...withoutUndefined(edgeLook(scene, edge, plan, palette)) });
    return { ...byRole.get(role), label, id };
  };
}

function withoutUndefined(attributes: DotAttributes): DotAttributes {
  return Object.fromEntries(Object.entries(attributes).filter(([, value]) => value !== undefined));
}

function edgeLook(scene: StreamedScene, edge: SceneEdge, plan: DotPlan, palette: Palette): DotAttributes {
  const { role, tone, arrowless, strength = 0 } = edge;
  const custom = safeStyle(edge, palette);
  const stroke = role && STROKES[role];
  const isFaint = !!scene.network && !role && !custom.color;
  const faint = (): string =>
    tint(tone === undefined ? palette.line : palette.tones[tone], palette.paper, FAINT_SHARE + 0.3 * strength);
  const color = role ? palette.roles[role] : isFaint ? faint() : custom.color;
  const isBridge = scene.network && scene.nodes[edge.from].community !== scene.nodes[edge.to].community;
  return {
    class: classes(role, !role && !!custom.color && 'colored', isFaint && 'faint', toneClass(tone)),
    dir: arrowless ? 'none' : undefined,
    arrowhead: stroke?.barred ? 'normaltee' : undefined,
    color: stroke?.doubled ? `${color}:invis:${color}` : color,
    fontcolor: role === 'muted' ? palette.line : undefined,
    style: stroke?.dash ?? (custom.styles.join() || undefined),
    penwidth: penWidthOf(edge),
    len: isBridge && plan.edgeLength ? Number((LENGTH_BETWEEN_COMMUNITIES * plan.edgeLength).toFixed(1)) : undefined,
  };
}

function penWidthOf({ role, folded, strength }: SceneEdge): number | undefined {
  if (strength !== undefined && !role) return Number((0.7 + strength * (MAX_PEN_WIDTH - 0.7)).toFixed(1));
  return folded === undefined ? role && STROKES[role].width : Number((1 + 0.55 * Math.log10(folded)).toFixed(1));
}

function toneClass(tone: number | undefined): string | undefined {
  return tone === undefined ? undefined : `tone tone-${tone}`;
}

function classes(...names: (string | false | undefined)[]): string | undefined {
  return names.filter(Boolean).join(' ') || undefined;
}
