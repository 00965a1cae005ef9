// Almost any text is valid as plain lines, so a reading without errors proves little. These signs tell when the text
// means something else. That reading is then taken if it is evident, and asked for if it is not.
import type { GraphDocument } from '../../document/document';
import type { Problem } from '../../document/problem';
import { askReading } from '../../format-kit/reading/ambiguity';
import { settingValue } from '../digraph/settings';
import type { Evidence, Interpretation, Sign } from './evidence';
import { hasArrow, type Sample, type SampleLine } from './sample';
import { counts, footer, phrase } from './stray-lines';
import { trailingNumbers } from './trailing-numbers';
import { oddValues } from './values';

const layoutSigns = (): typeof import('./layout-signs') => require('./layout-signs') as typeof import('./layout-signs');

const AS_WRITTEN = 'as-written';

/** With no bullet or other word before its first name. */
function startsWithEdge(line: SampleLine): boolean {
  return line.statement.kind === 'edges' && hasArrow(line) && !/\s/.test(line.statement.lists[0][0].text);
}

/** Looks for the signs in one text, each at most once. */
export class LayoutDetector {
  private readonly isLiteral: boolean;
  private layout: Evidence | false | undefined;
  private content: Evidence | false | undefined;

  constructor(
    readonly sample: Sample,
    private readonly isList = false,
  ) {
    const { literal, assume } = sample.options;
    // With declarations, every misread name is an error already.
    const isChecked = sample.lines.length === 0 || sample.settings.includes('vertices');
    this.isLiteral = isChecked || literal === true || assume?.includes(AS_WRITTEN) === true;
  }

  /** The strongest sign that shows before the text is read. */
  inLayout(): Evidence | undefined {
    if (this.layout !== undefined || this.isLiteral) return this.layout || undefined;
    const { sample } = this;
    this.layout = false;
    for (const sign of this.signs()) this.layout ||= sign(sample) ?? false;
    return this.layout || undefined;
  }

  private signs(): readonly Sign[] {
    const { options, settings, lines } = this.sample;
    const hasColumns = options.columns !== undefined || settings.includes('columns');
    if (this.isList) return layoutSigns().LIST_SIGNS;
    if (lines.every(startsWithEdge)) return hasColumns ? [footer] : [footer, trailingNumbers];
    const { LAYOUT_SIGNS, WIDE_LINE_SIGNS } = layoutSigns();
    return hasColumns ? LAYOUT_SIGNS : [...LAYOUT_SIGNS, ...WIDE_LINE_SIGNS];
  }

  /** Forgets a sign in the layout that the rest of the text has disproved. */
  dismissLayout(): void {
    this.layout = false;
  }

  /** The strongest sign of all. `document` is the literal reading. */
  in(document: GraphDocument): Evidence | undefined {
    if (this.isLiteral || document.settings.declaresVertices) return undefined;
    const { sample } = this;
    const hasColumns = sample.options.columns ?? settingValue(document.tables.settingLines, 'columns');
    this.content ??=
      this.inLayout() ??
      counts(sample, document) ??
      (hasColumns || this.isList ? undefined : phrase(sample, document)) ??
      oddValues(sample, document) ??
      false;
    return this.content || undefined;
  }

  /** The reading to take in place of the literal one, if the options or the evidence choose one. */
  choice(evidence: Evidence | undefined): Interpretation | undefined {
    if (!evidence) return undefined;
    const { options, isForeign, lines, settings } = this.sample;
    // Someone who writes arrows or settings knows the language, and may be in the middle of a line.
    const isBeingWritten =
      settings.length > 0 || lines.some((line) => hasArrow(line) && !layoutSigns().isMarked(line.text));
    const isEvident = evidence.note !== undefined && (isForeign === true || !isBeingWritten);
    return (
      evidence.others.find(({ name }) => options.assume?.includes(name)) ?? (isEvident ? evidence.others[0] : undefined)
    );
  }

  /** The error that leaves a literal reading without an answer. */
  problemsOf(document: GraphDocument): Problem[] {
    const evidence = this.in(document);
    return evidence ? [this.question(evidence)] : [];
  }

  question(evidence: Evidence): Problem {
    const readings = [...evidence.others, { ...evidence.asWritten, name: AS_WRITTEN }];
    const named = readings.map(({ name, title, edits }) => [name, { title, edits }] as const);
    return askReading(this.sample.options, evidence, evidence.cause, named);
  }
}
