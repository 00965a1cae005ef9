import type { GraphDocument } from '../document';
import { applyFileRules, wideReading } from '../file-rules';
import { LIMITS } from '../limits';
import type { WideReading } from '../line-reader';
import type { PlainShapes } from '../plain-shapes';
import type { Problem, Span } from '../problem';
import { readLines } from '../read-lines';
import type { ReadOptions, Settings } from '../settings';
import { GraphTables } from '../tables';
import { GraphIndex } from './graph-index';
import { Patch } from './patch';

/** Every prefix of a name that was typed stays in the name table. A fresh reading clears them out. */
const SPARE_NAMES = 2_000;
/** Two lists on one short line can make more edges than are worth adding one by one. */
const MOST_NEW_EDGES = 100_000;

/** One reading of a text, which can follow edits to the lines of a `.digraph` text. */
export class LiveReading {
  readonly format: string;
  readonly tables: GraphTables;
  readonly opaqueNames: boolean;
  settings: Settings;
  /** The problems of the file as a whole; those of single lines are in the tables. */
  fileProblems: readonly Problem[];
  readonly shapes: PlainShapes | undefined;
  private readonly options: ReadOptions;
  private readonly mostNames: number;
  private graphIndex: GraphIndex | undefined;

  /** Takes over the document's tables. */
  constructor({ format, tables, settings, parts }: GraphDocument) {
    this.format = format;
    this.tables = tables;
    this.opaqueNames = parts.opaqueNames ?? false;
    this.settings = settings;
    this.fileProblems = parts.problems ?? [];
    this.shapes = parts.shapes;
    this.options = parts.options ?? {};
    this.mostNames = 2 * this.namesAndAttributeSets + SPARE_NAMES;
  }

  get index(): GraphIndex {
    if (this.graphIndex?.directed === this.settings.directed) return this.graphIndex;
    return (this.graphIndex = new GraphIndex(this.tables, this.settings.directed));
  }

  /**
   * Follows an edit that turned the whole lines at `span` from `oldText` into `newText`. Returns false where the
   * whole text must be read again, and this reading is then of no more use.
   */
  follow(span: Span, oldText: string, newText: string): boolean {
    const { tables, shapes, options } = this;
    if (!shapes || this.isAtLimit) return false;
    const reading = wideReading(tables.settingLines, shapes, options);
    shapes.add(readLines(oldText, new GraphTables(oldText.length), reading).shapes, -1);
    const otherWideLines = shapes.wideLines;

    const read = (as: WideReading): { patch: Patch; added: PlainShapes } => {
      const fresh = new GraphTables(newText.length, tables.names, tables.attributeSets);
      return { added: readLines(newText, fresh, as).shapes, patch: new Patch(tables, span, fresh, newText.length) };
    };
    const attempt = read(reading);
    shapes.add(attempt.added, 1);
    const newReading = wideReading(attempt.patch.settingLines, shapes, options);
    if (newReading !== reading && otherWideLines > 0) return false;
    const { patch } = newReading === reading ? attempt : read(newReading);
    if (patch.fresh.stopped || patch.fresh.edges.count > MOST_NEW_EDGES) return false;

    if (this.graphIndex) this.graphIndex.apply(patch);
    else patch.applyToTables();
    ({ settings: this.settings, problems: this.fileProblems } = applyFileRules(tables, shapes, options));
    return !this.isAtLimit && this.namesAndAttributeSets <= this.mostNames;
  }

  private get namesAndAttributeSets(): number {
    return this.tables.names.count + this.tables.attributeSets.count;
  }

  private get isAtLimit(): boolean {
    const { stopped, lacksAttributes, problems, edges } = this.tables;
    return stopped || lacksAttributes || problems.length >= LIMITS.problems || edges.count > LIMITS.edges;
  }
}
