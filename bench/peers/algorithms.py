"""One library with one graph loaded. Each work is a call to time, and the facts to draw from its result."""
import json
import sys
import time

import numpy

library, path = sys.argv[1:3]
vertex_count, source, sink = map(int, sys.argv[3:])
tails, heads, weights = numpy.fromfile(path, dtype=numpy.int32).reshape(3, -1)


def size_facts(sizes):
    return {"count": len(sizes), "squaredSizes": sum(int(size) ** 2 for size in sizes)}


def distance_facts(distances):
    distances = numpy.array(distances)
    return {"total": distances[numpy.isfinite(distances)].sum()}


def scipy_works():
    from scipy.sparse import csgraph, csr_matrix

    # Each routine gets the type that it works in, so that it need not convert.
    capacities = csr_matrix((weights, (tails, heads)), shape=(vertex_count, vertex_count))
    lengths = capacities.astype(numpy.float64)
    return {
        "numberedComponents": (
            lambda: csgraph.connected_components(lengths, connection="strong"),
            lambda found: size_facts(numpy.bincount(found[1])),
        ),
        "dijkstra": (lambda: csgraph.dijkstra(lengths, indices=source, return_predecessors=True)[0], distance_facts),
        "spanningTree": (
            lambda: csgraph.minimum_spanning_tree(lengths),
            lambda tree: {"weight": tree.sum(), "edges": tree.nnz},
        ),
        "flow": (
            lambda: csgraph.maximum_flow(capacities, source, sink, method="dinic"),
            lambda flow: {"value": flow.flow_value},
        ),
    }


def igraph_works():
    import igraph

    graph = igraph.Graph(vertex_count, list(zip(tails.tolist(), heads.tolist())), directed=True)
    lengths = weights.astype(float).tolist()

    def change():
        graph.add_edge(sink, source)
        graph.delete_edges(graph.ecount() - 1)

    return {
        "change": change,
        "numberedComponents": (lambda: graph.connected_components("strong"), lambda found: size_facts(found.sizes())),
        "dijkstra": (lambda: graph.distances(source, weights=lengths)[0], distance_facts),
        "spanningTree": (
            lambda: graph.spanning_tree(lengths, return_tree=False),
            lambda edges: {"weight": weights[edges].sum(), "edges": len(edges)},
        ),
        "flow": (lambda: graph.maxflow(source, sink, lengths), lambda flow: {"value": flow.value}),
    }


def rustworkx_works():
    import rustworkx

    graph = rustworkx.PyDiGraph()
    graph.add_nodes_from(range(vertex_count))
    graph.add_edges_from(list(zip(tails.tolist(), heads.tolist(), weights.astype(float).tolist())))
    return {
        "change": lambda: graph.remove_edge_from_index(graph.add_edge(sink, source, 1.0)),
        "numberedComponents": (
            lambda: rustworkx.strongly_connected_components(graph),
            lambda lists: size_facts([len(each) for each in lists]),
        ),
        "dijkstra": (
            lambda: rustworkx.dijkstra_shortest_path_lengths(graph, source, float),
            lambda found: distance_facts(list(found.values())),
        ),
    }


WORKS = {"SciPy": scipy_works, "igraph": igraph_works, "rustworkx": rustworkx_works}[library]()
CLOCKS = {"wall": time.perf_counter, "cpu": time.process_time}

for line in sys.stdin:
    request = json.loads(line)
    call, facts_of = WORKS[request["work"]]
    clock = CLOCKS[request["clock"]]
    start = clock()
    if request.get("afterChange"):
        WORKS["change"]()
    result = call()
    ms = 1000 * (clock() - start)
    facts = request.get("check") and {key: int(value) for key, value in facts_of(result).items()}
    print(json.dumps({"ms": ms, "facts": facts}), flush=True)
