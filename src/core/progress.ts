/** Told now and then how far long work has come, from 0 to 1. It may throw, which ends the work. */
export type Progress = (fraction: number) => void;
