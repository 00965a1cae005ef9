import { countBelow } from './count-below';

/** Days are whole numbers, counted from 1 January 1970, which was a Thursday. Monday is weekday 0. */
export function weekdayOf(day: number): number {
  return (((day + 3) % 7) + 7) % 7;
}

export const MONDAY_TO_FRIDAY: readonly number[] = [0, 1, 2, 3, 4];

/** Which days are worked. Each question takes O(log holidays), however far apart its days are. */
export class WorkCalendar {
  /** Ascending, and only those that would otherwise be worked. */
  readonly holidays: readonly number[];
  /** For each weekday, how many before it in the week are worked. */
  private readonly workedBefore: readonly number[];
  private readonly holidayRanks: readonly number[];

  /** `weekdays` is ascending, and not empty. */
  constructor(
    readonly weekdays: readonly number[] = MONDAY_TO_FRIDAY,
    holidays: Iterable<number> = [],
  ) {
    this.workedBefore = Array.from({ length: 7 }, (_, weekday) => weekdays.filter((each) => each < weekday).length);
    this.holidays = [...new Set(holidays)].filter((day) => weekdays.includes(weekdayOf(day))).sort((a, b) => a - b);
    this.holidayRanks = this.holidays.map((day) => this.rank(day));
  }

  withoutHolidays(): WorkCalendar {
    return new WorkCalendar(this.weekdays);
  }

  isWorked(day: number): boolean {
    return this.rank(day + 1) > this.rank(day);
  }

  /** The number of the first working day from `day` on. `rank(b) - rank(a)` counts those from `a` until before `b`. */
  rank(day: number): number {
    const weeks = Math.floor((day + 3) / 7);
    return weeks * this.weekdays.length + this.workedBefore[weekdayOf(day)] - countBelow(this.holidays, day);
  }

  /** The working day of this rank. */
  dayAt(rank: number): number {
    const { weekdays } = this;
    const withHolidays = rank + countBelow(this.holidayRanks, rank + 1);
    const weeks = Math.floor(withHolidays / weekdays.length);
    return 7 * weeks - 3 + weekdays[withHolidays - weeks * weekdays.length];
  }
}
