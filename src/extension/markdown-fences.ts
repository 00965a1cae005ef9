import type { MarkdownIt } from 'markdown-it';
import { ColorThemeKind, commands, Disposable, window, type Uri } from 'vscode';
import { DRAW_FENCE, type FenceParams, type FenceResult } from '../protocol/panel';
import type { ServerLink } from './client';
import { reasonOf } from './messages';

/** What VS Code's Markdown preview asks of an extension. */
export interface MarkdownExtension {
  extendMarkdownIt(markdown: MarkdownIt): MarkdownIt;
}

/** One fence of one Markdown document. */
interface Figure {
  wanted: FenceParams;
  drawn?: FenceParams;
  drawing?: FenceResult;
}

const THEMES = {
  [ColorThemeKind.Light]: 'light',
  [ColorThemeKind.Dark]: 'dark',
  [ColorThemeKind.HighContrast]: 'dark',
  [ColorThemeKind.HighContrastLight]: 'light',
} as const;

/** The figures of this many documents are kept. */
const MAX_DOCUMENTS = 20;

/** Milliseconds in which a preview's page has time to load. */
const PAGE_LOAD_TIME = 2000;

/**
 * Draws `digraph` fences in the Markdown preview. Markdown is rendered at once and its preview may run no wasm, so the
 * server draws in the background, a fence keeps its last picture meanwhile, and the preview is then refreshed.
 */
export class MarkdownFences {
  private readonly documents = new Map<string, Figure[]>();
  private readonly waiting = new Set<Figure>();
  /** The figures that the server never answered for, which a new server is asked for again. */
  private readonly unanswered = new Set<Figure>();
  private nextRefresh: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly link: ServerLink) {}

  register(): Disposable {
    return Disposable.from(
      new Disposable(() => clearTimeout(this.nextRefresh)),
      window.onDidChangeActiveColorTheme(() => this.documents.size > 0 && this.refreshPreviews()),
      this.link.onDidStart(() => {
        for (const figure of this.unanswered) figure.drawn = undefined;
        if (this.unanswered.size > 0) this.refreshPreviews();
        this.unanswered.clear();
      }),
    );
  }

  extend(markdown: MarkdownIt): MarkdownIt {
    const otherFence = markdown.renderer.rules.fence;
    markdown.renderer.rules.fence = (tokens, index, options, env, renderer) => {
      const isGraph = ({ type, info }: (typeof tokens)[number]): boolean =>
        type === 'fence' && /^\s*digraph(\s|$)/i.test(info);
      const token = tokens[index];
      if (!isGraph(token)) return otherFence(tokens, index, options, env, renderer);
      const figures = this.figuresOf(String((env as { currentDocument?: Uri } | undefined)?.currentDocument));
      const drawing = this.drawingOf(figures, tokens.slice(0, index).filter(isGraph).length, token.content);
      // The line lets the preview scroll with the editor.
      const line = token.map ? ` data-line="${token.map[0]}"` : '';
      return `<div class="edgewise-figure code-line"${line}>${toHtml(drawing, token.content, markdown.utils.escapeHtml)}</div>\n`;
    };
    return markdown;
  }

  private figuresOf(uri: string): Figure[] {
    const figures = this.documents.get(uri) ?? [];
    this.documents.delete(uri);
    this.documents.set(uri, figures);
    if (this.documents.size > MAX_DOCUMENTS) this.documents.delete(this.documents.keys().next().value!);
    return figures;
  }

  private drawingOf(figures: Figure[], position: number, text: string): FenceResult {
    const wanted = { text, theme: THEMES[window.activeColorTheme.kind] };
    const figure = (figures[position] ??= { wanted });
    if (figure.wanted.text !== text || figure.wanted.theme !== wanted.theme) figure.wanted = wanted;
    if (figure.drawn !== figure.wanted) {
      const isIdle = this.waiting.size === 0;
      this.waiting.add(figure);
      if (isIdle) void this.drawWaiting();
    }
    return figure.drawing ?? { notice: 'Drawing the graph…' };
  }

  private async drawWaiting(): Promise<void> {
    for (const figure of this.waiting) {
      while (figure.drawn !== figure.wanted) {
        const { wanted } = figure;
        figure.drawing = await this.link.request<FenceResult>(DRAW_FENCE, wanted).catch((error) => {
          this.unanswered.add(figure);
          return { problem: `The graph was not drawn. ${reasonOf(error)}` };
        });
        figure.drawn = wanted;
      }
      this.waiting.delete(figure);
    }
    this.refreshPreviews();
  }

  /**
   * Refreshes now, and once more after a pause, because VS Code loses a refresh in two ways and tells of neither. It
   * drops one while an update of its own is pending. And if the page before ends loading just as the new one starts,
   * the new one stays hidden and the preview takes no edit until its next refresh.
   */
  private refreshPreviews(): void {
    const refresh = (): void => void commands.executeCommand('markdown.preview.refresh');
    refresh();
    clearTimeout(this.nextRefresh);
    this.nextRefresh = setTimeout(refresh, PAGE_LOAD_TIME);
  }
}

/** The picture is an image, so nothing in it can act on the page. */
function toHtml({ svg, notice, problem }: FenceResult, text: string, escape: (text: string) => string): string {
  const description = `A graph: ${text.slice(0, 300).trim()}`;
  return [
    svg && `<img src="data:image/svg+xml,${escape(encodeURIComponent(svg))}" alt="${escape(description)}">`,
    notice && `<p class="edgewise-notice">${escape(notice)}</p>`,
    problem && `<pre class="edgewise-problem">${escape(problem)}</pre>`,
  ].join('');
}
