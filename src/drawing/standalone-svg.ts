import type { Role } from './overlay';
import { PALETTES, STROKES, type Palette, type Theme } from './palette';
import type { LegendEntry } from './scene';
import { escapeXml, textWidth, wrap } from './text';

const ROW_HEIGHT = 18;
const MARGIN = 10;
const SWATCH_ROOM = 32;
const FONT_SIZE = 11;
const DASHES = { dashed: '5,2', dotted: '1,4' };

/** The size in points of an SVG that Graphviz wrote. */
export function svgSize(svg: string): { width: number; height: number } {
  const [, width, height] = /viewBox="\S+ \S+ (\S+) ([^"]+)"/.exec(svg) ?? [];
  return { width: Number(width), height: Number(height) };
}

/** A sample of a role's line, 24 by 14. */
export function swatch(role: Role, color: string): string {
  const { width, dash, doubled, squareCorners } = STROKES[role];
  const line = `fill="none" stroke="${color}" stroke-width="${width}"${dash ? ` stroke-dasharray="${DASHES[dash]}"` : ''}`;
  const ring = (inset: number): string =>
    `<rect x="${inset}" y="${inset}" width="${24 - 2 * inset}" height="${14 - 2 * inset}" rx="${squareCorners ? 0 : 3}" ${line}/>`;
  return doubled ? ring(1) + ring(4) : ring(1.5);
}

/** Graphviz's SVG as a file that needs nothing else: on paper of its own, with the legend and captions below. */
export function standaloneSvg(
  svg: string,
  legend: readonly LegendEntry[],
  theme: Theme = 'light',
  onPaper = true,
): string {
  const palette = PALETTES[theme];
  const picture = svgSize(svg);
  const rows = legend.flatMap(({ role, text }) =>
    wrap(text, 90).map((line, index) => ({ role: index === 0 ? role : undefined, text: line })),
  );
  const widths = rows.map(({ text }) => 2 * MARGIN + SWATCH_ROOM + FONT_SIZE * textWidth(text));
  const width = Math.ceil(Math.max(picture.width, ...widths));
  const height = Math.ceil(picture.height + (rows.length > 0 ? rows.length * ROW_HEIGHT + 2 * MARGIN : 0));
  const body = svg.slice(svg.indexOf('>', svg.indexOf('<svg')) + 1, svg.lastIndexOf('</svg>'));
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" width="${width}pt" height="${height}pt" viewBox="0 0 ${width} ${height}">`,
    `<rect width="${width}" height="${height}" fill="${onPaper ? palette.paper : 'none'}"/>`,
    `<g transform="translate(${((width - picture.width) / 2).toFixed(1)} 0)">${withQuietNotes(withoutGeneratedTitles(body), palette)}</g>`,
    ...rows.map((row, index) => legendRow(row, picture.height + MARGIN + index * ROW_HEIGHT, palette)),
    '</svg>\n',
  ].join('\n');
}

/** A viewer would show these ids as tooltips. */
function withoutGeneratedTitles(svg: string): string {
  return svg.replace(/(<g id="(?:[ve]|clust)\d+"[^>]*>)\s*<title>[^<]*<\/title>/g, '$1');
}

/** Graphviz gives all lines of a label one look, and a note must not pass for part of the name. */
function withQuietNotes(svg: string, { line }: Palette): string {
  return svg.replace(
    /(class="node[^"]* noted[^"]*">(?:(?!<\/g>)[^])*<text)/g,
    `$1 style="font-size:10px;font-weight:normal;fill:${line}"`,
  );
}

function legendRow({ role, text }: LegendEntry, top: number, palette: Palette): string {
  const font = `font-family="Helvetica,Arial,sans-serif" font-size="${FONT_SIZE}" fill="${palette.text}"`;
  const sample = role ? swatch(role, palette.roles[role]) : '';
  const words = `<text x="${role ? SWATCH_ROOM : 0}" y="11" ${font}>${escapeXml(text)}</text>`;
  return `<g class="legend" transform="translate(${MARGIN} ${top.toFixed(1)})">${sample}${words}</g>`;
}
