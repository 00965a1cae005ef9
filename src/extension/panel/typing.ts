/** The typing has paused when no key has come for three of its usual gaps, but within these bounds. */
const MIN_PAUSE_MS = 500;
const MAX_PAUSE_MS = 1500;
/** One key can insert a pair of brackets, or a character of two code units. */
const MAX_KEY_LENGTH = 2;

export interface TextChange {
  readonly text: string;
  readonly rangeLength: number;
  readonly range: { readonly start: { readonly line: number }; readonly end: { readonly line: number } };
}

/**
 * Tells when a text is worth drawing. A line break, a paste or any other whole edit is so at once. The keys within a
 * line are not, until the typing pauses or the cursor leaves the line.
 */
export class Typing {
  private line: number | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private lastKeyAt = -Infinity;
  private usualGapMs = 250;

  constructor(private readonly onSettled: (isMidLine: boolean) => void) {}

  get isUnderWay(): boolean {
    return this.timer !== undefined;
  }

  follow(changes: readonly TextChange[]): void {
    if (!changes.every(isKeystroke)) return this.settle(false);
    const gap = Date.now() - this.lastKeyAt;
    if (gap < MAX_PAUSE_MS) this.usualGapMs += (gap - this.usualGapMs) / 4;
    this.lastKeyAt = Date.now();
    this.line = changes.length === 1 ? changes[0].range.start.line : undefined;
    clearTimeout(this.timer);
    const pause = Math.min(MAX_PAUSE_MS, Math.max(MIN_PAUSE_MS, 3 * this.usualGapMs));
    this.timer = setTimeout(() => this.settle(true), pause);
  }

  moveCursor(line: number): void {
    if (this.line !== undefined && line !== this.line) this.finish();
  }

  /** Takes the line that is being typed as finished. */
  finish(): void {
    if (this.isUnderWay) this.settle(false);
  }

  stop(): void {
    clearTimeout(this.timer);
    this.timer = this.line = undefined;
  }

  private settle(isMidLine: boolean): void {
    this.stop();
    this.onSettled(isMidLine);
  }
}

function isKeystroke({ text, rangeLength, range }: TextChange): boolean {
  const isWithinLine = range.start.line === range.end.line && !text.includes('\n');
  return isWithinLine && (text === '' ? rangeLength : text.length) <= MAX_KEY_LENGTH;
}
