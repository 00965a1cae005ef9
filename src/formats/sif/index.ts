import type { Format } from '../format';
import { importer } from '../importer';
import { readSif } from './read';

export const sif = {
  id: 'sif',
  title: 'SIF',
  extensions: ['sif'],
  fileNames: /\.sif$/i,
  read: importer(readSif),
} as const satisfies Format;
