import { BATCH_SIZE, MENTION_VERTEX, PLACE, REPORT, WINDOW, WINDOW_SIZE } from '../document/kernel-layout';
import { LF } from './ascii';
import { copyBytes, setWord, wordAt } from './bytes';
import { fetchNames, startOf } from './names';

/** Writes the names of the first vertices in `MENTION_VERTEX` to the window, one a line. Returns how many fitted. */
export function joinNames(count: i32): i32 {
  let place = WINDOW;
  let index = 0;
  for (; index < count; index++) {
    if (index % BATCH_SIZE === 0) fetchNames(min(BATCH_SIZE, count - index), MENTION_VERTEX + 4 * index);
    const vertex = wordAt(MENTION_VERTEX, index);
    const length = startOf(vertex + 1) - startOf(vertex);
    if (length >= WINDOW + WINDOW_SIZE - place) break;
    copyBytes(startOf(vertex), startOf(vertex + 1), place);
    store<u8>(place + length, LF);
    place += length + 1;
  }
  setWord(REPORT, PLACE, place);
  return index;
}
