import { indices } from '../../core/indices';
import { listSchedule } from '../../core/list-schedule';
import { schedule as findSchedule, timesOfTask, type Plan } from '../../core/schedule';
import {
  badDurationMessage,
  inUnit,
  parseDuration,
  planUnit,
  writtenDuration,
  type Duration,
} from '../../document/durations';
import { LINK_TYPES, linkKind } from '../../document/plan';
import { shownName } from '../../text/wording';
import { checkChoice, shownValue } from '../checks';
import type { Snapshot } from '../snapshot';
import { snapshotOf } from '../snapshot-of';
import type { GraphLike, Path } from '../types';

/** What `readGraph` returns serves as these options. */
export interface ScheduleOptions<V, E> {
  /** A number of 0 or more, or a text such as `3 days` or `4h`. Nothing counts as 0. */
  readonly durationOf?: (vertex: V) => number | string | undefined;
  /** Which ends of its two tasks an edge links. By default `FS`, finish to start. */
  readonly linkOf?: (edge: E) => 'FS' | 'SS' | 'FF' | 'SF' | undefined;
  /** The wait between those ends. By default the edge's weight if it was given one, and else 0. */
  readonly lagOf?: (edge: E) => number;
  /** In place of `durationOf` and `linkOf`: the attributes `duration` and `link`. */
  readonly vertexAttributes?: (vertex: V) => ReadonlyMap<string, string>;
  readonly edgeAttributes?: (edge: E) => ReadonlyMap<string, string>;
  /** How many tasks can run at once. By default any number. */
  readonly workers?: number;
}

export interface TaskTimes {
  readonly duration: number;
  /** When it runs in this schedule: as early as its links and the workers allow. */
  readonly start: number;
  readonly finish: number;
  /** From 1, where `workers` is given and the task takes time. */
  readonly worker?: number;
  /** These and the slacks hold where workers are not limited. */
  readonly earliestStart: number;
  readonly earliestFinish: number;
  readonly latestStart: number;
  readonly latestFinish: number;
  /** How long it can be put off without delaying the end. */
  readonly slack: number;
  /** How long it can be put off without delaying any other task. */
  readonly freeSlack: number;
}

export interface Schedule<V, E> {
  /** When the last task finishes. */
  readonly length: number;
  /** No schedule for this many workers is shorter. */
  readonly lowerBound: number;
  /** A chain of tasks without slack, in the order of the work. */
  readonly criticalPath: Path<V, E>;
  timesOf(vertex: V): TaskTimes;
}

/**
 * Returns when each vertex runs, as a task that takes time. The critical path method, in O(V + E); with `workers`,
 * critical-path list scheduling, in O(E + V log V). Durations with units are counted in working days of 8 hours, or in
 * minutes if none has a larger unit. Throws an `UnfitGraphError` unless the graph is directed and acyclic.
 *
 * @example schedule(graph, { durationOf: (task) => task.days, workers: 2 }).length
 * @example const file = readGraph(csv); schedule(file.graph, file).timesOf('roof').slack
 */
export function schedule<V, E>(
  graph: GraphLike<V, E>,
  options: ScheduleOptions<NoInfer<V>, NoInfer<E>>,
): Schedule<V, E> {
  const { workers, durationOf, vertexAttributes } = options ?? {};
  if (!durationOf && !vertexAttributes) throw new TypeError('A schedule needs the option "durationOf".');
  if (workers !== undefined && !(Number.isSafeInteger(workers) && workers >= 1)) {
    throw new RangeError(`"workers" must be a whole number from 1, not ${shownValue(workers)}.`);
  }
  const snapshot = snapshotOf(graph);
  const plan = planOf(snapshot, options, graph.dependenciesFirst === true);
  const times = snapshot.run(() => findSchedule(plan));
  const assignment = workers === undefined ? undefined : listSchedule(plan, workers);
  const { length, start, finish } = assignment ?? times;
  return {
    length,
    lowerBound: assignment?.lowerBound ?? length,
    criticalPath: snapshot.path(times.path),
    timesOf(vertex) {
      const task = snapshot.numberOf(vertex);
      return {
        duration: plan.durations[task],
        start: start[task],
        finish: finish[task],
        ...(assignment && assignment.worker[task] >= 0 && { worker: assignment.worker[task] + 1 }),
        ...timesOfTask(times, task),
      };
    },
  };
}

function planOf<V, E>(snapshot: Snapshot<V, E>, options: ScheduleOptions<V, E>, againstEdges: boolean): Plan {
  const { graph, parts } = snapshot;
  const { durationOf, linkOf, lagOf, vertexAttributes, edgeAttributes } = options;
  const durations = parts.vertices.map((vertex, task): Duration | undefined => {
    const given = durationOf ? durationOf(vertex) : writtenDuration(vertexAttributes!(vertex));
    const duration = given === undefined ? undefined : parseDuration(String(given));
    if (duration || given === undefined) return duration;
    throw new RangeError(
      `The task ${shownName(snapshot.name(task))} has a bad duration. ${badDurationMessage(String(given))}`,
    );
  });
  const unit = planUnit(durations);
  const lags = Float64Array.from(indices(graph.edgeCount), (edge) => {
    const lag = lagOf ? lagOf(snapshot.edge(edge)) : parts.hasWeight(edge) ? graph.weight(edge) : 0;
    if (!Number.isFinite(lag)) throw new RangeError(`A lag must be a finite number, not ${shownValue(lag)}.`);
    return lag;
  });
  const kinds = Uint8Array.from(parts.edges, (edge) => {
    const type = linkOf?.(edge);
    checkChoice('link', type, LINK_TYPES);
    return linkKind(type ?? edgeAttributes?.(edge).get('link'));
  });
  return {
    graph: againstEdges ? graph.reversed() : graph,
    durations: Float64Array.from(durations, (duration) => (duration ? inUnit(duration, unit) : 0)),
    lags,
    kinds,
  };
}
