import { insertSettings } from '../edits/settings';
import type { Fixer } from './fix';

const READINGS = { weighted: 'Read the third field as a weight', adjacency: 'Read every field as a vertex' };

export const ambiguousColumnsFixes: Fixer = (document) => {
  if (!document.reading.fileProblems.some(({ code }) => code === 'ambiguous-columns')) return [];
  return Object.entries(READINGS).map(([value, meaning]) => ({
    title: `${meaning} (columns: ${value})`,
    edits: () => [insertSettings(document, [`columns: ${value}`])],
  }));
};
