// PNG by resvg, whose WebAssembly knows no fonts but those that it is handed.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileSize } from '../node/file-status';
import { loadResvg } from '../node/on-demand';
import { formatCount, shownName } from '../text/wording';
import { attempt, Failure } from './exit';
import { reportNote } from './report';

type Renderer = ReturnType<typeof loadResvg>;

/** Twice the SVG's size, which is sharp on a dense screen. */
const ZOOM = 2;
/** A pixel takes four bytes. */
const MAX_PIXELS = 64_000_000;
const MAX_SIDE = 32_000;
/** Below this, the text of a picture cannot be read. */
const MIN_ZOOM = 0.5;
const MAX_NAMED = 10;
/** No font has a glyph for it. */
const NONCHARACTER = '\uFDD0';

/** Where systems without fontconfig keep their fonts for other scripts and for symbols. */
const KNOWN_FONTS = [
  '/System/Library/Fonts/Supplemental/Arial Unicode.ttf',
  '/System/Library/Fonts/Apple Symbols.ttf',
  ...['segoeui.ttf', 'seguisym.ttf', 'msyh.ttc', 'malgun.ttf', 'Nirmala.ttf', 'LeelawUI.ttf'].map((name) =>
    join(process.env.WINDIR ?? 'C:\\Windows', 'Fonts', name),
  ),
];

let initialised: Promise<void> | undefined;

/** `fontFiles` are for the letters that Arimo lacks, and come before the system's fonts. */
export async function pngOf(svg: string, fontFiles: readonly string[] = []): Promise<Uint8Array> {
  const renderer = loadResvg();
  await (initialised ??= renderer.initWasm(renderer.wasm));
  const given = fontFiles.map((file) => attempt('read', file, () => readFileSync(file)));
  const font = fontOptions(fontsFor(renderer, lettersOf(svg), [...renderer.fonts, ...given]));
  const { width, height } = new renderer.Resvg(svg.replace(/(<svg[^>]*>)[^]*/, '$1</svg>'), { font });
  const zoom = Math.min(ZOOM, Math.sqrt(MAX_PIXELS / (width * height)), MAX_SIDE / Math.max(width, height));
  const size = `The picture is ${formatCount(Math.round(width))} by ${formatCount(Math.round(height))} pixels`;
  if (zoom < MIN_ZOOM) throw new Failure(`${size}, too large for a PNG that can be read. Write SVG, or draw a part.`);
  if (zoom < 1) reportNote(`${size}, so the PNG has ${Math.round(100 * zoom)}% of its size.`);
  const drawing = new renderer.Resvg(svg, { font, fitTo: { mode: 'zoom', value: zoom } });
  const image = drawing.render();
  const png = image.asPng();
  // A run may write thousands of steps, and nothing else frees WebAssembly's memory meanwhile.
  for (const each of [image, drawing]) each.free();
  return png;
}

function fontOptions(fontBuffers: Uint8Array[]): { fontBuffers: Uint8Array[] } {
  const families = ['defaultFontFamily', 'serifFamily', 'sansSerifFamily', 'monospaceFamily'];
  return { fontBuffers, ...Object.fromEntries(families.map((family) => [family, 'Arimo'])) };
}

/** The visible characters of the picture's text, beyond ASCII. */
function lettersOf(svg: string): string[] {
  const text = Array.from(svg.matchAll(/<text[^>]*>([^]*?)<\/text>/g), ([, content]) => content)
    .join('')
    .replace(/&#(\d+);/g, (_, code: string) => String.fromCodePoint(Number(code)));
  return [...new Set(text.match(/[^\0-\x7f\p{Z}\p{C}\p{M}\p{Default_Ignorable_Code_Point}]/gu))];
}

/** Adds the system's fonts that the letters need. A name that would be drawn with gaps leaves no picture. */
function fontsFor(renderer: Renderer, letters: string[], own: Uint8Array[]): Uint8Array[] {
  const fonts = [...own];
  const tried = new Set<string>();
  let missing = lacking(renderer, letters, fonts);
  const hopeless: string[] = [];
  while (missing.length > 0 && hopeless.length < MAX_NAMED) {
    const file = [...systemFontsWith(missing[0]), ...KNOWN_FONTS].find((each) => !tried.has(each) && fileSize(each));
    if (file === undefined) {
      hopeless.push(missing.shift()!);
      continue;
    }
    tried.add(file);
    const font = attempt('read', file, () => readFileSync(file));
    const left = lacking(renderer, missing, [own[0], font]);
    if (left.length < missing.length) fonts.push(font);
    missing = left;
  }
  if (hopeless.length === 0) return fonts;
  throw new Failure(
    `No font was found for ${shownName(hopeless.join(' '))}, so the PNG would lack a part of a name. ` +
      'Give one with --font FILE, or write SVG.',
  );
}

/** resvg turns text into outlines. A letter that no font has gets none, or that of the noncharacter. */
function lacking({ Resvg }: Renderer, letters: readonly string[], fonts: Uint8Array[]): string[] {
  if (letters.length === 0) return [];
  const groupOf = (letter: string, at: number): string => `<g id="g${at}" opacity=".5"><text>${letter}</text></g>`;
  const texts = [NONCHARACTER, ...letters].map(groupOf).join('');
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9">${texts}</svg>`;
  const drawn = new Resvg(svg, { font: fontOptions(fonts) }).toString();
  const outlines = new Map(drawn.split('<g id="g').map((group) => [parseInt(group), / d="([^"]+)"/.exec(group)?.[1]]));
  return letters.filter((_, at) => [undefined, outlines.get(0)].includes(outlines.get(at + 1)));
}

function systemFontsWith(letter: string): string[] {
  // Windows would look for the program in the working folder too.
  if (process.platform === 'win32') return [];
  const pattern = `:outline=true:color=false:charset=${letter.codePointAt(0)!.toString(16)}`;
  const { status, stdout } = spawnSync('fc-list', ['--format', '%{file}\n', pattern], { encoding: 'utf8' });
  const rank = (file: string): number => Number(/bold|italic|oblique|serif|mono|math/i.test(file));
  return status === 0 ? stdout.split('\n').sort((a, b) => rank(a) - rank(b) || (a < b ? -1 : 1)) : [];
}
