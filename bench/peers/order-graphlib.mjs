import { alg, Graph } from '@dagrejs/graphlib';
import { forEachEdge } from './edges.mjs';

const graph = new Graph();
forEachEdge((from, to) => graph.setEdge(from, to));
console.log(alg.topsort(graph).join('\n'));
