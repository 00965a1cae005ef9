import sys

import networkx

graph = networkx.DiGraph()
with open(sys.argv[1]) as lines:
    graph.add_edges_from(line.split() for line in lines)
print("\n".join(networkx.topological_sort(graph)))
