import { ANALYSES } from '../../analyses';
import { Refusal, type Answer, type Table } from '../../analyses/analysis';
import { tableLines } from '../../analyses/tables';
import type { Progress } from '../../core/progress';
import type { GraphDocument } from '../../document/document';
import type { Overlay } from '../../drawing/overlay';
import type { Changes } from '../../guard/diff/answer';
import {
  CHANGES,
  ROWS_PER_PAGE,
  type AnswerHead,
  type Arrangement,
  type Matches,
  type PictureReply,
  type Queries,
  type Query,
  type Question,
  type Row,
  type TableHead,
  type Target,
  type VertexDetails,
} from '../../protocol/panel';
import type { Range } from '../../text/text-buffer';
import { counted, shownName } from '../../text/wording';
import { composePicture, emptyPicture } from '../../views/compose';
import { requireRoomForLayout, pictureDot } from '../../views/picture';
import { arrangeTable } from './arrange-table';
import { readingInfo } from './reading-info';
import { search, spanOf, vertexAt } from './search';
import { vertexDetails } from './vertex-details';

const MAX_NOTES = 20;
/** Beyond this many vertices and edges, the DOT is more than an editor shows well. */
const MAX_DOT_SIZE = 50_000;
const MAX_TEXT_LENGTH = 50_000_000;

interface Solved {
  /** The graph that the answer is about. For changes it is an excerpt of two. */
  readonly document: GraphDocument;
  readonly answer: Answer;
  readonly table: Table;
  readonly overlay: Overlay;
  /** The table as it was last sorted and filtered. */
  arranged?: { readonly key: string; readonly table: Table };
}

/** Answers the panel's queries about one reading of a text. The last analysis is kept, for the pages of its table. */
export class GraphQueries implements Queries {
  private last: { key: string; solved: Solved } | undefined;

  constructor(
    private readonly document: GraphDocument,
    private readonly progress: Progress,
    private readonly changes?: () => Changes,
  ) {}

  picture({ question, arrangement, prefersTimeline, options }: Query<'picture'>): PictureReply {
    const { document } = this;
    const { vertexCount, edgeCount } = document.graph;
    const errors = document.problems.filter(({ severity }) => severity === 'error');
    const firstError = errors[0] && { message: errors[0].message, position: document.text.positionAt(errors[0].start) };
    const brokenCount = errors.filter(({ code }) => code !== 'unknown-vertex').length;
    const unreadable = brokenCount > 0 && (vertexCount === 0 || brokenCount > Math.max(3, edgeCount));
    const { format, parts } = document;
    const reading = readingInfo(document);
    // A collapsed vertex stands for names in the text, and is none of them.
    const isEditable = parts.options?.collapse === undefined && question?.analysis !== CHANGES;
    const editFormat = isEditable ? (parts.block?.format ?? format) : undefined;
    const facts = { format, reading, editFormat, vertexCount, errorCount: errors.length, firstError, unreadable };
    if (unreadable) return { ...facts, picture: emptyPicture() };
    if (options.view?.kind === 'whole' && question?.analysis !== CHANGES)
      requireRoomForLayout(document, 'Open a box, or focus on a vertex.');

    let solved: Solved | undefined;
    let refusal: string | undefined;
    try {
      solved = question && this.solve(question);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      refusal = error.message;
    }
    const timeline = prefersTimeline ? solved?.answer.timeline?.() : undefined;
    const picture = timeline
      ? emptyPicture()
      : composePicture(solved?.document ?? document, solved?.overlay, options, this.progress);
    return { ...facts, picture, timeline, refusal, answer: solved && this.headOf(solved, arrangement) };
  }

  table({ question, arrangement }: Query<'table'>): TableHead {
    return this.tableHead(this.solve(question), arrangement);
  }

  rows({ question, arrangement, page, pageCount }: Query<'rows'>): Row[] {
    const solved = this.solve(question);
    return pageOf(solved.document, this.arranged(solved, arrangement), page, pageCount);
  }

  details({ vertex }: Query<'details'>): VertexDetails | null {
    return vertexDetails(this.document, vertex);
  }

  text({ question, arrangement }: Query<'text'>): string {
    const solved = this.solve(question);
    const table = this.arranged(solved, arrangement);
    let text = '';
    for (const line of table === solved.table ? solved.answer.text() : tableLines(table)) {
      if ((text += `${line}\n`).length <= MAX_TEXT_LENGTH) continue;
      throw new Refusal(`The result is too long to copy. "edgewise ${question.analysis}" prints all of it.`);
    }
    return text;
  }

  dot(): { dot: string; notice?: string } {
    const { vertexCount, edgeCount } = this.document.graph;
    const isLarge = vertexCount + edgeCount > MAX_DOT_SIZE;
    const dot = pictureDot(this.document, { view: { kind: isLarge ? 'auto' : 'whole' } });
    const notice = 'The graph is large, so this is its overview. Export Graph writes all of it as DOT.';
    return { dot, notice: isLarge ? notice : undefined };
  }

  search({ text, position }: Query<'search'>): Matches {
    const { document } = this;
    return search(document, text, position && vertexAt(document, document.text.offsetAt(position)));
  }

  vertexAt({ position }: Query<'vertexAt'>): string | null {
    const vertex = vertexAt(this.document, this.document.text.offsetAt(position));
    return vertex < 0 ? null : this.document.name(vertex);
  }

  locate({ target }: Query<'locate'>): Range | null {
    const span = spanOf(this.document, target);
    return span ? this.document.text.rangeOf(span) : null;
  }

  private solve(question: Question): Solved {
    const key = JSON.stringify(question);
    if (this.last?.key === key) return this.last.solved;
    this.last = undefined;
    const { document, answer } = this.run(question);
    this.last = { key, solved: { document, answer, table: answer.table(), overlay: answer.overlay() } };
    return this.last.solved;
  }

  private run({ analysis: id, args }: Question): Pick<Solved, 'document' | 'answer'> {
    const { document, changes } = this;
    if (id === CHANGES) {
      if (changes) return changes();
      throw new Refusal('The earlier version is no longer at hand. Run Show Changes again.');
    }
    const analysis = ANALYSES.find((each) => each.id === id);
    if (!analysis) throw new Refusal(`There is no analysis ${shownName(id)}.`);
    return { document, answer: analysis.run(document, args, this.progress) };
  }

  private arranged(solved: Solved, arrangement: Arrangement = {}): Table {
    const key = JSON.stringify(arrangement);
    if (solved.arranged?.key !== key)
      solved.arranged = { key, table: arrangeTable(solved.table, arrangement, this.progress) };
    return solved.arranged.table;
  }

  private headOf(solved: Solved, arrangement: Arrangement | undefined): AnswerHead {
    const { answer, overlay } = solved;
    const { summary, negative, remedies } = answer;
    const notes = answer.notes.slice(0, MAX_NOTES);
    if (answer.notes.length > MAX_NOTES) notes.push(`And ${counted(answer.notes.length - MAX_NOTES, 'more note')}.`);
    const hasSubject = overlay.subject !== undefined;
    return {
      summary,
      negative,
      notes,
      remedies,
      hasSubject,
      hasTimeline: !!answer.timeline,
      ...this.tableHead(solved, arrangement),
    };
  }

  private tableHead(solved: Solved, arrangement: Arrangement | undefined): TableHead {
    const table = this.arranged(solved, arrangement);
    const { columns, rowCount } = table;
    return { columns, rowCount, totalRows: solved.table.rowCount, firstRows: pageOf(solved.document, table, 0) };
  }
}

function pageOf(document: GraphDocument, table: Table, page: number, pageCount = 1): Row[] {
  const first = page * ROWS_PER_PAGE;
  return Array.from({ length: Math.min(pageCount * ROWS_PER_PAGE, table.rowCount - first) }, (_, index) => {
    const { cells, role, group, vertex, edge } = table.row(first + index);
    return { cells, role, group, target: targetOf(document, vertex, edge) };
  });
}

function targetOf(document: GraphDocument, vertex: number | undefined, edge: number | undefined): Target | undefined {
  if (vertex !== undefined) return { vertex: document.name(vertex) };
  if (edge === undefined) return undefined;
  const [from, to] = [document.graph.from, document.graph.to].map((ends) => document.name(ends[edge]));
  return { from, to, offset: document.edgeSpan(edge).start };
}
