import { parseDuration, unitNamed, type Duration } from '../../document/durations';
import type { Span } from '../../text/span';
import { shownName } from '../../text/wording';
import { inform } from '../notes';
import type { Reading } from '../reading';
import { UniqueTitles } from '../unique-titles';
import { attributeColumns, TableBody } from './body';
import type { TaskLayout } from './layout';
import { comparable, isNothing } from './lists';
import { isNumberCell, NumberColumn } from './numbers';
import type { TableRows } from './rows';
import { isIdTitle } from './task-titles';
import { plainTitle } from './titles';

export interface Cell extends Span {
  readonly text: string;
}

/** One row of a table with a row for each vertex. */
export interface TaskRow extends Span {
  /** Several rows may describe one task, each with one of its links. */
  readonly task: Task;
  /** Absent where the row only carries on the one above, as under merged cells. */
  readonly key?: Span;
  readonly lists: readonly Cell[];
  readonly attributes: Map<string, string>;
  /** The duration's cell, if it holds no duration. */
  readonly badDuration?: Cell;
  /** The columns for all links of the row. */
  readonly lag: Cell;
  readonly linkType: string;
}

export interface Task {
  readonly index: number;
  readonly name: string;
  readonly label: string;
  readonly span: Span;
  /** The row's number, from 1 under the header, with empty rows counted. */
  readonly number: number;
  /** How far its name is indented. */
  readonly indent: number;
  readonly attributes: ReadonlyMap<string, string>;
  duration: Duration | undefined;
}

export interface TaskTable {
  readonly rows: readonly TaskRow[];
  readonly tasks: readonly Task[];
  /** There are no ids, and lists name rows by their numbers, as Smartsheet's do. */
  readonly byRowNumber: boolean;
  /** The unit that the title of the durations gives, as it is written there. */
  readonly titleUnit: string | undefined;
  /** The tasks that MS Project marks as inactive, which take no time. */
  readonly inactive: ReadonlySet<Task>;
}

const NO_CELL: Cell = { start: 0, end: 0, text: '' };
const TOTAL = /^(?:(?:grand|sub)?totale?s?|sum|summe|gesamt|somme|итого|合计)$/;
const ROW_REFERENCE = /^\s*\d+(?:$|[\s,;.]|[A-Z]{2}|[+-])/;

/** Reads the rows into tasks. Their lists can be read only once all are known. */
export function collectTasks(reading: Reading, layout: TaskLayout): TaskTable {
  return new TaskCollector(reading, layout).collect();
}

class TaskCollector {
  private readonly cursor: TableRows;
  private readonly rows: TaskRow[] = [];
  private readonly tasks: Task[] = [];
  private readonly byName = new Map<string, Task>();
  private readonly uniqueNames = new UniqueTitles();
  /** Few cells differ, so each is parsed once. */
  private readonly durations = new Map<string, { text: string; duration: Duration | undefined }>();
  private readonly inactive = new Set<Task>();
  /** The title says nothing of it, but Jira's estimates are in seconds. */
  private readonly isInSeconds: boolean;
  private readonly numbers: NumberColumn;
  private readonly byRowNumber: boolean;

  constructor(
    private readonly reading: Reading,
    private readonly layout: TaskLayout,
  ) {
    const { body } = layout.header;
    this.cursor = body.from(body.at);
    this.numbers = new NumberColumn(reading, this.cursor, layout.duration, body.at);
    this.byRowNumber = listsRowNumbers(layout);
    const { titles } = layout.header;
    this.isInSeconds =
      titles.map(plainTitle).includes('issuekey') && /^Original estimate$/i.test(titles[layout.duration] ?? '');
  }

  collect(): TaskTable {
    const { reading, cursor, layout } = this;
    const { header, key, label, duration, lists } = layout;
    const plain = header.titles.map(plainTitle);
    const lag = plain.findIndex((title) => /^(?:lag|wait|delay)(?:time)?(?:in)?(?:days)?$/.test(title));
    const type = plain.findIndex((title) =>
      /^(?:link|relation(?:ship)?|dependency|predecessor)?type$|^link$|^relation(?:ship)?$/.test(title),
    );
    const used = [key, label, duration, lag, ...lists.map(({ column }) => column)];
    const reserved = [...(label < 0 ? [] : ['label']), ...(duration < 0 ? [] : ['duration', 'Duration'])];
    const others = attributeColumns(reading, header.titles, used, reserved);
    for (const body = new TableBody(reading, cursor, header); body.next();) {
      if (this.startsOtherTable()) break;
      const attributes = new Map<string, string>();
      const isLinkType = /^(?:FS|SS|FF|SF)$/i.test(cursor.cell(type));
      for (const { column, key } of others) {
        if (column >= cursor.count) break;
        if (!cursor.isEmpty(column) && !(isLinkType && column === type)) attributes.set(key, cursor.cell(column));
      }
      this.readRow(attributes, this.cell(lag), isLinkType ? cursor.cell(type) : '');
    }
    this.dropTotal();
    const titleUnit = header.titles[duration]?.match(/\p{L}+/gu)?.findLast((word) => unitNamed(word) !== undefined);
    const { rows, tasks, byRowNumber, inactive } = this;
    return { rows, tasks, byRowNumber, titleUnit, inactive };
  }

  /** GanttProject writes its resources under the tasks, with a header that starts alike. */
  private startsOtherTable(): boolean {
    const { cursor, reading } = this;
    const { header, key, label, lists } = this.layout;
    const repeats = (column: number): boolean =>
      cursor.cell(column).toLowerCase() === header.titles[column]?.toLowerCase();
    if (!repeats(key) || !repeats(label) || lists.every(({ column }) => repeats(column))) return false;
    inform(reading, cursor, 'Another table starts here, and is left out.');
    return true;
  }

  private cell(column: number): Cell {
    const { cursor } = this;
    if (column < 0 || column >= cursor.count) return NO_CELL;
    return { start: cursor.starts[column], end: cursor.ends[column], text: cursor.cell(column) };
  }

  private filledCell(column: number): Cell | undefined {
    const cell = this.cell(column);
    return cell.text.trim() === '' ? undefined : cell;
  }

  private readRow(attributes: Map<string, string>, lag: Cell, linkType: string): void {
    const { reading, cursor, layout } = this;
    const { start, end } = cursor;
    const lists = layout.lists.map(({ column }) => this.cell(column));
    const label = cursor.cell(layout.label).trim();
    const key = this.filledCell(layout.key) ?? this.filledCell(layout.label);
    const hasLinks = lists.some(({ text }) => !isNothing(text));
    const above = this.rows.at(-1)?.task;
    if (!key && (!above || !hasLinks)) {
      const code = hasLinks ? 'syntax' : 'ignored-content';
      return reading.report(
        code,
        cursor,
        `This row has no ${shownName(layout.header.titles[layout.key])}, and is left out.`,
      );
    }
    // MS Project numbers its empty rows too.
    if (layout.label >= 0 && layout.duration >= 0 && cursor.count === 1 && layout.key === 0 && isNumberCell(key!.text))
      return;
    if (!key) {
      const message =
        'A row without a name is read as part of the one above, as merged cells are saved. To be sure, fill it in.';
      reading.reportOnce('assumed-reading', cursor, message);
    }
    const task = key ? this.taskFor(key, label, attributes) : above!;
    if (label !== '' && label !== task.name) attributes.set('label', label);
    const badDuration = this.readDuration(task, attributes);
    this.rows.push({ start, end, task, key, lists, attributes, badDuration, lag, linkType });
  }

  private taskFor(key: Cell, label: string, attributes: ReadonlyMap<string, string>): Task {
    const { cursor, layout, tasks, reading } = this;
    const written = key.text.trim();
    const name = this.byRowNumber ? this.uniqueNames.add(written) : written;
    const known = this.byName.get(comparable(name));
    if (known) {
      if (label !== '' && known.label !== '' && label !== known.label) {
        const message = `${shownName(name)} is ${shownName(known.label)} in an earlier row. Both are read as one.`;
        reading.report('assumed-reading', key, `${message} Give each an id of its own.`);
      }
      return known;
    }
    const indent = cursor.indent(label === '' ? layout.key : layout.label);
    const task = {
      index: tasks.length,
      name,
      label,
      span: key,
      number: cursor.passed,
      indent,
      attributes,
      duration: undefined,
    };
    tasks.push(task);
    this.byName.set(comparable(name), task);
    return task;
  }

  /** Returns the cell if it holds no duration. */
  private readDuration(task: Task, attributes: Map<string, string>): Cell | undefined {
    const cell = this.cell(this.layout.duration);
    const isInactive =
      attributes.get('Active') === 'No' && (attributes.has('Task Mode') || attributes.has('Outline Level'));
    if (isInactive) this.inactive.add(task);
    const written = cell.text.trim();
    if (isInactive || isNothing(written)) return undefined;
    let known = this.durations.get(written);
    if (!known) {
      const text = isNumberCell(written) ? this.readNumber() : withDecimalPoint(written);
      this.durations.set(written, (known = { text, duration: parseDuration(text) }));
    }
    const { text, duration } = known;
    if (!duration) return cell;
    if (task.duration && task.duration.amount !== duration.amount) {
      const message = `${shownName(task.label || task.name)} has another duration in an earlier row. This one is taken.`;
      this.reading.report('assumed-reading', cell, `${message} If they are two tasks, name them apart.`);
    }
    task.duration = duration;
    attributes.set('duration', text);
    return undefined;
  }

  private readNumber(): string {
    const amount = this.numbers.read();
    return this.isInSeconds && amount !== undefined ? `${amount / 3600}h` : String(amount);
  }

  private dropTotal(): void {
    const { rows, tasks } = this;
    const last = rows.at(-1);
    if (!last || rows.length < 2 || rows.at(-2)!.task === last.task || last.task !== tasks.at(-1)) return;
    const { name } = last.task;
    if (!TOTAL.test(plainTitle(name)) || last.lists.some(({ text }) => !isNothing(text))) return;
    if (rows.some(({ lists }) => lists.some(({ text }) => text.includes(name)))) return;
    this.reading.report('ignored-content', last, 'This row is read as a total, and is left out.');
    rows.pop();
    tasks.pop();
  }
}

/** `1,5 Tage` has a decimal comma, and `1,200 hrs` a mark of thousands. */
function withDecimalPoint(duration: string): string {
  return duration.replace(/^([1-9]\d{0,2}),(\d{3})(?!\d)/, '$1$2').replace(/(\d),(\d)/, '$1.$2');
}

function listsRowNumbers({ header, key, lists }: TaskLayout): boolean {
  if (isIdTitle(header.titles[key])) return false;
  let [hasNumbers, numberedKeys, count] = [false, 0, 0];
  const keys = new Set<string>();
  const entries: string[] = [];
  for (const rows = header.body.from(header.body.at); rows.next(); count++) {
    keys.add(rows.cell(key).trim());
    if (/^\s*\d+\s*$/.test(rows.cell(key))) numberedKeys++;
    for (const { column } of lists) {
      const cell = rows.cell(column);
      if (rows.isComment || isNothing(cell) || cell === header.titles[column]) continue;
      if (!ROW_REFERENCE.test(cell)) return false;
      entries.push(cell.trim());
      hasNumbers = true;
    }
  }
  return hasNumbers && 2 * numberedKeys < count && !entries.some((entry) => keys.has(entry));
}
