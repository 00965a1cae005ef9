import { Archive, damaged } from './archive';
import { sheetLines, StringText } from './sheet';
import { sheetLine, WORKBOOK_LINE } from './sheet-lines';
import { readStyles } from './styles';

const WORKBOOK_PART = 'xl/workbook.xml';

/**
 * The text of an .xlsx workbook, as sheet-lines.ts describes it, or nothing for another zip archive. Throws
 * `UnreadableText` if it is damaged, or unpacks to more than `limit` bytes.
 */
export function workbookText(bytes: Uint8Array, limit?: number): string | undefined {
  const archive = new Archive(bytes, limit);
  if (!archive.has(WORKBOOK_PART)) return undefined;
  const parts = relatedParts(archive);
  const partOfKind = (kind: string): string | undefined =>
    [...parts.values()].find((part) => part.kind === kind && archive.has(part.path))?.path;
  const sheets: { name: string; isHidden: boolean; id: string | undefined }[] = [];
  let from1904 = false;
  archive.walk(WORKBOOK_PART, {
    open(element, attributes) {
      const { name = '', state = 'visible', date1904 } = attributes;
      if (element === 'workbookPr') from1904 ||= date1904 === '1' || date1904 === 'true';
      if (element !== 'sheet') return;
      const id = Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1];
      sheets.push({ name, isHidden: state !== 'visible', id });
    },
  });
  const [strings, styles] = [partOfKind('sharedStrings'), partOfKind('styles')];
  const shared = {
    strings: strings ? readStrings(archive, strings) : [],
    styles: styles ? readStyles(archive, styles) : [],
    from1904,
    room: archive.limit,
  };
  const sections = sheets.flatMap(({ name, isHidden, id }) => {
    const part = parts.get(id);
    if (!part) throw damaged('a sheet is missing');
    // A chart can be a sheet too.
    return part.kind === 'worksheet'
      ? [[sheetLine(name, isHidden), ...sheetLines(archive, part.path, shared)].join('\n')]
      : [];
  });
  return `${[WORKBOOK_LINE, ...sections].join('\n\n')}\n`;
}

/** The workbook's parts by their ids. */
function relatedParts(archive: Archive): Map<string | undefined, { kind: string; path: string }> {
  const parts = new Map<string | undefined, { kind: string; path: string }>();
  archive.walk('xl/_rels/workbook.xml.rels', {
    open(name, { Id, Type = '', Target = '' }) {
      const path =
        /^\.{0,2}\/xl\//.test(Target) || Target.startsWith('/')
          ? Target.replace(/^\.+/, '')
          : `xl/${Target.replace(/^\.\//, '')}`;
      if (name === 'Relationship') parts.set(Id, { kind: Type.slice(Type.lastIndexOf('/') + 1), path });
    },
  });
  return parts;
}

function readStrings(archive: Archive, path: string): string[] {
  const strings: string[] = [];
  const content = new StringText();
  archive.walk(path, {
    open: (name) => content.open(name),
    text: (text) => content.text(text),
    close: (name) => (name === 'si' ? void strings.push(content.take()) : content.close(name)),
  });
  return strings;
}
