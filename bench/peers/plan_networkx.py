"""The length of a plan, from a task table as MS Project exports it."""
import csv
import re
import sys

import networkx

LINK = re.compile(r"(\d+)(?:FS\+(\d+) days)?")

with open(sys.argv[1], newline="") as file:
    tasks = list(csv.DictReader(file))
days = {task["ID"]: int(task["Duration"].split()[0]) for task in tasks}
graph = networkx.DiGraph()
for task in tasks:
    own = task["ID"]
    graph.add_edge(own, "end", weight=days[own])
    for before, lag in LINK.findall(task["Predecessors"]):
        graph.add_edge(before, own, weight=days[before] + int(lag or 0))
print(networkx.dag_longest_path_length(graph))
