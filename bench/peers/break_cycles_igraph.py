import sys

import igraph

graph = igraph.Graph.Read_Ncol(sys.argv[1], weights=False, directed=True)
print(len(graph.feedback_arc_set(method=sys.argv[2])))
