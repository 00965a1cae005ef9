import type { ReadChoices } from '../../formats/options';
import { button } from '../dom';
import type { Host } from '../host';

const FLAGS = [
  { key: 'dependsOn', spelling: '--depends-on', label: 'Read a → b as "a depends on b"' },
  { key: 'undirected', spelling: '--undirected', label: 'Read as undirected' },
  { key: 'asDrawn', spelling: '--as-drawn', label: 'Read as drawn' },
] as const;

/** Notes are written for the command line too. For each flag that they recommend, this gives a link that sets it. */
export function flagLinks(notes: readonly string[], choices: ReadChoices, host: Host): HTMLElement[] {
  return FLAGS.filter(({ key, spelling }) => !choices[key] && notes.some((note) => note.includes(spelling))).map(
    ({ key, label }) => button('link', () => host.send({ kind: 'read', choices: { ...choices, [key]: true } }), label),
  );
}
