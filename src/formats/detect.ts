import { extensionOf, READ_FORMATS, type ReadFormat } from './catalog';

/** Only this many characters at the start of a text decide its format. */
export const DETECTION_LENGTH = 8192;

/** The format of a text, by its extension. */
export function detectFormat(_head: string, fileName?: string): ReadFormat {
  const extension = extensionOf(fileName);
  return READ_FORMATS.find(({ extensions }) => extensions.includes(extension))?.id ?? 'digraph';
}
