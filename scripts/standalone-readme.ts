import { readFileSync } from 'node:fs';
import { extname, join } from 'node:path';

const IMAGE_TYPES: Record<string, string> = { '.png': 'image/png', '.jpg': 'image/jpeg', '.gif': 'image/gif' };
const CODE_OR_LINK = /^```[^]*?^```|`[^`\n]*`|(!?)\[([^\]]*)\]\(([^)\s]+)\)|(<img\s[^>]*?\bsrc=")([^"]+)/gm;

/**
 * The README for the installed extension's page, which reaches no file beside it. Each image is put inside, and a link
 * to a file becomes that file's path.
 */
export function standaloneReadme(markdown: string, folder: string): string {
  const inline = (path: string): string => {
    const type = IMAGE_TYPES[extname(path)];
    if (!type) throw new Error(`The extension's page cannot show ${path}. Use a PNG, JPEG or GIF file.`);
    return `data:${type};base64,${readFileSync(join(folder, path), 'base64')}`;
  };
  return markdown.replace(CODE_OR_LINK, (whole, isImage, text, link, imageTag, source) => {
    const target: string | undefined = link ?? source;
    if (target === undefined || /^(#|[a-z]+:)/.test(target)) return whole;
    if (imageTag) return imageTag + inline(target);
    if (isImage) return `![${text}](${inline(target)})`;
    const path = target.split('#')[0];
    return text.includes(path) ? text : `${text} (\`${path}\`)`;
  });
}
