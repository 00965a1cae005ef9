export { READ_FORMATS, WRITE_FORMATS, type FormatInfo, type ReadFormat, type WriteFormat } from './catalog';
export { detectFormat, DETECTION_LENGTH } from './detect';
export { readGraph, type ReadGraphOptions } from './read';
export { writeGraph, type WrittenGraph } from './write';
export type { WriteOptions } from './writing';
