"""SciPy with one graph loaded. Each work is a call to time, and the facts to draw from its result."""
import json
import sys
import time

import numpy
from scipy.sparse import csgraph, csr_matrix

vertex_count, source, sink = map(int, sys.argv[2:])
tails, heads, weights = numpy.fromfile(sys.argv[1], dtype=numpy.int32).reshape(3, -1)
# Each routine gets the type that it works in, so that it need not convert.
capacities = csr_matrix((weights, (tails, heads)), shape=(vertex_count, vertex_count))
lengths = capacities.astype(numpy.float64)

WORKS = {
    "numberedComponents": (
        lambda: csgraph.connected_components(lengths, connection="strong"),
        lambda found: {"count": found[0], "squaredSizes": (numpy.bincount(found[1]) ** 2).sum()},
    ),
    "dijkstra": (
        lambda: csgraph.dijkstra(lengths, indices=source, return_predecessors=True)[0],
        lambda distances: {"total": distances[numpy.isfinite(distances)].sum()},
    ),
    "spanningTree": (
        lambda: csgraph.minimum_spanning_tree(lengths),
        lambda tree: {"weight": tree.sum(), "edges": tree.nnz},
    ),
    "flow": (
        lambda: csgraph.maximum_flow(capacities, source, sink, method="dinic"),
        lambda flow: {"value": flow.flow_value},
    ),
}
CLOCKS = {"wall": time.perf_counter, "cpu": time.process_time}

for line in sys.stdin:
    request = json.loads(line)
    call, facts_of = WORKS[request["work"]]
    clock = CLOCKS[request["clock"]]
    start = clock()
    result = call()
    ms = 1000 * (clock() - start)
    facts = request.get("check") and {key: int(value) for key, value in facts_of(result).items()}
    print(json.dumps({"ms": ms, "facts": facts}), flush=True)
