import type { PictureReply, Question, Target } from '../../protocol/panel';
import { isSame } from '../choices';
import { fill, html, icon, iconButton, onKeys, setIcon, setText } from '../dom';
import type { Host } from '../host';
import type { Session } from '../session';
import { Options } from './options';
import { Player } from './player';
import { Table } from './table';

const COPIED_MS = 1500;

/** The answer to the question: in a sentence, and as a table that leads to the text. */
export class ResultPane {
  readonly player = new Player();
  readonly table: Table;
  readonly element: HTMLElement;
  private readonly title = html('h2');
  private readonly copy = iconButton('copy', 'Copy the Result', () => this.copyResult());
  private readonly sign = html('span');
  private readonly summary = html('span', { role: 'status' });
  private readonly notes = html('ul', { class: 'notes', 'aria-label': 'Notes' });
  private readonly options: Options;
  /** What the answer on screen is for. */
  private answered: { source: string; question: Question } | undefined;
  private isOutdated = false;

  constructor(
    private readonly session: Session,
    private readonly host: Host,
    reveal: (target: Target) => void,
  ) {
    const question = (): Question => session.choices.question!;
    this.options = new Options({
      set: (name, value) => session.ask({ ...question(), args: { ...question().args, [name]: value } }),
      chooseVertex: (name) => host.send({ kind: 'chooseArgument', question: question(), name }),
    });
    this.table = new Table({
      fetch: async (page, signal) => (await host.query({ kind: 'rows', question: question(), page }, signal)).result,
      focus: (vertex) => session.focus(vertex),
      reveal,
    });
    const close = iconButton('close', 'Close the Result', () => session.ask(undefined));
    const about = [this.options.element, html('p', { class: 'summary' }, this.sign, this.summary), this.notes];
    this.element = html(
      'section',
      { class: 'result-pane', 'aria-label': 'Result', hidden: '' },
      html('header', {}, this.title, this.copy, close),
      html('div', { class: 'about' }, ...about),
      this.player.element,
      this.table.element,
    );
    onKeys(this.table.element, { 'Mod+c': () => this.copyResult() });
  }

  /** Shows the question at once. An answer to another one is taken away, so that it is not read as this one's. */
  showQuestion(): void {
    const { analysis, choices, title = '' } = this.session;
    this.element.hidden = !analysis;
    setText(this.title, title);
    this.title.title = analysis?.description ?? '';
    if (analysis) this.options.show(analysis, choices.question!.args);
    if (!isSame(this.answered, this.asked)) this.show(undefined, true);
  }

  /** Returns whether it answers a new question. */
  showAnswer(reply: PictureReply): boolean {
    const isNew = !isSame(this.answered, this.asked);
    this.show(reply, isNew);
    return isNew;
  }

  /** The text has changed. Rows fetched from now on would be those of another answer. */
  markOutdated(): void {
    this.isOutdated = true;
    this.table.stopFetching();
  }

  /** An answer that stays outdated cannot be copied either. */
  showSettled(): void {
    if (this.isOutdated) this.copy.disabled = true;
  }

  showCopied(): void {
    setIcon(this.copy, 'check', 'Copied');
    setTimeout(() => setIcon(this.copy, 'copy', 'Copy the Result'), COPIED_MS);
  }

  private get asked(): ResultPane['answered'] {
    const { question } = this.session.choices;
    return question && { source: this.session.source.key, question };
  }

  private show(reply: PictureReply | undefined, isNew: boolean): void {
    const { answer, refusal } = reply ?? {};
    this.answered = reply && this.asked;
    this.isOutdated = false;
    this.copy.disabled = !answer;
    fill(this.sign, refusal ? icon('error') : answer?.negative && icon('warning'));
    setText(this.summary, refusal ?? answer?.summary ?? '');
    fill(this.notes, ...(answer?.notes ?? []).map((note) => html('li', {}, note)));
    this.table.show(answer, isNew);
  }

  private copyResult(): void {
    if (this.answered && !this.copy.disabled) this.host.send({ kind: 'copy', question: this.answered.question });
  }
}
