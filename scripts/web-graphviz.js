// Stands in for @viz-js/viz in the web extension's analysis worker, and runs when that first draws.
// VS Code starts a worker from a blob, where no relative address works. So the worker is named after Graphviz's address,
// and VS Code puts the names of its parents in front.
self.importScripts(self.name.split(' -> ').at(-1));

export const { instance } = self.Viz;
