import type { Scene } from '../../drawing/scene';
import { formatCount } from '../../text/wording';
import type { Drawing } from './drawing';

interface Reach {
  /** Without the start. */
  readonly nodes: Set<number>;
  readonly edges: number[];
}

/** What a node reaches along the drawn edges, or with `backward` what reaches it. */
export function reachOf({ nodes, edges, directed }: Scene, start: number, backward = false): Reach {
  const rows = nodes.map((): [edge: number, neighbor: number][] => []);
  edges.forEach(({ from, to }, edge) => {
    if (!directed || !backward) rows[from].push([edge, to]);
    if (!directed || backward) rows[to].push([edge, from]);
  });
  const reach: Reach = { nodes: new Set([start]), edges: [] };
  for (const node of reach.nodes) {
    for (const [edge, neighbor] of rows[node]) {
      reach.edges.push(edge);
      // In an undirected graph all would be reached, which tells nothing.
      if (directed || node === start) reach.nodes.add(neighbor);
    }
    if (!directed) break;
  }
  reach.nodes.delete(start);
  return reach;
}

/** Fades all but what a node reaches and what reaches it. Gives that in words, and the way to undo it. */
export function trace(drawing: Drawing, node: number): { words: string; clear: () => void } {
  const { scene, element } = drawing;
  const [downstream, upstream] = [reachOf(scene, node), reachOf(scene, node, true)];
  const marked: Element[] = [];
  const mark = (name: string, { nodes, edges }: Reach): void => {
    for (const drawn of [
      ...[...nodes].map((each) => drawing.nodes[each]),
      ...edges.map((each) => drawing.edges[each]),
    ]) {
      drawn?.element.classList.add(name);
      if (drawn) marked.push(drawn.element);
    }
  };
  mark('downstream', downstream);
  if (scene.directed) mark('upstream', upstream);
  mark('traced', { nodes: new Set([node]), edges: [] });
  element.classList.add('tracing');

  const [down, up] = [downstream, upstream].map(({ nodes }) => formatCount(nodes.size));
  return {
    words: scene.directed ? `reaches ${down} and is reached by ${up}` : `has ${down} beside it`,
    clear() {
      element.classList.remove('tracing');
      for (const each of marked) each.classList.remove('downstream', 'upstream', 'traced');
    },
  };
}
