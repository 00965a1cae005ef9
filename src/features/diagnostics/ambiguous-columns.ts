import { insertSettings } from '../../formats/digraph/edit-settings';
import type { Fixer, Diagnostic } from './diagnostic';

const READINGS = { weighted: 'Read the third field as a weight', adjacency: 'Read every field as a vertex' };

const fixes: Fixer = (document) => {
  if (!document.parts.problems?.some(({ code }) => code === 'ambiguous-columns')) return [];
  return Object.entries(READINGS).map(([value, meaning]) => ({
    title: `${meaning} (columns: ${value})`,
    edits: () => [insertSettings(document, [`columns: ${value}`])],
  }));
};

export const ambiguousColumns: Diagnostic = { code: 'ambiguous-columns', fixes };
