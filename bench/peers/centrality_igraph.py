# Prints the name of the most central vertex, or the modularity of the communities.
import sys

import igraph

path, measure = sys.argv[1:]
graph = igraph.Graph.Read_Ncol(path, weights=False, directed=measure != "communities")
if measure == "communities":
    print(graph.community_multilevel().modularity)
else:
    scores = graph.pagerank() if measure == "pagerank" else graph.betweenness()
    print(graph.vs[scores.index(max(scores))]["name"])
