import graphology from 'graphology';
import { topologicalSort } from 'graphology-dag';
import { forEachEdge } from './edges.mjs';

const graph = new graphology.DirectedGraph();
forEachEdge((from, to) => graph.mergeEdge(from, to));
console.log(topologicalSort(graph).join('\n'));
