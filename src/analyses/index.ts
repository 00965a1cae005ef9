import type { Analysis } from './analysis';
import { cycles } from './cycles';
import { degrees } from './degrees';
import { order } from './order';
import { stats } from './stats';

/** Every question, in the order of the command line's help and the preview's menu. */
export const ANALYSES: readonly Analysis[] = [stats, order, cycles, degrees];
