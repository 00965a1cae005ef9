import assert from 'node:assert/strict';
import { between } from '../../src/core/between';
import { breadthFirst } from '../../src/core/breadth-first';
import { depthFirst } from '../../src/core/depth-first';
import { reach } from '../../src/core/reach';
import { withSortedRows } from '../../src/core/sorted-adjacency';
import { treePath } from '../../src/core/walk';
import { arcsOf, assertPath, closure, forAll, graphs, range, simplePaths, sorted } from './graphs';

function recursiveEvents(graph, arcs) {
  const events = [];
  const visit = (vertex) => {
    if (events.includes(`before ${vertex}`)) return;
    events.push(`before ${vertex}`);
    for (const { edge, to } of arcs.filter((arc) => arc.from === vertex)) {
      events.push(`edge ${edge} ${vertex} ${to}`);
      visit(to);
    }
    events.push(`after ${vertex}`);
  };
  range(graph.vertexCount).forEach(visit);
  return events;
}

function record(search, graph, stopAt = Infinity) {
  const events = [];
  const note =
    (kind) =>
    (...values) =>
      events.push([kind, ...values].join(' ')) === stopAt;
  return {
    events,
    walk: search(graph, { visitor: { before: note('before'), after: note('after'), edge: note('edge') } }),
  };
}

const fewestEdges = (graph, source) => {
  const paths = simplePaths(graph, source);
  return range(graph.vertexCount).map((v) => Math.min(...paths.filter((p) => p.last === v).map((p) => p.edges.length)));
};

describe('traversal', () => {
  it('depth-first visits as recursion does, in any order of neighbours', () =>
    forAll(graphs(), (graph) => {
      assert.deepEqual(record(depthFirst, graph).events, recursiveEvents(graph, arcsOf(graph)));
      const highestFirst = withSortedRows(graph, Int32Array.from(range(graph.vertexCount)).reverse());
      assert.deepEqual(
        record(depthFirst, highestFirst).events,
        recursiveEvents(
          graph,
          arcsOf(graph).sort((a, b) => b.to - a.to),
        ),
      );
    }));

  for (const search of [depthFirst, breadthFirst]) {
    it(`${search.name} records the times, orders and tree of what its visitor sees`, () =>
      forAll(graphs(), (graph) => {
        const { events, walk } = record(search, graph);
        const ticks = events.filter((event) => !event.startsWith('edge'));
        const verticesOf = (kind) =>
          ticks.filter((tick) => tick.startsWith(kind)).map((tick) => Number(tick.split(' ')[1]));
        assert.deepEqual([[...walk.preorder], [...walk.postorder]], [verticesOf('before'), verticesOf('after')]);
        assert.equal(events.length - ticks.length, arcsOf(graph).length);
        for (const v of range(graph.vertexCount)) {
          assert.deepEqual([ticks[walk.discovered[v] - 1], ticks[walk.finished[v] - 1]], [`before ${v}`, `after ${v}`]);
          const path = treePath(graph, walk.parentEdge, v);
          assertPath(graph, path);
          assert.equal(path.edges.length, walk.depth[v]);
        }
      }));

    it(`${search.name} stops at whichever call says so`, () =>
      forAll(
        graphs(),
        (graph) => {
          const all = record(search, graph).events;
          for (let stopAt = 1; stopAt <= all.length; stopAt++) {
            const { events, walk } = record(search, graph, stopAt);
            assert.deepEqual([events, walk.stopped], [all.slice(0, stopAt), true]);
          }
        },
        100,
      ));
  }
});

describe('reach', () => {
  it('holds what the walks of at most the given depth touch, either way', () =>
    forAll(graphs({ edges: 10 }), (graph, source, maxDepth) => {
      for (const upstream of [false, true]) {
        const followed = upstream ? graph.reversed() : graph;
        const hops = fewestEdges(followed, source);
        const region = reach(graph, source, { upstream, maxDepth });
        assert.deepEqual(
          [...region.depth],
          hops.map((count) => (count <= maxDepth ? count : -1)),
        );
        assert.deepEqual(
          sorted(region.vertices),
          range(graph.vertexCount).filter((v) => hops[v] <= maxDepth),
        );
        const taken = arcsOf(followed).filter((arc) => hops[arc.from] < maxDepth);
        assert.deepEqual([...region.edges], [...new Set(taken.map((arc) => arc.edge))]);
      }
    }));
});

describe('between', () => {
  it('holds what the source reaches and what reaches the target', () =>
    forAll(graphs({ edges: 10 }), (graph, source, target) => {
      const reaches = closure(graph);
      const region = between(graph, source, target);
      assert.deepEqual(
        sorted(region.vertices),
        range(graph.vertexCount).filter((v) => reaches[source][v] && reaches[v][target]),
      );
      const taken = arcsOf(graph).filter((arc) => reaches[source][arc.from] && reaches[arc.to][target]);
      assert.deepEqual([...region.edges], [...new Set(taken.map((arc) => arc.edge))]);
    }));
});
