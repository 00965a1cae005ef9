import { decodeEntities } from '../../text/on-demand';

/** What Mermaid would take for markup, Markdown, mathematics, an icon or a directive, or would trim away. */
const SPECIAL =
  /["#&<>`$%*\\|;\p{Cc}\u2028\u2029\ufb02¶]|:(?=fa-)|(?<![\p{L}\p{N}])_|(?<![^\n])\s|\s(?![^\n])|(?<=direction)\s/gu;
const FORMATTING = /<\/?(?:b|i|u|s|em|strong|small|sub|sup|code|span|div|p|font|center|a)(?:\s[^<>]*)?>/gi;

const KEYWORD =
  /^(?:end|graph|flowchart|subgraph|style|linkStyle|class|classDef|click|call|href|default|interpolate|direction|acc\w*|_(?:self|blank|parent|top)|[xov])$|direction$/i;

/** Whether it is a word of Mermaid's grammar, or a letter that would pass for the head of a link. */
export function isKeyword(word: string): boolean {
  return KEYWORD.test(word);
}

/** `text` in quotes, so that Mermaid draws it as it is. */
export function writeText(text: string): string {
  return `"${text.replace(SPECIAL, (character) => (character === '\n' ? '<br>' : `#${character.charCodeAt(0)};`))}"`;
}

/** The text that Mermaid draws for what is written, without its quotes. */
export function plainText(written: string): string {
  const text = written.trim();
  if (!/[#&<`:\r\n]/.test(text)) return text;
  const isMarkdown = text.length > 1 && text.startsWith('`') && text.endsWith('`');
  return (isMarkdown ? text.slice(1, -1).replace(/(\*{1,2}|\b_{1,2})(?=\S)([^*_]{1,500})\1/g, '$2') : text)
    .replace(/\bfa[bklrs]?:fa-[\w-]+ */g, '')
    .replace(FORMATTING, '')
    .split(/\r*\n|\r|<br\s*\/?>/i)
    .map((line) => line.trim().replace(/&#?\w+;|#\w+;/g, decodeEntity))
    .join('\n');
}

/** Mermaid's own entities are HTML's with `#` in place of `&`. */
function decodeEntity(entity: string): string {
  const code = /^#\d+;$/.test(entity) ? Number(entity.slice(1, -1)) : NaN;
  if (code <= 0x10ffff) return String.fromCodePoint(code);
  const html = `&${entity.slice(1)}`;
  return decodeEntities(html) === html ? entity : decodeEntities(html);
}
