import type { Mark, Role } from '../../drawing/overlay';
import { PALETTES } from '../../drawing/palette';
import { writeText } from '../../formats/mermaid/text';
import { formatCount, printable, shortName } from '../../text/wording';
import type { GraphDiff } from './diff';
import { Excerpt } from './excerpt';
import { headingOf, sectionsOf, summaryOf, type Section } from './sections';

/** GitHub takes 65,536 characters in a comment. The rest is left for what a workflow adds. */
const MAX_BYTES = 60_000;
/** Small enough to read in a comment, and far below Mermaid's 500 edges and 50,000 characters. */
const PICTURE_LIMITS = { vertices: 24, edges: 40, context: 12 };
const MAX_LISTED = 200;
/** A longer list is folded. */
const MAX_UNFOLDED = 12;
const MAX_CODE_LENGTH = 300;
/** What a section needs for its heading and its last line. */
const FRAME_BYTES = 200;

/** Directed and undirected. */
const LINKS: Partial<Record<Role, readonly [string, string]>> = { added: ['==>', '==='], removed: ['-.->', '-.-'] };
const OUTLINES: Partial<Record<Role, string>> = {
  added: 'stroke-width:3px',
  removed: 'stroke-width:2px,stroke-dasharray:3 3',
  changed: 'stroke-width:2px',
};

/** A comment for a pull request. All text from the graph is in code spans, so it mentions nobody and links nowhere. */
export function diffMarkdown(diff: GraphDiff, fileName: string): string {
  const sections = sectionsOf(diff);
  const blocks = [`### Changes to ${code(printable(fileName))}`, summaryOf(diff, sections), ...picture(diff)];
  let room = MAX_BYTES - byteLength(blocks.join('\n\n'));
  sections.forEach((section, index) => {
    const block = listing(diff, section, room / (sections.length - index));
    room -= byteLength(block) + 2;
    blocks.push(block);
  });
  return `${blocks.join('\n\n')}\n`;
}

function listing(diff: GraphDiff, section: Section, room: number): string {
  const lines: string[] = [];
  for (let left = room - FRAME_BYTES; lines.length < Math.min(section.count, MAX_LISTED);) {
    const { subject, detail } = section.at(lines.length);
    const line = `- ${code(subject)}${detail ? `: ${code(detail)}` : ''}`;
    if ((left -= byteLength(line) + 1) < 0) break;
    lines.push(line);
  }
  if (lines.length < section.count) lines.push(`- and ${formatCount(section.count - lines.length)} more`);
  const heading = headingOf(diff, section);
  if (section.count <= MAX_UNFOLDED) return `**${heading}**\n\n${lines.join('\n')}`;
  return `<details><summary><b>${heading}</b></summary>\n\n${lines.join('\n')}\n\n</details>`;
}

function picture(diff: GraphDiff): string[] {
  const { vertices, edges, isPartial } = new Excerpt(diff, PICTURE_LIMITS);
  if (vertices.size === 0) return [];
  const ids = new Map([...vertices.keys()].map((key, index) => [key, `v${index}`]));
  const lines = ['flowchart LR'];
  for (const [key, { label, ...mark }] of vertices) {
    const { role } = mark;
    const note = wordsFor(mark);
    lines.push(
      `${ids.get(key)}[${writeText(shortName(label) + (note ? `\n${note}` : '') || ' ')}]${role ? `:::${role}` : ''}`,
    );
  }
  const styled = new Map<Role, number[]>();
  [...edges.values()].forEach(({ from, to, ...mark }, index) => {
    const { role = 'muted' } = mark;
    const link = (LINKS[role] ?? ['-->', '---'])[diff.after.settings.directed ? 0 : 1];
    const text = wordsFor(mark);
    lines.push(`${ids.get(from)} ${link}${text ? `|${writeText(text)}|` : ''} ${ids.get(to)}`);
    if (role !== 'muted') styled.set(role, [...(styled.get(role) ?? []), index]);
  });
  // Only lines get a colour, since the reader's theme may be light or dark.
  const colours = PALETTES.light.roles;
  for (const role of new Set([...vertices.values()].flatMap((vertex) => vertex.role ?? []))) {
    lines.push(`classDef ${role} stroke:${colours[role]},${OUTLINES[role]}`);
  }
  for (const [role, indices] of styled)
    lines.push(`linkStyle ${indices.join(',')} stroke:${colours[role]},stroke-width:2px`);
  const fence = ['```mermaid', lines.join('\n  '), '```'].join('\n');
  return isPartial ? [fence, 'The picture shows only the first changes.'] : [fence];
}

/** Some versions of Mermaid take a text that starts with a sign for a Markdown list, and refuse to draw it. */
function wordsFor({ role, note }: Mark): string | undefined {
  return role === 'added' || role === 'removed' || role === 'cycle' ? role : note?.replace(/^~/, 'changed');
}

/** Printable text as a code span, between more backticks than it holds in a row. */
function code(whole: string): string {
  const text = whole.length > MAX_CODE_LENGTH ? `${whole.slice(0, MAX_CODE_LENGTH).replace(/\p{Cs}$/u, '')}…` : whole;
  const ticks = '`'.repeat(Math.max(0, ...(text.match(/`+/g) ?? []).map(({ length }) => length)) + 1);
  const padding = /^[` ]|[` ]$|^$/.test(text) ? ' ' : '';
  return ticks + padding + text + padding + ticks;
}

function byteLength(text: string): number {
  return new TextEncoder().encode(text).length;
}
