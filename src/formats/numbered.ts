import { LimitExceeded, limitMessage, LIMITS } from '../document/limits';
import { SyntaxProblem } from '../document/problem';
import type { Span } from '../text/span';
import { counted, formatCount, shownName } from '../text/wording';
import type { FieldLines } from './lines';
import type { Reading } from './reading';

/** The vertices of a format that numbers them. A header's count makes them all, so those without an edge exist too. */
export class NumberedVertices {
  private count: number | undefined;
  private firstVertex = 0;
  private warned = false;

  constructor(
    private readonly reading: Reading,
    private readonly lines: FieldLines,
    private readonly lowest: 0 | 1,
    private readonly prefix = '',
  ) {}

  /** Takes the count from a field of the current line. It comes before any edge. */
  declare(field: number): void {
    const { names } = this.reading.tables;
    const count = countAt(this.lines, field, 'vertices', names.count);
    this.firstVertex = names.count;
    this.count = count;
    names.addNumbered(this.prefix, this.lowest, count);
  }

  /** The vertex whose number is a field of the current line. */
  mention(field: number): number {
    const { lines, reading, lowest, count } = this;
    const number = lines.natural(field);
    if (!Number.isSafeInteger(number)) throw expectedField(lines, field, "a vertex's number");
    const [start, end] = [lines.starts[field], lines.ends[field]];
    if (count !== undefined && number >= lowest && number < lowest + count) {
      return reading.tables.mentionVertex(this.firstVertex + number - lowest, start, end);
    }
    if (count !== undefined && !this.warned) {
      this.warned = true;
      const header = `The header counts ${counted(count, 'vertex', 'vertices')} from ${lowest}`;
      reading.report('count-mismatch', { start, end }, `${header}, and ${number} is not among them. It is added.`);
    }
    return reading.tables.mention(this.prefix + number, start, end);
  }
}

/** The number of edges that a header announces. */
export class EdgeCount {
  private readonly count: number;
  private readonly span: Span;

  constructor(lines: FieldLines, field: number) {
    this.count = countAt(lines, field, 'edges');
    this.span = lines.span(field);
  }

  check(reading: Reading): void {
    const { edges, problems } = reading.tables;
    // A line with an error is not counted, and is told of already.
    if (edges.count === this.count || problems.some(({ code }) => code === 'syntax')) return;
    const message = `The header counts ${counted(this.count, 'edge')}, but the file has ${formatCount(edges.count)}.`;
    reading.report('count-mismatch', this.span, message);
  }
}

/** Adds the edge whose ends are two fields of the current line from `first` on, with the field after them as weight. */
export function addNumberedEdge(
  reading: Reading,
  lines: FieldLines,
  first: number,
  tails: NumberedVertices,
  heads = tails,
): void {
  const from = tails.mention(first);
  const to = heads.mention(first + 1);
  const weight = lines.count > first + 2 ? reading.weightAt(lines.starts[first + 2], lines.ends[first + 2]) : undefined;
  reading.tables.edge(from, to, lines.start, lines.end, weight);
}

export function expectedField(lines: FieldLines, field: number, what: string): SyntaxProblem {
  if (field >= lines.count) return new SyntaxProblem(lines.start, lines.end, `The line ends early. Expected ${what}.`);
  return new SyntaxProblem(
    lines.starts[field],
    lines.ends[field],
    `Found ${shownName(lines.field(field))}, but expected ${what}.`,
  );
}

function countAt(lines: FieldLines, field: number, what: 'vertices' | 'edges', earlier = 0): number {
  const count = lines.natural(field);
  if (Number.isNaN(count)) throw expectedField(lines, field, `the number of ${what}`);
  if (earlier + count > LIMITS[what])
    throw new LimitExceeded(limitMessage(what), lines.starts[field], lines.ends[field]);
  return count;
}
