import assert from 'node:assert/strict';
import { attempt } from '../../../src/features/edits/edit';
import { rowsBetween } from '../../../src/features/edits/edges';
import * as operations from '../../../src/features/edits/operations';
import { applied } from '../../features/marked-cursor';
import { canonical, reversed } from './oracles';

const mapKeys = (object, map) => Object.fromEntries(Object.entries(object).flatMap(([key, value]) => map(key, value)));

/**
 * Each operation on the vertices or the edge that two numbers pick: the ids that it touches, its edits, and what it
 * should do to the graph that the format's own tool reads. Nothing, where the graph has no such part.
 */
export const OPERATIONS = {
  'remove an edge': (context) => changeEdge(context, 'remove', () => []),
  'reverse an edge': (context) => context.document.settings.directed && changeEdge(context, 'reverse', reversed),
  'add an edge'({ document, vertices: [from, to], idOf }) {
    if (rowsBetween(document, from, to).length > 0) return undefined;
    return { ids: [], run: () => operations.addEdge(document, from, to), newEdge: { from: idOf(from), to: idOf(to) } };
  },
  'add a vertex': ({ document, name }) => ({ ids: [], run: () => operations.addVertex(document, name), isNew: true }),
  'remove a vertex'({ document, vertices: [vertex], idOf }) {
    const id = idOf(vertex);
    return {
      ids: [id],
      run: () => operations.removeVertex(document, vertex),
      expect: ({ vertices, edges, groups }) => ({
        vertices: mapKeys(vertices, (key, value) => (key === id ? [] : [[key, value]])),
        edges: edges.filter(({ from, to }) => from !== id && to !== id),
        groups: groups.map(({ name, members }) => ({ name, members: members.filter((each) => each !== id) })),
      }),
    };
  },
  'rename a vertex'({ document, vertices: [vertex], idOf, name }) {
    const id = idOf(vertex);
    const rename = operations.editorOf(document).ids ? operations.renameId : operations.renameVertex;
    return {
      ids: [id],
      run: () => rename(document, vertex, name),
      expect({ vertices, edges, groups }, newId) {
        const map = (each) => (each === id ? newId : each);
        const described = (value) => (newId === name || value.text !== undefined ? value : { ...value, text: name });
        return {
          vertices: mapKeys(vertices, (key, value) => [[map(key), key === id ? described(value) : value]]),
          edges: edges.map((edge) => ({ ...edge, from: map(edge.from), to: map(edge.to) })),
          groups: groups.map((group) => ({ name: map(group.name), members: group.members.map(map) })),
        };
      },
    };
  },
};

function changeEdge({ document, pick, idOf }, change, changed) {
  const { edges } = document.tables;
  if (edges.count === 0) return undefined;
  const [from, to] = [edges.from, edges.to].map((ends) => ends[pick % edges.count]);
  const { directed } = document.settings;
  // A link that points both ways, or an edge that would merge with its opposite in a strict graph, is no plain case.
  if (change === 'reverse' && rowsBetween(document, to, from).length > 0) return undefined;
  const joins = (edge, a, b) => edge.from === idOf(a) && edge.to === idOf(b);
  const isDrawn = (edge) => edge.stroke !== 'invisible' && !(directed && edge.head === 'arrow_open');
  const isChosen = (edge) => isDrawn(edge) && (joins(edge, from, to) || (!directed && joins(edge, to, from)));
  return {
    ids: [idOf(from), idOf(to)],
    run: () => operations.changeEdges(document, rowsBetween(document, from, to), change),
    expect: (graph) => ({ ...graph, edges: graph.edges.flatMap((edge) => (isChosen(edge) ? changed(edge) : edge)) }),
  };
}

/** Plays an operation, and holds the result to the oracle. Gives the new text, or the refusal, or nothing. */
export async function play(oracle, document, operation, picks, name) {
  const { names, source, settings } = document;
  if (names.count === 0) return undefined;
  const ids = operations.editorOf(document).ids?.of(document);
  const idOf = (vertex) => ids?.[vertex] ?? document.name(vertex);
  const move = OPERATIONS[operation]({
    document,
    pick: picks[0],
    vertices: picks.map((pick) => pick % names.count),
    idOf,
    name,
  });
  if (!move) return undefined;
  const outcome = attempt(() => ({ edits: move.run() }));
  if (outcome.refusal) return outcome;

  const text = applied(document, outcome.edits);
  const [before, after] = [await oracle(source), await oracle(text)];
  const newId = Object.keys(after.vertices).find((id) => !(id in before.vertices));
  // What is new takes the defaults of the file, so only its ends or its name are expected.
  if (move.newEdge) {
    const at = after.edges.findLastIndex(({ from, to }) => from === move.newEdge.from && to === move.newEdge.to);
    assert.ok(at >= 0, text);
    after.edges.splice(at, 1);
  }
  if (move.isNew) {
    assert.equal(after.vertices[newId].text ?? newId, name);
    delete after.vertices[newId];
  }
  const expected = move.expect?.(before, newId) ?? before;
  assert.deepEqual(
    { text, ...canonical(after, settings.directed) },
    { text, ...canonical(expected, settings.directed) },
  );
  return { text, ids: move.ids };
}
