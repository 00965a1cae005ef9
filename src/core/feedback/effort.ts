import type { Progress } from '../progress';

/** Steps between two looks at the clock, and between two reports of progress. */
const CHECK_INTERVAL = 2_000_000;

/**
 * How much a search may do. It is counted in steps, each about one turn of an inner loop, so that the same input gives
 * the same result on every machine. A time limit takes the place of that count.
 */
export class Effort {
  spent = 0;
  private nextCheck = 0;
  private isLate = false;
  private readonly startTime = Date.now();

  constructor(
    private readonly maxSteps: number,
    readonly seconds?: number,
    private readonly progress?: Progress,
  ) {}

  get isUsedUp(): boolean {
    return this.seconds === undefined ? this.spent >= this.maxSteps : this.isLate;
  }

  /** Under a time limit, a guess from the pace so far. */
  get stepsLeft(): number {
    if (this.seconds === undefined) return this.maxSteps - this.spent;
    const elapsed = Date.now() - this.startTime + 1;
    return ((this.spent + CHECK_INTERVAL) / elapsed) * (1000 * this.seconds - elapsed);
  }

  spend(steps: number): void {
    this.spent += steps;
    if (this.spent < this.nextCheck) return;
    this.nextCheck = this.spent + CHECK_INTERVAL;
    const done =
      this.seconds === undefined ? this.spent / this.maxSteps : (Date.now() - this.startTime) / (1000 * this.seconds);
    this.isLate = !(done < 1);
    this.progress?.(this.isLate ? 1 : done);
  }
}
