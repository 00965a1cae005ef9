// What a question about a .digraph file does not need. It is built as a file of its own and loaded on demand, because
// even parsing it would take longer than a small command does. It has its own copy of every class, so no error that
// it throws can be told by `instanceof`.
export { readGraph, writeGraph } from '../formats';
export { pictureDot, pictureSvg } from '../views/picture';
export { default as writeAtomically } from 'write-file-atomic';
