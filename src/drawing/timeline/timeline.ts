/** A schedule as a Gantt chart shows it. It is plain data, so it can be sent to the preview. */
export interface Timeline {
  readonly summary: string;
  /** When the last task finishes. */
  readonly length: number;
  /** Such as `day`. Absent where durations are bare numbers. */
  readonly unit?: string;
  readonly rows: readonly TimelineRow[];
  readonly links: readonly TimelineLink[];
  /** How many tasks have no row, because there are too many. */
  readonly hidden: number;
  /** The tasks are shared among workers, so they have no slack to show. */
  readonly hasWorkers: boolean;
}

export interface TimelineRow {
  /** Absent in the heading of a group, which spans the tasks under it. */
  readonly vertex?: string;
  readonly label: string;
  readonly start: number;
  readonly finish: number;
  readonly slack: number;
  readonly isCritical: boolean;
  readonly isInGroup?: boolean;
  /** From 1. */
  readonly worker?: number;
}

export interface TimelineLink {
  /** Rows. The second waits for the first. */
  readonly from: number;
  readonly to: number;
  /** The bits `FROM_START` and `TO_FINISH`. */
  readonly kind: number;
  readonly isCritical: boolean;
}

export const MAX_TIMELINE_TASKS = 20_000;
export const MAX_TIMELINE_LINKS = 100_000;
