import { indices } from './indices';

/** The numbers from 0 up to `count` in an order that `random` decides (Fisher-Yates). O(count). */
export function shuffledIndices(count: number, random: () => number): Int32Array {
  const order = indices(count);
  for (let last = count - 1; last > 0; last--) {
    const other = Math.floor(random() * (last + 1));
    const moved = order[other];
    order[other] = order[last];
    order[last] = moved;
  }
  return order;
}
