import { checkParts, LimitExceeded } from '../../document/limits';
import { SyntaxProblem, problem, type Problem } from '../../document/problem';
import { endOf } from '../../text/end-of';
import { type Span } from '../../text/span';
import { opensAttributes, readAttributeList } from './attribute-list';
import { Cursor, type Dialect } from './cursor';
import type { Arrow, AttributeList, Name } from './statement';
import { typographicName } from './typographic-quotes';

export type Token =
  | (Name & { readonly kind: 'word' })
  | (Arrow & { readonly kind: 'arrow' })
  | (AttributeList & { readonly kind: 'attributes' })
  | (Span & { readonly kind: 'braces'; readonly tokens: readonly Token[] })
  | (Span & { readonly kind: 'comma' | 'colon' | 'semicolon' });

export interface TokenizedLine {
  /** Up to the syntax error, if there is one. Trailing semicolons are left out. */
  readonly tokens: Token[];
  readonly comment?: Span;
  readonly syntaxProblem?: Problem;
}

const GLUED_KEY = /\[\w+=/y;
/** Most of a word, in which no mark or gap can start. */
const PLAIN_RUN = /[\w./@]*(?:-[\w./@]+){0,20}/y;

/** Cuts the line from `start` to `end` of `text` into tokens. */
export function tokenize(text: string, start: number, end: number, dialect: Dialect = {}): TokenizedLine {
  const cursor = new Cursor(text, start, end, dialect);
  const tokens: Token[] = [];
  cursor.skipSpaces();
  const first = cursor.peek();
  if (first === '#' || first === '%' || (first === '/' && cursor.peek(1) === '/' && cursor.gapAt(2))) {
    return { tokens, comment: { start: cursor.at, end } };
  }
  try {
    for (let parts = 0, marks = 0; !cursor.done && !cursor.atComment; cursor.skipSpaces()) {
      const token = readToken(cursor, tokens);
      if (token.kind === 'word') parts++;
      else marks++;
      if (token.kind === 'attributes') parts += token.items.length;
      if (token.kind === 'braces') parts += token.tokens.filter(({ kind }) => kind === 'word').length;
      checkParts(Math.max(parts, marks), token.start, token.end);
      tokens.push(token);
    }
  } catch (error) {
    if (error instanceof SyntaxProblem) return { tokens, syntaxProblem: error.problem };
    if (error instanceof LimitExceeded) return { tokens: [], syntaxProblem: problem('limit', error, error.message) };
    throw error;
  }
  while (tokens.at(-1)?.kind === 'semicolon') tokens.pop();
  return { tokens, comment: cursor.done ? undefined : { start: cursor.at, end } };
}

function readToken(cursor: Cursor, before: readonly Token[]): Token {
  const start = cursor.at;
  const first = cursor.peek();
  if (first === '"') return { kind: 'word', ...cursor.readQuoted() };
  if (first === '[' && opensAttributes(cursor)) return { kind: 'attributes', ...readAttributeList(cursor) };
  if (first === '-' && cursor.peek(1) === '-' && cursor.gapAt(2) && (before.length === 0 || cursor.gapAt(-1))) {
    return { kind: 'arrow', direction: 'undirected', start, end: (cursor.at += 2) };
  }
  const enclosed = cursor.dialect.literal
    ? undefined
    : first === '{'
      ? readBraces(cursor, before)
      : readTypographic(cursor, before);
  if (enclosed) return enclosed;
  const length = runLength(cursor);
  const mark = markOf(cursor, length);
  if (mark === 'arrow') return readArrow(cursor, length);
  if (mark) return { kind: mark, start, end: (cursor.at += length) };

  for (let run = length; ;) {
    cursor.at = Math.min(cursor.end, endOf(PLAIN_RUN, cursor.text, cursor.at + run));
    if (cursor.gapAt(0)) break;
    run = runLength(cursor);
    if (markOf(cursor, run) || (cursor.peek() === '[' && startsGluedAttributes(cursor, before))) break;
  }
  return { kind: 'word', text: cursor.text.slice(start, cursor.at), quoted: false, start, end: cursor.at };
}

function readTypographic(cursor: Cursor, before: readonly Token[]): Token | undefined {
  const name = typographicName(cursor);
  if (!name) return undefined;
  const after = cursor.movedTo(name.end);
  const takesAttributes = after.peek() === '[' && startsGluedAttributes(after, before);
  if (!after.gapAt(0) && !markOf(after, runLength(after)) && !takesAttributes) return undefined;
  cursor.at = name.end;
  return { kind: 'word', ...name };
}

/** `{b, c}` or `{b c}` beside an arrow, as DOT writes a list. `{b}` is a name, as in a route or a template. */
function readBraces(cursor: Cursor, before: readonly Token[]): Token | undefined {
  if (before.length > 0 && before.at(-1)!.kind !== 'arrow') return undefined;
  const start = cursor.at;
  const inside = cursor.movedTo(start + 1);
  for (let isQuoted = false; isQuoted || inside.peek() !== '}'; inside.at++) {
    if (inside.done || (!isQuoted && inside.peek() === '{')) return undefined;
    if (inside.peek() === '"') isQuoted = !isQuoted;
    else if (isQuoted && inside.peek() === '\\') inside.at++;
  }
  const end = inside.at + 1;
  const after = cursor.movedTo(end);
  after.skipSpaces();
  const mark =
    after.peek() === '-' && after.peek(1) === '-' && after.gapAt(2) ? 'arrow' : markOf(after, runLength(after));
  const endsLists = after.done || after.atComment || opensAttributes(after) || mark === 'colon' || mark === 'semicolon';
  if (mark !== 'arrow' && !(endsLists && before.length > 0)) return undefined;

  const { tokens, comment, syntaxProblem } = tokenize(cursor.text, start + 1, end - 1);
  const isList = tokens.every(({ kind }) => kind === 'word' || kind === 'comma' || kind === 'semicolon');
  const isOneName = !/[\s,]/.test(cursor.text.slice(start, end));
  if (!isList || isOneName || comment || syntaxProblem || tokens[0]?.kind !== 'word') return undefined;
  return { kind: 'braces', tokens, start, end: (cursor.at = end) };
}

/**
 * Whether `[key=` within a word starts the line's attributes. Only the line's first such bracket may, so that
 * `a[i=0] -> a[i=1]` keeps its two names.
 */
function startsGluedAttributes(cursor: Cursor, before: readonly Token[]): boolean {
  GLUED_KEY.lastIndex = cursor.at;
  if (cursor.dialect.literal || cursor.hasGluedKey || !GLUED_KEY.test(cursor.text)) return false;
  cursor.hasGluedKey = true;
  const isEdge = before.some(({ kind }) => kind === 'arrow');
  // On a plain line, the name is the target of an edge.
  const isPlain =
    before.at(-1)?.kind === 'word' || cursor.text.slice(before[0]?.start ?? cursor.at, cursor.at).includes('\t');
  if (!isEdge && isPlain) return false;
  const after = cursor.movedTo(cursor.at);
  try {
    readAttributeList(after);
  } catch (error) {
    if (error instanceof SyntaxProblem) return false;
    throw error;
  }
  after.skipSpaces();
  const mark = markOf(after, runLength(after));
  return after.done || after.atComment || mark === 'semicolon' || (isEdge && mark === 'colon');
}

/** Dashes and semicolons are taken a run at a time, which keeps a long run from being looked at again and again. */
function runLength(cursor: Cursor): number {
  const first = cursor.peek();
  let length = 1;
  if (first === '-' || first === ';') while (cursor.peek(length) === first) length++;
  return length;
}

/** The punctuation that starts at the cursor, if any. Anything else is part of a word. */
function markOf(cursor: Cursor, run: number): 'arrow' | 'comma' | 'colon' | 'semicolon' | undefined {
  switch (cursor.peek()) {
    case ',':
      return 'comma';
    case ':':
      return cursor.gapAt(1) ? 'colon' : undefined;
    case ';':
      return cursor.gapAt(run) ? 'semicolon' : undefined;
    case '-':
      return cursor.peek(run) === '>' ? 'arrow' : undefined;
    case '<':
      return cursor.peek(1) === '-' ? 'arrow' : undefined;
    case '→':
    case '←':
      return 'arrow';
    default:
      return undefined;
  }
}

function readArrow(cursor: Cursor, run: number): Token {
  const start = cursor.at;
  const first = cursor.peek();
  cursor.at += run;
  if (first === '<') while (cursor.peek() === '-') cursor.at++;
  if (first === '<' || first === '-') while (cursor.peek() === '>') cursor.at++;
  const written = cursor.text.slice(start, cursor.at);
  const span = { start, end: cursor.at };
  if (['->', '-->', '→'].includes(written)) return { kind: 'arrow', direction: 'forward', ...span };
  if (['<-', '<--', '←'].includes(written)) return { kind: 'arrow', direction: 'backward', ...span };
  const bothWays = first === '<' && written.endsWith('>');
  const advice = bothWays ? 'For both ways write "a -> b -> a", or "a -- b" in an undirected graph.' : 'Write "->".';
  throw new SyntaxProblem(start, cursor.at, `This is not an arrow. ${advice}`);
}
