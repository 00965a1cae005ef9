import type { AliasEvent, Event, MappingEvent, ScalarEvent, SequenceEvent } from 'js-yaml';
import { countBelow } from '../../../core/count-below';
import { LimitExceeded, LIMITS } from '../../../document/limits';
import { SyntaxProblem } from '../../../document/problem';
import { loadJsYaml } from '../../../text/on-demand';
import { matchesIn } from '../../../text/span';
import { formatCount, printable, shownName } from '../../../text/wording';
import type { Reading } from '../../../format-kit/reading/reading';
import { tooDeep, Value } from './value';

/** The values that all aliases together may stand for. A Compose file of 1,000 services with a shared base fits. */
const MAX_ALIASED_VALUES = 1_000_000;

/** The specification wants a bracket on a line of its own indented, but Compose and GitHub do not. */
const CLOSING_BRACKET = /^ *[\]}]/gm;
/** Nor does it allow control characters, but people commit scripts with a literal escape for their colours. */
// eslint-disable-next-line no-control-regex
const UNPRINTABLE = /[\x01-\x08\v\f\x0e-\x1f\x7f-\x84\x86-\x9f\ufffe\uffff]/g;
const NULL = /^(?:|~|null|Null|NULL)$/;

/** The documents of a YAML text that are not empty, with aliases and `<<` merges resolved. Every scalar is text. */
export function parseYaml(reading: Reading): Value[] {
  return new Converter(reading, parsed(reading.text, [])).documents();
}

/** A text as the parser saw it, with a space inserted at each of the offsets `padding`. */
interface Parsed {
  readonly source: string;
  readonly padding: readonly number[];
  readonly events: readonly Event[];
}

function parsed(source: string, padding: readonly number[]): Parsed {
  const { parseEvents, YAMLException } = loadJsYaml();
  try {
    // The events hold only offsets, so the values still come from the text as it is.
    const events = parseEvents(source.replace(UNPRINTABLE, '\ufffd'), { maxDepth: LIMITS.nesting });
    return { source, padding, events };
  } catch (error) {
    if (!(error instanceof YAMLException)) throw error;
    const brackets = padding.length > 0 ? [] : matchesIn(source, CLOSING_BRACKET).map(({ end }) => end - 1);
    const position = error.mark?.position ?? 0;
    if (brackets.includes(position)) {
      return parsed(
        source.replace(CLOSING_BRACKET, ' $&'),
        brackets.map((offset, index) => offset + index),
      );
    }
    const start = Math.max(0, Math.min(unpadded(position, padding), source.length - padding.length - 1));
    if (error.reason.includes('maxDepth')) throw tooDeep(start);
    throw new SyntaxProblem(start, start + 1, `This is not valid YAML: ${printable(error.reason.slice(0, 200))}.`);
  }
}

function unpadded(offset: number, padding: readonly number[]): number {
  return offset - countBelow(padding, offset);
}

class Converter {
  private readonly yaml = loadJsYaml();
  private readonly anchors = new Map<string, { value: Value; size: number }>();
  /** The values so far, were every alias written out. */
  private size = 0;
  private aliased = 0;
  private next = 0;
  /** Where the last value ended, which is the place of an empty one. */
  private lastEnd = 0;

  constructor(
    private readonly reading: Reading,
    private readonly parsed: Parsed,
  ) {}

  documents(): Value[] {
    const values: Value[] = [];
    // Each document has an event that opens it.
    while (this.next++ < this.parsed.events.length) values.push(...this.readItems());
    return values.filter(({ kind }) => kind !== 'null');
  }

  /** Moves past the event that ends a document or a collection, if it is the next. */
  private closes(): boolean {
    const isEnd = this.parsed.events[this.next].type === this.yaml.EVENT_ID.POP;
    if (isEnd) this.next++;
    return isEnd;
  }

  private readItems(): Value[] {
    const items: Value[] = [];
    while (!this.closes()) items.push(this.readValue());
    return items;
  }

  private readValue(): Value {
    const { EVENT_ID } = this.yaml;
    const { source, padding, events } = this.parsed;
    const event = events[this.next++] as AliasEvent | ScalarEvent | MappingEvent | SequenceEvent;
    const anchor = event.anchorStart < 0 ? undefined : source.slice(event.anchorStart, event.anchorEnd);
    if (event.type === EVENT_ID.ALIAS) {
      this.lastEnd = unpadded(event.anchorEnd, padding);
      return this.resolve(anchor!, this.lastEnd - anchor!.length - 1, this.lastEnd);
    }
    const sizeBefore = this.size++;
    let value: Value;
    if (event.type === EVENT_ID.SCALAR) {
      value = this.scalarOf(event);
    } else {
      const start = unpadded(event.start, padding);
      this.lastEnd = start + 1;
      const isMap = event.type === EVENT_ID.MAPPING;
      const children = isMap ? this.readMembers() : this.readItems();
      value = new Value(isMap ? 'map' : 'list', start, this.lastEnd, '', children);
    }
    const tag = event.tagStart < 0 ? undefined : source.slice(event.tagStart, event.tagEnd);
    if (tag === '!reset') value = new Value('null', value.start, value.end);
    value.replaces = tag === '!reset' || tag === '!override';
    if (anchor !== undefined) this.anchors.set(anchor, { value, size: this.size - sizeBefore });
    return value;
  }

  private scalarOf(event: ScalarEvent): Value {
    if (event.valueStart < 0) return new Value('null', this.lastEnd, this.lastEnd);
    const { SCALAR_STYLE, getScalarValue } = this.yaml;
    const { source, padding } = this.parsed;
    const { style } = event;
    const text = getScalarValue(source, event);
    const quote = style === SCALAR_STYLE.SINGLE_QUOTED || style === SCALAR_STYLE.DOUBLE_QUOTED ? 1 : 0;
    const kind = style === SCALAR_STYLE.PLAIN && NULL.test(text) ? 'null' : 'text';
    this.lastEnd = unpadded(event.valueEnd, padding) + quote;
    return new Value(kind, unpadded(event.valueStart, padding) - quote, this.lastEnd, text);
  }

  private resolve(name: string, start: number, end: number): Value {
    const anchor = this.anchors.get(name);
    if (!anchor) throw new SyntaxProblem(start, end, `No anchor ${shownName(`&${name}`)} ends before this alias.`);
    this.size += anchor.size;
    this.aliased += anchor.size;
    if (this.aliased <= MAX_ALIASED_VALUES) return anchor.value.copy();
    const message = `The aliases stand for more than the limit of ${formatCount(MAX_ALIASED_VALUES)} values.`;
    throw new LimitExceeded(message, start, end);
  }

  /** A map's own members win over merged ones, and an earlier merge over a later. */
  private readMembers(): Value[] {
    const members: Value[] = [];
    const merged: Value[] = [];
    while (!this.closes()) {
      const key = this.readValue();
      const value = this.readValue();
      const name = key.kind === 'text' ? key.text : this.reading.text.slice(key.start, key.end);
      if (name === '<<') merged.push(value.named(name, key.start, key.end));
      else members.push(value.named(name, key.start, key.end));
    }
    if (merged.length === 0) return members;
    const keys = new Set(members.map(({ key }) => key));
    for (const base of merged.flatMap((value) => (value.kind === 'list' ? value.items : [value]))) {
      for (const member of base.members) if (keys.size < keys.add(member.key).size) members.push(member);
    }
    return members;
  }
}
