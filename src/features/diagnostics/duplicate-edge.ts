import { DUPLICATE } from '../../language/edge-table';
import { problem } from '../../language/problem';
import { shortName } from '../../language/wording';
import { findRows, NOTHING, type Check } from './check';

export const duplicateEdgeCheck: Check = {
  code: 'duplicate-edge',
  find(document, limit) {
    const link = document.index.directed ? '→' : '–';
    const { edges } = document.tables;
    if (!(edges.flagsInUse() & DUPLICATE)) return NOTHING;
    const { flags, from, to } = edges;
    const nameOf = document.displayNames();
    return findRows(
      edges,
      limit,
      (row) => (flags[row] & DUPLICATE) !== 0,
      (row) => {
        const edge = `${shortName(nameOf(from[row]))} ${link} ${shortName(nameOf(to[row]))}`;
        return problem('duplicate-edge', edges.span(row), `${edge} repeats an earlier edge, and counts once.`);
      },
    );
  },
};
