import type { PictureReply, Target } from '../protocol/panel';
import type { PictureFormat, SourceInfo } from '../protocol/webview';
import type { CanvasActions } from './canvas/actions';
import { Canvas, type Arrival } from './canvas/canvas';
import { Drawing } from './canvas/drawing';
import { listenToKeyboard } from './canvas/keyboard';
import { listenToPointer } from './canvas/pointer';
import { isSame, type SavedState } from './choices';
import { Banner } from './controls/banner';
import { showLegend } from './controls/legend';
import { Status } from './controls/status';
import { Toolbar } from './controls/toolbar';
import { html, onKeys } from './dom';
import { pictureFile } from './export';
import type { Host, PageHandlers } from './host';
import type { Layouts } from './layout/layouts';
import { noticeOf } from './notices';
import { Redraws, type Frame, type Outcome, type Screen } from './redraws';
import { ResultPane } from './results/pane';
import { Split } from './results/split';
import { Session } from './session';

/** Puts the parts of the page together, and passes between them what each needs to know. */
export class Preview implements Screen {
  readonly element: HTMLElement;
  private readonly session: Session;
  private readonly redraws: Redraws;
  private readonly toolbar: Toolbar;
  private readonly banner: Banner;
  private readonly result: ResultPane;
  private readonly split: Split;
  private readonly canvas = new Canvas(() => this.noteZoom());
  private readonly status = new Status(() => this.redraws.cancel());
  private readonly legend = html('ul', { class: 'legend', 'aria-label': 'Legend' });
  private sourceKey: string | undefined;

  constructor(
    private readonly host: Host,
    layouts: Promise<Layouts>,
    saved: SavedState | undefined,
    private readonly store: (state: SavedState) => void,
  ) {
    const { canvas } = this;
    const session = (this.session = new Session(() => this.showChoices(), saved));
    this.redraws = new Redraws(session, host, layouts, this);
    this.toolbar = new Toolbar(session, host, canvas);
    this.banner = new Banner(session, (isOn) => {
      session.followsCursor = isOn;
      this.save();
    });
    this.result = new ResultPane(session, host, (target) => this.reveal(target));
    const stage = html('div', { class: 'stage' }, canvas.element, canvas.hint, this.status.element);
    const picture = html('main', { class: 'picture' }, stage, this.legend);
    this.split = new Split(picture, this.result.element, saved?.resultShare, () => this.save());
    this.element = html('div', { class: 'preview' }, this.toolbar.element, this.banner.element, this.split.element);

    const actions = this.canvasActions();
    listenToPointer(canvas, actions);
    listenToKeyboard(canvas, actions);
    onKeys(document.body, { 'Mod+f': () => actions.search(), 'Alt+ArrowLeft': () => session.back() });
    // VS Code focuses the page and nothing in it.
    window.addEventListener('focus', () => document.activeElement === document.body && canvas.element.focus());
  }

  handlers(): PageHandlers {
    const { session } = this;
    return {
      setup: ({ analyses, settings }) => Object.assign(session, { analyses, settings }),
      source: ({ source }) => this.showSource(source),
      question: ({ question }) => session.ask(question),
      cursor: ({ vertex }) => this.showCursor(vertex ?? undefined),
      found: ({ vertex, focus }) => {
        const part = focus ? undefined : this.canvas.partOf({ vertex });
        if (part) this.canvas.goTo(part, true);
        else session.focus(vertex);
      },
      renamed: ({ from, to }) => {
        this.canvas.selectNext(to);
        session.rename(from, to);
      },
      copied: () => this.result.showCopied(),
      render: ({ ticket, format }) => this.render(ticket, format),
    };
  }

  room(): { width: number; height: number } {
    const { clientWidth, clientHeight } = this.canvas.element;
    return { width: Math.max(200, clientWidth), height: Math.max(200, clientHeight) };
  }

  showWork(text: string, fraction?: number): void {
    this.element.ariaBusy = 'true';
    this.status.showWork(text, fraction);
  }

  showAnswer(reply: PictureReply): void {
    if (this.result.showAnswer(reply))
      this.split.fit(this.result.table.naturalWidth, this.canvas.drawing?.figure.bounds);
  }

  async showFrame(frame: Frame, signal: AbortSignal): Promise<void> {
    const { canvas, session } = this;
    const { figure, reply, choices } = frame;
    const before = this.redraws.frame;
    const isKept = figure !== undefined && figure === canvas.drawing?.figure;
    const drawing = isKept ? canvas.drawing : figure && (await Drawing.build(figure, reply.picture, signal));
    signal.throwIfAborted();
    this.toolbar.update(reply);
    this.banner.show(reply.picture);
    showLegend(this.legend, reply.picture.scene);

    const arrival = arrivalOf(before, frame) ?? { kind: 'new', zoom: session.zoom };
    if (!before) this.split.fit(this.result.table.naturalWidth, figure?.bounds);
    canvas.isEditable = session.source.editable && reply.format === 'digraph';
    if (isKept) drawing!.setScene(reply.picture.scene);
    if (!isKept || arrival.kind === 'new') canvas.show(drawing, arrival);
    const { view } = choices;
    if (arrival.kind === 'new' && view.kind === 'focus') canvas.select(canvas.partOf({ vertex: view.vertex }));
    this.result.player.show(drawing, before?.choices.question !== choices.question);
    if (drawing) session.zoom = canvas.viewport.zoom;
    this.save();
  }

  showOutcome(outcome: Outcome): void {
    const { session, redraws, host } = this;
    this.result.showSettled();
    this.element.ariaBusy = 'false';
    this.element.dataset.outcome = outcome.kind;
    this.status.showNotice(noticeOf(outcome, { session, redraws, host }));
  }

  /** The picture of one file must not stay under the name of another. */
  private clear(): void {
    this.redraws.forget();
    this.canvas.show(undefined, { kind: 'new', zoom: undefined });
    this.banner.show(undefined);
    this.legend.replaceChildren();
  }

  private showSource(source: SourceInfo): void {
    if (source.key !== this.sourceKey) this.clear();
    this.sourceKey = source.key;
    this.canvas.element.ariaLabel = `Graph of ${source.title}`;
    if (this.session.setSource(source)) return;
    this.element.ariaBusy = 'true';
    this.result.markOutdated();
    this.toolbar.update();
    this.save();
    this.redraws.afterEdit();
  }

  private showCursor(vertex: string | undefined): void {
    // It is reported after each redraw too, which must not undo a step away from it.
    if (vertex === this.canvas.cursorVertex) return;
    this.canvas.markCursor(vertex);
    this.result.table.markCursor(vertex);
    // After an error the cursor is on a name that is half typed.
    if (vertex !== undefined && this.element.dataset.outcome !== 'held') this.session.followCursor(vertex);
  }

  private showChoices(): void {
    this.toolbar.update();
    this.result.showQuestion();
    this.save();
    this.redraws.now();
  }

  private canvasActions(): CanvasActions {
    const { host, session } = this;
    return {
      reveal: (target) => host.send({ kind: 'reveal', target }),
      open: (view) => session.show(view),
      focus: (vertex) => session.focus(vertex),
      search: () => host.send({ kind: 'search', focus: false }),
      history: (step) => host.send({ kind: 'history', step }),
      edit: (edit) => {
        const { source, version } = this.redraws.frame!;
        host.send({ kind: 'edit', edit, source, version });
      },
    };
  }

  private reveal(target: Target): void {
    const part = this.canvas.partOf(target);
    if (part) this.canvas.goTo(part);
    else this.canvas.select(undefined);
    this.host.send({ kind: 'reveal', target });
  }

  private async render(ticket: number, format: PictureFormat): Promise<void> {
    try {
      await this.redraws.settled();
      if (!this.redraws.frame) throw new Error('Nothing is drawn. The preview says why.');
      this.host.send({ kind: 'rendered', ticket, bytes: await pictureFile(this.redraws.frame, format) });
    } catch (error) {
      this.host.send({ kind: 'rendered', ticket, problem: (error as Error).message });
    }
  }

  private noteZoom(): void {
    if (!this.redraws.currentFrame) return;
    this.session.zoom = this.canvas.viewport.zoom;
    this.redraws.notePlace();
    this.save();
  }

  private save(): void {
    const { source, place, followsCursor } = this.session;
    this.store({ source: source.address, locked: source.locked, place, followsCursor, resultShare: this.split.share });
  }
}

/** Undefined where the new frame is another picture, and not a change to the one before. */
function arrivalOf(before: Frame | undefined, { choices, reply }: Frame): Arrival | undefined {
  if (!before?.figure) return undefined;
  if (before.choices === choices) return { kind: 'edit' };
  const layoutOf = ({ view, direction, engine }: Frame['choices']): unknown => [view, direction, engine];
  const hasSameVertices = before.reply.picture.complete && reply.picture.complete;
  return hasSameVertices && isSame(layoutOf(before.choices), layoutOf(choices)) ? { kind: 'remark' } : undefined;
}
