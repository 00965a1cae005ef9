import type { Progress } from '../core/progress';
import type { Problem, Severity } from '../document/problem';
import type { TextBuffer } from '../text/text-buffer';
import { printable } from '../text/wording';
import { exitWith, NO_ANSWER } from './exit';
import { isTerminal, STDERR, write } from './streams';

/** A problem with its place, counted from 1. Columns count UTF-16 units, as editors do. */
export interface FileProblem {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
  readonly severity: Severity;
  readonly code: string;
  readonly message: string;
}

const COLOURS: Record<Severity, number> = { error: 31, warning: 33, information: 36, hint: 2 };
const CLEAR_LINE = '\r\x1b[K';
/** Milliseconds before progress is first shown, and between two showings. */
const PROGRESS_DELAY = 500;
const PROGRESS_INTERVAL = 100;

let progressIsShown = false;
let onTerminal: boolean | undefined;

function isInteractive(): boolean {
  return (onTerminal ??= isTerminal(STDERR) && process.env.TERM !== 'dumb');
}

export function locate(file: string, text: TextBuffer, problem: Problem): FileProblem {
  const { start, end } = text.rangeOf(problem);
  return {
    file,
    line: start.line + 1,
    column: start.character + 1,
    endLine: end.line + 1,
    endColumn: end.character + 1,
    severity: problem.severity,
    code: problem.code,
    message: problem.message,
  };
}

export function reportProblems(problems: readonly FileProblem[]): void {
  const inColour = problems.length > 0 && isInteractive() && !process.env.NO_COLOR;
  const lines = problems.map(({ file, line, column, severity, code, message }) => {
    const label = inColour ? `\x1b[${COLOURS[severity]}m${severity}\x1b[0m` : severity;
    return `${printable(file)}:${line}:${column}: ${label}: ${printable(message)} [${code}]\n`;
  });
  say(lines.join(''));
}

export function reportNote(note: string): void {
  say(`${printable(note)}\n`);
}

/** Says why there is no answer. */
export function reportFailure(message: string): void {
  reportNote(`edgewise: ${message}`);
  exitWith(NO_ANSWER);
}

/** Runs `work`, and shows on a terminal how far it has come once it takes a while. */
export function withProgress<Result>(work: (progress: Progress | undefined) => Result): Result {
  let next = Date.now() + PROGRESS_DELAY;
  const show: Progress = (fraction) => {
    if (Date.now() < next) return;
    next = Date.now() + PROGRESS_INTERVAL;
    write(STDERR, `${CLEAR_LINE}${Math.floor(fraction * 100)}%`);
    progressIsShown = true;
  };
  try {
    return work(isInteractive() ? show : undefined);
  } finally {
    say('');
  }
}

function say(text: string): void {
  write(STDERR, (progressIsShown ? CLEAR_LINE : '') + text);
  progressIsShown = false;
}
