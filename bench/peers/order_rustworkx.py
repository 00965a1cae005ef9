import sys

import rustworkx

graph = rustworkx.PyDiGraph.read_edge_list(sys.argv[1], labels=True)
names = graph.nodes()
print("\n".join([names[vertex] for vertex in rustworkx.topological_sort(graph)]))
