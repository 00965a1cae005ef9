import type { Span } from '../../text/span';
import { isCommentLine } from '../digraph/edit-lines';

/** A sign that a file was read in a way that its author did not mean. */
export interface Doubt extends Span {
  /** What was read, what was probably meant, and how to get that. */
  readonly message: string;
  readonly repairs?: readonly Repair[];
}

/** Rewrites a `.digraph` text so that it says what was probably meant. */
export interface Repair {
  readonly title: string;
  /** Takes and gives all lines, without their ends. */
  rewrite(lines: readonly string[]): string[];
}

export function hasContent(line: string): boolean {
  return line.trim() !== '' && !isCommentLine(line);
}

/** A repair that leaves comments alone, and each line for which `rewrite` gives nothing. */
export function lineRepair(title: string, rewrite: (line: string, number: number) => string | undefined): Repair {
  return {
    title,
    rewrite: (lines) => lines.map((line, number) => (hasContent(line) ? (rewrite(line, number) ?? line) : line)),
  };
}

export function commentOut(lineNumber: number): Repair {
  return lineRepair('Make this line a comment', (line, number) => (number === lineNumber ? `# ${line}` : undefined));
}
