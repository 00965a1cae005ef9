import type { Format } from '../format';
import { importer } from '../importer';
import { readTsort } from './read';

export const tsort = {
  id: 'tsort',
  title: 'tsort pairs',
  extensions: [],
  read: importer(readTsort),
} as const satisfies Format;
