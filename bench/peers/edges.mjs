import { readFileSync } from 'node:fs';

/** Calls `add` with the two names on each line of the file that the command line gives. */
export function forEachEdge(add) {
  for (const line of readFileSync(process.argv[2], 'utf8').split('\n')) {
    const space = line.indexOf(' ');
    if (space > 0) add(line.slice(0, space), line.slice(space + 1));
  }
}
