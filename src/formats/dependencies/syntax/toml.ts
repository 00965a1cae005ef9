import { LIMITS } from '../../../document/limits';
import { SyntaxProblem } from '../../../document/problem';
import { loadToml } from '../../../text/on-demand';
import type { Substring } from '../../../text/span';
import { printable } from '../../../text/wording';
import type { Reading } from '../../../format-kit/reading/reading';
import { tooDeep, Value } from './value';

const HASH = 35;
const SPACES = /\s*/y;
const COMMENT = /[^\n]*/y;
/** The quotes that close a string. An escape is matched by itself, so that its quote closes nothing. */
const STRING_ENDS: Record<string, RegExp> = { '"': /\\[^]|"/g, '"""': /\\[^]|"{3,5}/g, "'": /'/g, "'''": /'{3,5}/g };
const BARE_KEY = /[^\s.=\]]+/y;
/** A number, a boolean or a date, whose time may follow a space. */
const BARE_VALUE = /[^\s,\]}#]+(?: \d[^\s,\]}#]+)?/y;

/** The outermost table of a TOML text. */
export function parseToml({ text }: Reading): Value {
  checkSyntax(text);
  return new Locator(text).readDocument();
}

function checkSyntax(text: string): void {
  const { parse, TomlError } = loadToml();
  try {
    // A space in place of a byte order mark keeps the offsets.
    parse(text.replace(/^\uFEFF/, ' '), { integersAsBigInt: 'asNeeded', maxDepth: LIMITS.nesting });
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    let lineStart = 0;
    for (let line = 1; line < error.line; line++) lineStart = text.indexOf('\n', lineStart) + 1;
    const start = Math.max(0, Math.min(lineStart + error.column - 1, text.length - 1));
    const cause = /: (.{0,200})/.exec(error.message)![1].replace(/\.$/, '');
    if (cause.includes('nested')) throw tooDeep(start);
    const hint = !/[\r\n]/.test(text.slice(start + 1)) ? ' The file ends here, so it may be cut short.' : '';
    throw new SyntaxProblem(start, start + 1, `This is not valid TOML: ${printable(cause)}.${hint}`);
  }
}

/**
 * Finds the keys and values of a text that is known to be valid. The library does not tell their places, and one that
 * does takes sixty times the text's size in memory.
 */
class Locator {
  private at = 0;
  /** The tables that headers and dotted keys have named, within each table. */
  private readonly opened = new Map<Value, Map<string, Value>>();

  constructor(private readonly text: string) {}

  readDocument(): Value {
    const root = new Value('map', 0, this.text.length, '', []);
    let table = root;
    for (let next; (next = this.peek());) {
      if (next === '[') table = this.readHeader(root);
      else this.readPair(table);
    }
    return root;
  }

  private readHeader(root: Value): Value {
    const start = this.at;
    const isArray = this.text[start + 1] === '[';
    this.at += isArray ? 2 : 1;
    const table = this.open(root, this.readKeys(), isArray);
    this.at += isArray ? 2 : 1;
    return isArray ? append(table, new Value('map', start, this.at, '', [])) : table;
  }

  /** The table or the array of tables at a path. On the way, an array stands for its last table. */
  private open(table: Value, path: readonly Substring[], isArray = false): Value {
    path.forEach(({ text: name, start, end }, at) => {
      const kind = isArray && at === path.length - 1 ? 'list' : 'map';
      const known = this.opened.get(table) ?? new Map<string, Value>();
      this.opened.set(table, known);
      const child = known.get(name) ?? append(table, new Value(kind, start, end, '', []).named(name, start, end));
      known.set(name, child);
      table = kind === 'map' && child.kind === 'list' ? child.children.at(-1)! : child;
    });
    return table;
  }

  private readPair(table: Value): void {
    const keys = this.readKeys();
    const { text: name, start, end } = keys.pop()!;
    this.at++;
    const value = this.readValue();
    append(this.open(table, keys), value.named(name, start, end));
  }

  /** The parts of a dotted key. It stops at the `=` or `]`. */
  private readKeys(): Substring[] {
    const keys = [this.readToken(BARE_KEY)];
    while (this.peek() === '.') {
      this.at++;
      keys.push(this.readToken(BARE_KEY));
    }
    return keys;
  }

  private readValue(): Value {
    const opening = this.peek();
    if (opening !== '[' && opening !== '{') {
      const { text, start, end } = this.readToken(BARE_VALUE);
      return new Value('text', start, end, text);
    }
    const value = new Value(opening === '[' ? 'list' : 'map', this.at++, 0, '', []);
    for (let next; (next = this.peek()) !== ']' && next !== '}';) {
      if (next === ',') this.at++;
      else if (opening === '[') append(value, this.readValue());
      else this.readPair(value);
    }
    value.end = ++this.at;
    return value;
  }

  /** A string, or else what `bare` matches. */
  private readToken(bare: RegExp): Substring {
    const first = this.peek();
    const { text, at: start } = this;
    if (first === '"' || first === "'") return this.readString(first);
    const end = this.pass(bare);
    return { text: text.slice(start, end), start, end };
  }

  private readString(quote: string): Substring {
    const { text, at: start } = this;
    const isMultiline = text[start + 1] === quote && text[start + 2] === quote;
    const ends = STRING_ENDS[isMultiline ? quote.repeat(3) : quote];
    let isPlain = !isMultiline;
    ends.lastIndex = start + (isMultiline ? 3 : 1);
    while (ends.exec(text)![0].startsWith('\\')) isPlain = false;
    const end = (this.at = ends.lastIndex);
    const value = isPlain ? text.slice(start + 1, end - 1) : loadToml().parse(`v=${text.slice(start, end)}`).v;
    return { text: value as string, start, end };
  }

  /** The next character that is no space and in no comment. Nothing at the end. */
  private peek(): string | undefined {
    const { text } = this;
    const code = text.charCodeAt(this.at);
    if (code > HASH && code < 128) return text[this.at];
    while (text[this.pass(SPACES)] === '#') this.pass(COMMENT);
    return text[this.at];
  }

  /** Moves past what a pattern matches here. Should it not match, reading on would never end. */
  private pass(pattern: RegExp): number {
    pattern.lastIndex = this.at;
    if (!pattern.test(this.text)) throw new SyntaxProblem(this.at - 1, this.at, 'This is not valid TOML.');
    return (this.at = pattern.lastIndex);
  }
}

function append(parent: Value, child: Value): Value {
  (parent.children as Value[]).push(child);
  return child;
}
