export {
  detectFormat,
  READ_FORMATS,
  WRITE_FORMATS,
  type FormatInfo,
  type ReadFormat,
  type WriteFormat,
} from './catalog';
export { DETECTION_LENGTH } from './format';
export { readGraph, type ReadGraphOptions } from './read';
export { writeGraph, type WrittenGraph } from './write';
export type { WriteOptions } from './writing';
