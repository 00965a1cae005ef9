import { decodeEntities } from '../../text/on-demand';

export const LABEL_KEYS: readonly string[] = ['label', 'xlabel', 'headlabel', 'taillabel'];

/** What `\N`, `\G` and their like stand for, by letter. */
export type LabelNames = Partial<Record<'N' | 'G' | 'E' | 'T' | 'H', string>>;

export function isRecordShape(shape: string | undefined): boolean {
  return shape === 'record' || shape === 'Mrecord';
}

/** The text that Graphviz draws for a label. The fields of a record are joined with bars. */
export function plainLabel(label: string, names: LabelNames, isRecord = false): string {
  if (!isRecord) return unescapeLabel(label, names);
  const fields = [''];
  let inPort = false;
  for (const [unit] of label.matchAll(/\\[^]|[^]/g)) {
    if (unit === '<' || unit === '>') inPort = unit === '<';
    else if ('{|}'.includes(unit)) fields.push('');
    // A space at the edge of a field counts only when it is escaped, so that one is hidden from trimming.
    else if (!inPort) fields[fields.length - 1] += unit === '\\ ' ? '&#32;' : unit;
  }
  return fields
    .map((field) => unescapeLabel(field.replace(/[ \t\r\n]+/g, ' ').replace(/^ | $/g, ''), names))
    .filter((field) => field !== '')
    .join(' | ');
}

/** The label that Graphviz draws as `text`. */
export function escapeLabel(text: string, isRecord = false): string {
  const special = isRecord ? /[\\&\r\t{|}<> ]/g : /[\\&\r]/g;
  const escapeLine = (line: string): string =>
    line.replace(special, (character) => ESCAPES.get(character) ?? `\\${character}`) || EMPTY_LINE;
  return text && text.split('\n').map(escapeLine).join('\\n');
}

/** A space of no width. Graphviz drops an empty last line, and some versions crash on any other. */
const EMPTY_LINE = '&#8203;';

const ESCAPES = new Map([
  ['&', '&amp;'],
  ['\r', '&#13;'],
  ['\t', '&#9;'],
]);

/** An HTML label as an ordinary one with the same text, whatever the shape. A row of a table becomes a line. */
export function flattenHtmlLabel(html: string): string {
  const text = html
    .replace(/\s+/g, ' ')
    .replace(/<!--.*?(?:-->|$)/g, '')
    .replace(/<\s*(\/?\w*)[^<>]*>/g, (_, tag: string) =>
      /^(?:br|\/tr)$/i.test(tag) ? '\n' : /^\/td$/i.test(tag) ? ' ' : '',
    );
  const lines = text.split('\n').map((line) => decodeEntities(line.replace(/ +/g, ' ').trim()));
  return escapeLabel(lines.filter((line) => line !== '').join('\n'), true).replace(/\\\\([NGETH])/g, '\\$1');
}

function unescapeLabel(label: string, names: LabelNames): string {
  if (!/[\\&\r\n]/.test(label)) return label;
  return label.replace(/\\([^]|$)|\r*\n|\r|&#?\w{1,32};/g, (found, letter: string | undefined, at: number) => {
    if (found[0] === '&') return found === EMPTY_LINE ? '' : decodeEntities(found);
    if (letter === undefined || /[nlr]/.test(letter)) return at + found.length === label.length ? '' : '\n';
    return names[letter as keyof LabelNames] ?? letter;
  });
}
