import sys

import igraph

graph = igraph.Graph.Read_Ncol(sys.argv[1], weights=False, directed=True)
names = graph.vs["name"]
print("\n".join([names[vertex] for vertex in graph.topological_sorting()]))
