export type { Figure, Item } from '../../drawing/figure';
