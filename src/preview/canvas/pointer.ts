import { printable } from '../../text/wording';
import { openMenu } from '../controls/menu';
import { commandsFor, runCommand, type CanvasActions } from './actions';
import type { Canvas } from './canvas';
import { dragEdge } from './drag-edge';
import type { Drawing, Part } from './drawing';

/** The pointer must rest this long, so that the picture does not flash as it passes over. */
const HOVER_DELAY_MS = 180;

export function listenToPointer(canvas: Canvas, actions: CanvasActions): void {
  const { element } = canvas;
  const partAt = ({ target }: Event): Part | undefined => canvas.drawing?.partAt(target);
  const hover = new Hover(canvas);
  let wasDragged = false;
  let clicked: Drawing | undefined;

  element.addEventListener('pointerdown', (event) => {
    wasDragged = false;
    element.classList.add('pointed');
    element.focus({ preventScroll: true });
    const from = event.button === 0 && event.pointerType !== 'touch' ? canvas.edgeStartAt(event) : undefined;
    if (from === undefined) return;
    dragEdge(canvas, from, event, actions, () => {
      wasDragged = true;
      hover.moveTo(undefined);
    });
  });
  element.addEventListener('click', (event) => {
    // The second click of two must not open whatever the first has brought under the pointer.
    if (wasDragged || event.detail > 1) return;
    clicked = canvas.drawing;
    canvas.select(partAt(event));
    runCommand(canvas, actions, canvas.selected, 'Enter');
  });
  element.addEventListener('dblclick', (event) => {
    if (clicked === canvas.drawing) runCommand(canvas, actions, partAt(event), partAt(event) ? 'F' : '0');
  });
  element.addEventListener('contextmenu', (event) => {
    event.preventDefault();
    canvas.select(partAt(event));
    openMenu('Actions', commandsFor(canvas, actions, canvas.selected), { x: event.clientX, y: event.clientY });
  });
  element.addEventListener('pointermove', (event) => event.buttons === 0 && hover.moveTo(partAt(event)));
  element.addEventListener('pointerleave', () => hover.moveTo(undefined));
  const useKeyboard = (): void => {
    element.classList.remove('pointed');
    hover.moveTo(undefined);
  };
  window.addEventListener('keydown', useKeyboard, { capture: true });
}

/** Traces the node under the pointer, and says what is there. */
class Hover {
  private part: Part | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private isTracing = false;

  constructor(private readonly canvas: Canvas) {}

  moveTo(part: Part | undefined): void {
    const { canvas } = this;
    const { drawing } = canvas;
    if (part === this.part) return;
    this.part = part;
    clearTimeout(this.timer);
    if (this.isTracing) canvas.traceFrom(undefined);
    this.isTracing = false;
    canvas.setHint('');
    if (part) this.timer = setTimeout(() => drawing === canvas.drawing && this.show(drawing!, part), HOVER_DELAY_MS);
  }

  private show(drawing: Drawing, part: Part): void {
    const { canvas } = this;
    if (part.kind === 'edge') return canvas.setHint(drawing.describe(part));
    const { name, folded, opens } = drawing.scene.nodes[part.index];
    const label = drawing.labelOf(part.index);
    const words = canvas.traceFrom(part.index);
    this.isTracing = true;
    if (folded !== undefined) return canvas.setHint(opens ? `${label}. Click to open this box` : label);
    const shownName = label.includes(printable(name)) ? label : `${label} (${printable(name)})`;
    const sentence = words ? `${shownName} ${words} in this picture` : shownName;
    canvas.setHint(opens ? `${sentence}. Click to unfold or fold it` : sentence);
  }
}
