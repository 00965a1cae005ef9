import { doubtAboutLines } from '../../formats/plausibility';
import { smallestEdit } from '../../text/edit';
import type { Diagnostic, Fixer } from './diagnostic';

const fixes: Fixer = (document, { start }) => {
  const doubt = document.format === 'digraph' ? doubtAboutLines(document) : undefined;
  if (doubt?.start !== start) return [];
  return (doubt.repairs ?? []).map((repair) => ({
    title: repair.title,
    edits() {
      const { source, text } = document;
      return [smallestEdit(0, source, repair.rewrite(source.split(/\r\n?|\n/)).join(text.lineEnd))];
    },
  }));
};

export const assumedReading: Diagnostic = { code: 'assumed-reading', fixes };
