/** How many of the first `length` numbers, which rise, are below `limit`. O(log n). */
export function countBelow(ascending: ArrayLike<number>, limit: number, length = ascending.length): number {
  let low = 0;
  let high = length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (ascending[middle] < limit) low = middle + 1;
    else high = middle;
  }
  return low;
}
