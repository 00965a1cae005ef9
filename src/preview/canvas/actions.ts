import type { Target } from '../../protocol/panel';
import type { PictureEdit } from '../../protocol/webview';
import type { View } from '../../views/view';
import type { MenuEntry } from '../controls/menu';
import type { Canvas } from './canvas';
import type { Part } from './drawing';

/** What can be asked for from the picture. */
export interface CanvasActions {
  reveal(target: Target): void;
  open(view: View): void;
  focus(vertex: string): void;
  edit(edit: PictureEdit): void;
  search(): void;
  history(step: 'undo' | 'redo'): void;
}

/** What can be done with a part, each with its key. The menu and the keyboard both come from this. */
export function commandsFor(canvas: Canvas, actions: CanvasActions, part: Part | undefined): MenuEntry[] {
  if (!part) {
    return [
      { label: 'Find a Vertex…', key: '/', run: () => actions.search() },
      { label: 'Fit to Panel', key: '0', run: () => canvas.viewport.fit() },
    ];
  }
  const target = canvas.targetOf(part);
  const opens = part.kind === 'node' && canvas.drawing!.scene.nodes[part.index].opens;
  if (!target) return opens ? [{ label: 'Open', key: 'Enter', run: () => actions.open(opens) }] : [];

  const reveal = { label: 'Show in Text', key: 'Enter', run: () => actions.reveal(target) };
  const edit = (label: string, key: string, change: PictureEdit): MenuEntry[] =>
    canvas.isEditable ? [{ label, key, run: () => actions.edit(change) }] : [];
  if (!('vertex' in target)) return [reveal, ...edit('Delete Edge', 'Delete', { kind: 'removeEdge', ...target })];
  const from = target.vertex;
  return [
    reveal,
    { label: 'Focus on This Vertex', key: 'F', run: () => actions.focus(from) },
    ...edit('Add Edge To…', 'A', { kind: 'addEdge', from }),
    ...edit('Rename…', 'F2', { kind: 'renameVertex', from }),
  ];
}

export function runCommand(canvas: Canvas, actions: CanvasActions, part: Part | undefined, key: string): void {
  commandsFor(canvas, actions, part)
    .find((entry) => entry.key === key)
    ?.run();
}
