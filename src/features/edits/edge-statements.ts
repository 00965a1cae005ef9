import type { EdgeStatement, Name, PlainStatement } from '../../formats/digraph/statement';
import type { Line } from '../lines';
import { movable } from './names';

export type EdgeChange = 'remove' | 'reverse';

/** What happens to each edge of a line, in the order of the edge table. */
export type Changes = readonly (EdgeChange | undefined)[];

/** Every pair of two lists. */
interface Hop {
  readonly left: readonly Name[];
  readonly arrow: string;
  readonly right: readonly Name[];
}

/** The statements that hold a line's edges after the changes, each with the line's weight and attributes. */
export function changedStatements(line: Line, changes: Changes): string[] {
  const { statement } = line;
  if (statement.kind === 'plain') return changedPlain(line, statement, changes);
  return statement.kind === 'edges' ? changedChain(line, statement, changes) : [];
}

function changedPlain(line: Line, { fields }: PlainStatement, changes: Changes): string[] {
  const [source, ...targets] = fields.slice(0, changes.length + 1);
  const gap = line.text.slice(source.end, targets[0].start);
  const weight = line.text.slice(targets[targets.length - 1].end, line.code.end);
  const write = (names: readonly Name[]): string => names.map((name) => movable(line, name)).join(gap) + weight;
  const kept = targets.filter((_, index) => changes[index] === undefined);
  const reversed = targets.filter((_, index) => changes[index] === 'reverse');
  return [...(kept.length > 0 ? [[source, ...kept]] : []), ...reversed.map((target) => [target, source])].map(write);
}

function changedChain(line: Line, { lists, arrows }: EdgeStatement, changes: Changes): string[] {
  let next = 0;
  const hops = arrows.flatMap(({ start, end }, index) => {
    const hop = { left: lists[index], arrow: line.text.slice(start, end), right: lists[index + 1] };
    return changedHop(hop, changes.slice(next, (next += hop.left.length * hop.right.length)));
  });

  const write = (names: readonly Name[]): string => names.map((name) => movable(line, name)).join(', ');
  const chains: string[] = [];
  hops.forEach(({ left, arrow, right }, index) => {
    const before = hops[index - 1]?.right ?? [];
    const goesOn = before.length === left.length && before.every((name, at) => name === left[at]);
    chains.push(`${goesOn ? chains.pop()! : write(left)} ${arrow} ${write(right)}`);
  });
  const suffix = line.text.slice(lists[arrows.length].at(-1)!.end, line.code.end).trimStart();
  return suffix === '' ? chains : chains.map((chain) => `${chain} ${suffix}`);
}

/** Names on the left that keep the same names on the right stay together. */
function changedHop({ left, arrow, right }: Hop, changes: Changes): Hop[] {
  const groups = new Map<string, Hop & { left: Name[] }>();
  const reversed: Hop[] = [];
  left.forEach((name, index) => {
    const own = changes.slice(index * right.length, (index + 1) * right.length);
    const kept = right.filter((_, at) => own[at] === undefined);
    const key = own.flatMap((change, at) => (change ? at : [])).join();
    if (kept.length > 0 && !groups.has(key)) groups.set(key, { left: [], arrow, right: kept });
    groups.get(key)?.left.push(name);
    const turned = right.filter((_, at) => own[at] === 'reverse');
    if (turned.length > 0) reversed.push({ left: turned, arrow, right: [name] });
  });
  return [...groups.values(), ...reversed];
}
