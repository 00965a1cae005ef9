import { fstatSync, readSync, writeSync } from 'node:fs';
import { loadTty } from '../node/on-demand';
import { printable } from '../text/wording';
import { attempt, errorCode } from './exit';

// Plain file descriptors, because setting up `process.stdout` takes longer than a small command does.
export const STDIN = 0;
export const STDOUT = 1;
export const STDERR = 2;

/** Characters that are gathered before each write. */
const BATCH = 1 << 16;

/** A parent's pipe may be a socket, which has codes of its own. `EOF` is that of Windows. */
const READER_GONE = ['EPIPE', 'ECONNRESET', 'ENOTCONN', 'EOF'];
/** What the runner of GitHub Actions obeys: `::name::` at the start of a line, and the older `##[name]` anywhere. */
const COMMANDS =
  'error|warning|notice|debug|echo|(?:end)?group|stop-commands|save-state|set-(?:output|env)|add-(?:mask|path|matcher)|remove-matcher|internal-[\\w-]+';
const WORKFLOW_COMMAND = new RegExp(
  `(?<=^[^\\S\\r\\n]*):(?=:(?:${COMMANDS})(?: .*)?::)|#(?=#\\[(?:${COMMANDS})[ \\]])`,
  'gim',
);

const trusted = new Set<number>();
const scratch = Buffer.allocUnsafeSlow(4 * BATCH);

export function isTerminal(descriptor: number): boolean {
  return fstatSync(descriptor).isCharacterDevice() && loadTty().isatty(descriptor);
}

/** Returns false once the reader has gone, which is no error. */
export function write(descriptor: number, content: string | Uint8Array): boolean {
  content = withoutWorkflowCommands(descriptor, content);
  if (typeof content === 'string' && process.platform === 'win32' && isTerminal(descriptor)) {
    // A Windows console takes UTF-16, which only the stream writes.
    (descriptor === STDOUT ? process.stdout : process.stderr).write(content);
    return true;
  }
  const bytes = typeof content === 'string' ? encoded(content) : content;
  try {
    for (let done = 0; done < bytes.length;) done += whenReady(() => writeSync(descriptor, bytes, done));
    return true;
  } catch (error) {
    if (READER_GONE.includes(errorCode(error) ?? '')) return false;
    throw error;
  }
}

/** The bytes are valid until the next call. New memory for each batch costs a long output a tenth of its time. */
function encoded(text: string): Uint8Array {
  return 3 * text.length > scratch.length ? Buffer.from(text) : scratch.subarray(0, scratch.write(text));
}

/** Fills `buffer` as far as one read does, and returns 0 at the end. */
export function read(descriptor: number, buffer: Uint8Array): number {
  try {
    return whenReady(() => readSync(descriptor, buffer));
  } catch (error) {
    // How Windows ends a pipe.
    if (errorCode(error) === 'EOF') return 0;
    throw error;
  }
}

/** Prints a result. A terminal is shown control characters as escapes; a file or a pipe gets them as they are. */
export function print(chunks: Iterable<string>): void {
  const onTerminal = isTerminal(STDOUT);
  const flush = (text: string): boolean =>
    attempt('write', 'the output', () => write(STDOUT, onTerminal ? forTerminal(text) : text));
  let batch = '';
  for (const chunk of chunks) {
    batch += chunk;
    if (batch.length < BATCH) continue;
    if (!flush(batch)) return;
    batch = '';
  }
  flush(batch);
}

/** As `print`, for a file or a pipe. */
export function printBytes(pieces: Iterable<Uint8Array>): void {
  for (const piece of pieces) if (!attempt('write', 'the output', () => write(STDOUT, piece))) return;
}

/** Returns how many pieces it took from `lines`. */
export function printLines(lines: Iterable<string>): number {
  let count = 0;
  function* ended(): Iterable<string> {
    for (const line of lines) {
      count++;
      yield `${line}\n`;
    }
  }
  print(ended());
  return count;
}

function forTerminal(text: string): string {
  return text.replaceAll('\r\n', '\n').replace(/[^\t\n]+/g, printable);
}

/** A descriptor that another process made non-blocking refuses until it is ready. */
function whenReady(operation: () => number): number {
  for (;;) {
    try {
      return operation();
    } catch (error) {
      if (errorCode(error) !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
    }
  }
}

/** For output that is meant as workflow commands, and has escaped the user's text itself. */
export function allowWorkflowCommands(descriptor: number): void {
  trusted.add(descriptor);
}

/**
 * Under GitHub Actions, spells the first character of each would-be command as a JSON escape, so that a vertex named
 * `::error::` stays text. A pipe may end in the log, so only a file gets the output unchanged.
 */
function withoutWorkflowCommands(descriptor: number, content: string | Uint8Array): string | Uint8Array {
  if (process.env.GITHUB_ACTIONS !== 'true' || trusted.has(descriptor) || fstatSync(descriptor).isFile())
    return content;
  const text = typeof content === 'string' ? content : Buffer.from(content).toString();
  const escaped = text.replace(WORKFLOW_COMMAND, (first) => (first === ':' ? '\\u003a' : '\\u0023'));
  return escaped === text ? content : escaped;
}
