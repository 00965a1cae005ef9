import { LIMITS } from '../document/limits';
import { formatCount } from '../text/wording';
import { binaryKind, isZip } from './binary';
import { decodeUtf32, decodeWindows1252, encodeUnits, encodeWindows1252 } from './code-pages';
import { UnreadableText } from './unreadable';
import { workbookText } from './xlsx/workbook-text';

type UnicodeForm = 'utf-8' | 'utf-16le' | 'utf-16be' | 'utf-32le' | 'utf-32be';

/** `-bom` is a byte-order mark. `declared` is only read: a workbook, or another code page that the file names. */
export type TextEncoding = UnicodeForm | `${UnicodeForm}-bom` | 'windows-1252' | 'declared';

export interface DecodedText {
  /** Without the byte-order mark. */
  readonly text: string;
  readonly encoding: TextEncoding;
  /** Present where the encoding had to be guessed. */
  readonly notice?: string;
}

export { UnreadableText };

/** UTF-32 comes first, because its little-endian mark starts as that of UTF-16 does. */
const MARKS: readonly (readonly [UnicodeForm, readonly number[]])[] = [
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];

const SAMPLE_LENGTH = 4096;
const DECLARED = /^\s*<\?xml[^>]*?\bencoding\s*=\s*["']([\w-]+)|\bcharset"?\s*=\s*"?([\w-]+)/i;
const WESTERN = /^(?:latin-?1|l1|iso[-_]?8859-1|iso-ir-100|(?:windows|cp)-?1252)$/i;

/** Refuses a file by its size, so that it need not be loaded first. */
export function checkSize(byteCount: number): void {
  if (byteCount <= LIMITS.bytes) return;
  throw new UnreadableText(`The file is larger than the limit of ${formatCount(LIMITS.bytes)} bytes. Split it.`);
}

/**
 * The text of a file, in whichever encoding it was saved, or a workbook's sheets as CSV. Throws `UnreadableText`. A
 * platform may pass its own quick way to the text of bytes that are all ASCII.
 */
export function decodeText(bytes: Uint8Array, asciiText?: (bytes: Uint8Array) => string | undefined): DecodedText {
  checkSize(bytes.length);
  const marked = MARKS.find(([, mark]) => mark.every((byte, at) => bytes[at] === byte));
  if (marked) return { text: decodeAs(marked[0], bytes.subarray(marked[1].length)), encoding: `${marked[0]}-bom` };

  const sheets = isZip(bytes) ? workbookText(bytes) : undefined;
  if (sheets !== undefined) return { text: sheets, encoding: 'declared' };

  const sample = bytes.subarray(0, SAMPLE_LENGTH);
  const kind = binaryKind(sample);
  if (kind) throw new UnreadableText(`This is a binary file, not text: ${kind}`);
  const wide = unmarkedUtf16(sample);
  if (wide) return { text: decodeAs(wide, bytes), encoding: wide };

  const text = asciiText?.(bytes) ?? tryDecoding('utf-8', bytes);
  const decoded: DecodedText = text === undefined ? decodeLegacy(bytes) : { text, encoding: 'utf-8' };
  refuseBinary(decoded.text);
  return decoded;
}

/** The bytes that `decodeText` reads as `text`. Throws a `RangeError` if the encoding cannot hold it. */
export function encodeText(text: string, encoding: TextEncoding): Uint8Array {
  if (encoding === 'declared') throw new RangeError('This encoding can only be read. Save the file as UTF-8.');
  if (encoding === 'windows-1252') return encodeWindows1252(text);
  const marked = encoding.endsWith('-bom') ? `\uFEFF${text}` : text;
  if (encoding.startsWith('utf-8')) return new TextEncoder().encode(marked);
  return encodeUnits(marked, encoding.startsWith('utf-16') ? 2 : 4, encoding.includes('le'));
}

function decodeAs(form: UnicodeForm, bytes: Uint8Array): string {
  const text = form.startsWith('utf-32') ? decodeUtf32(bytes, form === 'utf-32le') : tryDecoding(form, bytes);
  if (text === undefined) {
    const place = form.startsWith('utf-32') ? 'part of it' : `line ${firstBadLine(form, bytes)}`;
    const name = form.replace(/[lb]e$/, '').toUpperCase();
    throw new UnreadableText(`The file starts as ${name}, but ${place} is not valid ${name}. Save it again as UTF-8.`);
  }
  refuseBinary(text);
  return text;
}

function tryDecoding(label: string, bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder(label, { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

function decodeLegacy(bytes: Uint8Array): DecodedText {
  const text = decodeWindows1252(bytes);
  refuseBinary(text);
  const [, inXml, inDot] = DECLARED.exec(text.slice(0, SAMPLE_LENGTH)) ?? [];
  const declared = inXml ?? inDot;
  if (declared && WESTERN.test(declared)) return { text, encoding: 'windows-1252' };
  const asDeclared = declared ? tryDecoding(declared.replace(/^big-5$/i, 'big5'), bytes) : undefined;
  if (asDeclared !== undefined) return { text: asDeclared, encoding: 'declared' };

  const line = firstBadLine('utf-8', bytes);
  if (hasUtf8Line(bytes)) {
    throw new UnreadableText(`The file mixes encodings: line ${line} is not UTF-8, but others are. Save it as UTF-8.`);
  }
  const notice = `Line ${line} is not UTF-8, so the file was read as Windows-1252. If names look wrong, save it as UTF-8.`;
  return { text, encoding: 'windows-1252', notice };
}

/** In a legacy code page, a whole line with accents is hardly ever valid UTF-8 by chance. */
function hasUtf8Line(bytes: Uint8Array): boolean {
  const text = new TextDecoder().decode(bytes);
  let [wide, bad] = [false, false];
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === 0xfffd) bad = true;
    else if (code > 0x7f) wide = true;
    else if (code === 10 || code === 13) {
      if (wide && !bad) return true;
      wide = bad = false;
    }
  }
  return wide && !bad;
}

function firstBadLine(form: UnicodeForm, bytes: Uint8Array): number {
  const text = new TextDecoder(form).decode(bytes);
  return lineAt(text, text.indexOf('\uFFFD'));
}

function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let at = 0; at < offset; at++) if (text[at] === '\n' || (text[at] === '\r' && text[at + 1] !== '\n')) line++;
  return line;
}

/** Spaces, arrows and line ends have a zero byte in UTF-16, always on the same side. */
function unmarkedUtf16(sample: Uint8Array): UnicodeForm | undefined {
  if (!sample.includes(0) || sample.length % 2 !== 0) return undefined;
  const zeros = [0, 0];
  sample.forEach((byte, at) => (zeros[at % 2] += byte === 0 ? 1 : 0));
  const [even, odd] = zeros;
  if (Math.max(even, odd) < Math.max(2, sample.length / 20, 4 * Math.min(even, odd))) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

function refuseBinary(text: string): void {
  const zero = text.indexOf('\0');
  if (zero >= 0)
    throw new UnreadableText(`This is a binary file, not text: line ${lineAt(text, zero)} has a NUL byte.`);
  const sample = text.slice(0, SAMPLE_LENGTH);
  // A terminal's colour codes are text.
  const controls = sample.match(/(?![\s\x7f-\x9f])\p{Cc}(?!\[[\d;]*m)/gu)?.length ?? 0;
  if (controls > 4 + sample.length / 16) {
    throw new UnreadableText('This is a binary file, not text: it is full of control characters.');
  }
}
