import { jsonList, JsonList } from '../../analyses/json-list';
import { Naming } from '../../analyses/naming';
import type { GraphDocument } from '../../document/document';
import type { GraphDiff, Link } from './diff';

/** What `edgewise diff --json` prints. What is gone has its old name, and all else its new one. */
export function diffJson(diff: GraphDiff): object {
  const { before, after, edges } = diff;
  const [old, fresh] = [new Naming(before), new Naming(after)];
  const endsOf = (edge: number): object => ({
    from: after.name(after.graph.from[edge]),
    to: after.name(after.graph.to[edge]),
  });
  const explained = diff.addedVertices.filter((vertex) => diff.why(vertex));
  const direction = ({ settings }: GraphDocument): string => (settings.directed ? 'directed' : 'undirected');
  const links = (list: readonly Link[], { name }: Naming): string[][] | undefined =>
    list.length > 0 ? list.map((ends) => ends.map(name)) : undefined;
  return {
    addedVertices: fresh.names(diff.addedVertices),
    removedVertices: old.names(diff.removedVertices),
    addedEdges: edgeList(after, edges.added),
    removedEdges: edgeList(before, edges.removed),
    changedVersions: diff.vertices.versions.map(({ name, from, to }) => ({ name, from, to })),
    changedWeights: mapped(diff.changedWeights, ([a, b]) => ({
      ...endsOf(b),
      before: before.graph.weight(a),
      after: after.graph.weight(b),
    })),
    changedAttributes: mapped(diff.changedAttributes, (change) => ({
      ...(change.edge === undefined ? { vertex: after.name(change.vertex!) } : endsOf(change.edge)),
      key: change.key,
      before: change.before ?? null,
      after: change.after ?? null,
    })),
    newCycles: diff.newCycles.map((cycle) => cycle.map(fresh.name)),
    newCyclesTruncated: diff.hasMoreCycles,
    whyAdded: jsonList(explained, (vertex) => ({ name: after.name(vertex), chain: diff.why(vertex)!.map(fresh.name) })),
    changedDirection: diff.changesDirection ? { before: direction(before), after: direction(after) } : undefined,
    addedLinks: links(diff.addedLinks, fresh),
    removedLinks: links(diff.removedLinks, old),
  };
}

function edgeList(document: GraphDocument, edges: Int32Array): JsonList<object> {
  const { jsonEdge } = new Naming(document);
  return jsonList(edges, (edge) => {
    const attributes = document.edgeAttributes(edge);
    return { ...jsonEdge(edge), attributes: attributes.size > 0 ? Object.fromEntries(attributes) : undefined };
  });
}

function mapped<Item>(items: readonly Item[], toJson: (item: Item) => object): JsonList<object> {
  return new JsonList(items.length, (index) => toJson(items[index]));
}
