import { CompactGraph } from '../../core/compact-graph';
import { schedule } from '../../core/schedule';
import { topologicalOrder } from '../../core/topological-order';
import { linkKind } from '../../document/plan';
import { shownName } from '../../text/wording';
import type { Reading } from '../reading';
import type { Parents } from './outline';
import type { Link } from './task-links';
import type { Task } from './task-rows';

/** How many rows may be looked at in all, in search of summaries that nothing marks. */
const SEARCH_BUDGET = 1_000_000;

/** The summary rows of a plan. They are no tasks: a link to or from one stands for links with the tasks under it. */
export class Summaries {
  private readonly children = new Map<number, number[]>();
  /** Finish-to-start links without a lead, which make a link to or from the whole summary needless for one end. */
  private readonly before = new Map<number, number[]>();
  private readonly after = new Map<number, number[]>();
  private readonly known = new Map<string, Task[]>();

  constructor(
    private readonly reading: Reading,
    private readonly tasks: readonly Task[],
    private readonly parents: Parents,
    links: readonly Link[],
  ) {
    const add = (lists: Map<number, number[]>, key: number, value: number): unknown =>
      lists.get(key)?.push(value) ?? lists.set(key, [value]);
    parents.forEach((parent, task) => parent >= 0 && add(this.children, parent, task));
    for (const { from, to, type, lag } of parents.length > 0 ? links : []) {
      if (type || lag?.sign === -1 || from === to) continue;
      add(this.before, to.index, from.index);
      add(this.after, from.index, to.index);
    }
  }

  get count(): number {
    return this.children.size;
  }

  has({ index }: Task): boolean {
    return this.children.has(index);
  }

  parentOf({ index }: Task): Task | undefined {
    return this.tasks[this.parents[index]];
  }

  /** The tasks that a link joins: those that can be first in a summary for its start, and those that can be last for its finish. */
  endsOf(link: Link): [readonly Task[], readonly Task[]] {
    const { from, to, type = 'FS' } = link;
    const tails = this.tasksAt(from, type[0] === 'S' ? 'start' : 'finish');
    const heads = this.tasksAt(to, type[1] === 'S' ? 'start' : 'finish');
    // "After all" is a link for each, but "after the first" and "by the last" are not links at all.
    const loose = type[0] === 'S' && tails.length > 1 ? from : type[1] === 'F' && heads.length > 1 ? to : undefined;
    if (loose) {
      const end = loose === from ? 'begin' : 'end';
      const message = `${shownName(loose.label || loose.name)} is a summary, so this link is held to each task that can ${end} it.`;
      this.reading.report('assumed-reading', link, `${message} Link the task that is meant.`);
    }
    return [tails, heads];
  }

  private tasksAt(task: Task, end: 'start' | 'finish'): readonly Task[] {
    if (!this.has(task)) return [task];
    const key = `${end} ${task.index}`;
    if (this.known.has(key)) return this.known.get(key)!;
    const inside = new Set(this.children.get(task.index));
    for (const each of inside) this.children.get(each)?.forEach((child) => inside.add(child));
    const leaves = [...inside].filter((each) => !this.children.has(each)).sort((a, b) => a - b);
    const neighbors = end === 'start' ? this.before : this.after;
    const outer = leaves.filter((leaf) => !neighbors.get(leaf)?.some((other) => inside.has(other)));
    const found = (outer.length > 0 ? outer : leaves).map((index) => this.tasks[index]);
    this.known.set(key, found);
    return found;
  }
}

/**
 * Warns of the first row that nothing marks as a summary, but that has no links and lasts exactly as long as the linked
 * rows right under it. `durations` and the tables' vertices are in the order of the rows.
 */
export function doubtUnmarkedSummary(reading: Reading, tasks: readonly Task[], durations: Float64Array): void {
  const { edges, names, attributeSets } = reading.tables;
  const [from, to] = [edges.from, edges.to].map((ends) => ends.subarray(0, edges.count));
  const graph = new CompactGraph({ vertexCount: names.count, from, to });
  const isLinked = (task: number): boolean => graph.inDegree(task) + graph.outDegree(task) > 0;
  const candidates = tasks.filter((task) => durations[task.index] > 0 && !isLinked(task.index) && mayBeSummary(task));
  if (candidates.length === 0 || names.count !== tasks.length || !topologicalOrder(graph)) return;
  const kinds = Uint8Array.from(from, (_, row) => linkKind(attributeSets.get(edges.attributes[row]).get('link')));
  const plan = { graph, durations, lags: edges.weight.subarray(0, edges.count), kinds };
  const { start, finish } = schedule(reading.options.dependsOn ? { ...plan, graph: graph.reversed() } : plan);
  let budget = SEARCH_BUDGET;
  for (const { index, span, label, name } of candidates) {
    let [first, last, linked] = [Infinity, 0, 0];
    for (let row = index + 1; row < tasks.length && last - first <= durations[index] && budget-- > 0; row++) {
      if (!isLinked(row)) continue;
      [first, last] = [Math.min(first, start[row]), Math.max(last, finish[row])];
      if (++linked < 2 || Math.abs(last - first - durations[index]) > 1e-9 || durations[row] === durations[index])
        continue;
      const finding = `${shownName(label || name)} is read as a task, but lasts just as long as the rows under it.`;
      const advice = 'If it is their summary, it counts twice: export the column Outline Level too, or remove the row.';
      return reading.report('assumed-reading', span, `${finding} ${advice}`);
    }
  }
}

/** Among small bare numbers, equal lengths are too often chance. Programs that make summaries write units. */
function mayBeSummary({ duration, label, name }: Task): boolean {
  return duration?.unit !== undefined || /phase|stage|project|summary|overall/i.test(label || name);
}
