import { checkParts, LimitExceeded } from '../../document/limits';
import { SyntaxProblem, problem, type Problem } from '../../document/problem';
import { type Span } from '../../text/span';
import { opensAttributes, readAttributeList } from './attribute-list';
import { Cursor } from './cursor';
import type { Arrow, AttributeList, Name } from './statement';

export type Token =
  | (Name & { readonly kind: 'word' })
  | (Arrow & { readonly kind: 'arrow' })
  | (AttributeList & { readonly kind: 'attributes' })
  | (Span & { readonly kind: 'comma' | 'colon' | 'semicolon' });

export interface TokenizedLine {
  /** Up to the mistake, if there is one. Trailing semicolons are left out. */
  readonly tokens: Token[];
  readonly comment?: Span;
  readonly syntaxProblem?: Problem;
}

/** Cuts the line from `start` to `end` of `text` into tokens. */
export function tokenize(text: string, start: number, end: number): TokenizedLine {
  const cursor = new Cursor(text, start, end);
  const tokens: Token[] = [];
  cursor.skipSpaces();
  const first = cursor.peek();
  if (first === '#' || first === '%' || (first === '/' && cursor.peek(1) === '/' && cursor.gapAt(2))) {
    return { tokens, comment: { start: cursor.at, end } };
  }
  try {
    for (let parts = 0, marks = 0; !cursor.done && !cursor.atComment; cursor.skipSpaces()) {
      const token = readToken(cursor, tokens.length === 0);
      if (token.kind === 'word') parts++;
      else marks++;
      if (token.kind === 'attributes') parts += token.items.length;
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

function readToken(cursor: Cursor, isFirst: boolean): Token {
  const start = cursor.at;
  const first = cursor.peek();
  if (first === '"') return { kind: 'word', ...cursor.readQuoted() };
  if (first === '[' && opensAttributes(cursor)) return { kind: 'attributes', ...readAttributeList(cursor) };
  if (first === '-' && cursor.peek(1) === '-' && cursor.gapAt(2) && (isFirst || cursor.gapAt(-1))) {
    return { kind: 'arrow', direction: 'undirected', start, end: (cursor.at += 2) };
  }
  const length = runLength(cursor);
  const mark = markOf(cursor, length);
  if (mark === 'arrow') return readArrow(cursor, length);
  if (mark) return { kind: mark, start, end: (cursor.at += length) };

  cursor.at += length;
  while (!cursor.gapAt(0)) {
    const run = runLength(cursor);
    if (markOf(cursor, run)) break;
    cursor.at += run;
  }
  return { kind: 'word', text: cursor.text.slice(start, cursor.at), quoted: false, start, end: cursor.at };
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
