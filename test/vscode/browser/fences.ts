import assert from 'node:assert/strict';
import { eventually, type Workbench } from '../harness';

export function fence(text: string): string {
  return `\`\`\`digraph\n${text}\n\`\`\`\n\n`;
}

export async function previewMarkdown(workbench: Workbench, name: string, text: string): Promise<void> {
  await workbench.open(name, text);
  await workbench.runCommand('Markdown: Open Preview to the Side');
}

/** Waits until the Markdown preview shows these pictures, each given by its words in order. */
export async function expectPictures(workbench: Workbench, expected: string[]): Promise<void> {
  const wordsOf = (images: HTMLImageElement[]) =>
    images.map(({ src, naturalWidth }) => {
      if (naturalWidth === 0) return 'not shown';
      // The page's policy allows no parser, and no request for the image's own text.
      const svg = decodeURIComponent(src.slice(src.indexOf(',') + 1));
      const words = [...svg.matchAll(/<text[^>]*>([^<]*)/g)].map(([, word]) => word);
      return words.sort().join(' ').replaceAll('&lt;', '<').replaceAll('&gt;', '>');
    });
  const pictures = workbench.webview.locator('div.edgewise-figure > img');
  await eventually(async () => assert.deepEqual(await pictures.evaluateAll(wordsOf), expected));
}
