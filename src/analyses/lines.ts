/** A line for each item, made when it is asked for. */
export function* linesOf(items: ArrayLike<number>, line: (item: number) => string): Generator<string> {
  for (let at = 0; at < items.length; at++) yield line(items[at]);
}

/** Lines under their summary, which is a comment so that they can still be read as a graph or by a pipe. */
export function* underSummary(summary: string, lines: Iterable<string>): Generator<string> {
  yield `# ${summary}`;
  yield* lines;
}
