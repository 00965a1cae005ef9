import type { Attributes } from '../document/attributes';
import { DECLARATION } from '../document/mention-table';
import { parseDecimal } from '../text/numbers';
import type { Span } from '../text/span';
import { shownName } from '../text/wording';
import type { Reading } from './reading';
import { rivalWeightsMessage, weightRank } from './weight-keys';

export interface Field extends Span {
  readonly key: string;
  readonly value: string;
  /** The format has types, and says that this is a number. */
  readonly isNumber: boolean;
}

const DRAWN_KEY = /^(?:label|group|color|shape|style)$/i;

/** Other tools write `Label` for what is `label` here. */
export function attributeKey(key: string): string {
  return DRAWN_KEY.test(key) ? key.toLowerCase() : key;
}

/** Whether a field with this key and value reads back as the same attribute. */
export function isPlainField(key: string, value: string, isOfEdge: boolean): boolean {
  return key !== '' && value !== '' && attributeKey(key) === key && !(isOfEdge && weightRank(key) === 0);
}

/** Makes vertices and edges of records with named fields, as JSON, GraphML and Python's dicts have them. */
export class Records {
  private weightKey: string | undefined;

  constructor(private readonly reading: Reading) {}

  declare(name: string, span: Span, fields: readonly Field[]): number {
    const vertex = this.reading.tables.mention(name, span.start, span.end, DECLARATION);
    if (fields.length > 0) this.reading.tables.addVertexAttributes(vertex, attributesOf(fields), span);
    return vertex;
  }

  addEdge(from: number, to: number, span: Span, fields: readonly Field[]): void {
    const { reading } = this;
    const weighing = this.weightField(fields);
    const weight = weighing && this.weightOf(weighing);
    const attributes = fields.length > (weighing ? 1 : 0) ? attributesOf(fields, weighing) : undefined;
    reading.tables.edge(from, to, span.start, span.end, weight, reading.tables.attributeSet(attributes, span));
  }

  /** Warns of each vertex that the file's list of nodes has twice, or lacks. */
  checkDeclarations(): void {
    const { reading } = this;
    const { mentions, names } = reading.tables;
    const definitions = mentions.definitions(names.count);
    if (!mentions.role.includes(DECLARATION)) return;
    for (let row = 0; row < mentions.count; row++) {
      const isHome = definitions[mentions.vertex[row]] === row;
      if (isHome === (mentions.role[row] === DECLARATION)) continue;
      const finding = isHome
        ? 'is not among the nodes. It is read as one more'
        : 'is among the nodes twice. Both are one';
      reading.report(
        'assumed-reading',
        mentions.span(row),
        `${shownName(names.get(mentions.vertex[row]))} ${finding} vertex.`,
      );
    }
  }

  private weightField(fields: readonly Field[]): Field | undefined {
    let best: Field | undefined;
    let rival: string | undefined;
    for (const field of fields) {
      const rank = weightRank(field.key);
      if (field.value === '' || rank === Infinity || (rank > 0 && !field.isNumber)) continue;
      const wins = !best || rank <= weightRank(best.key);
      rival = wins ? best?.key : field.key;
      if (wins) best = field;
    }
    if (!best) return undefined;
    if (rival !== undefined && weightRank(best.key) > 0) {
      this.reading.reportOnce('assumed-reading', best, rivalWeightsMessage(best.key, rival));
    }
    if (best.key !== (this.weightKey ??= best.key)) {
      const message = `${shownName(best.key)} is read as the weight here, but ${shownName(this.weightKey)} on earlier edges.`;
      this.reading.reportOnce('assumed-reading', best, message);
    }
    return best;
  }

  private weightOf(field: Field): number | undefined {
    const weight = parseDecimal(field.value.trim());
    return Number.isFinite(weight) ? weight : this.reading.badWeight(field.value, field);
  }
}

function attributesOf(fields: readonly Field[], weighing?: Field): Attributes {
  const attributes = new Map<string, string>();
  for (const { key, value } of fields) {
    if (key !== '' && value !== '' && key !== weighing?.key) attributes.set(attributeKey(key), value);
  }
  if (weighing) attributes.delete('weight');
  return attributes;
}
