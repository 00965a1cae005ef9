import { commands, ThemeIcon, window, type QuickPickItem } from 'vscode';
import type { Matches } from '../../protocol/panel';
import { withoutIcons } from '../../text/editor-markup';
import { formatCount } from '../../text/wording';
import { cursorIn } from './editors';
import type { GraphSource } from './source';

export interface VertexPrompt {
  readonly title: string;
  readonly placeholder: string;
  /** The label of a row that stands for no vertex, if there is to be one. */
  readonly none?: (found: Matches) => string | undefined;
  /** A vertex not to start on, such as the other end of a path. */
  readonly taken?: string;
}

interface Item extends QuickPickItem {
  readonly vertex?: string;
}

/**
 * A searchable list of the vertices that starts on the one under the cursor. The server searches, so the list is as
 * quick at a million. Gives undefined if it is dismissed.
 */
export function pickVertex(source: GraphSource, prompt: VertexPrompt): Promise<{ vertex?: string } | undefined> {
  const list = window.createQuickPick<Item>();
  const position = cursorIn(source);
  list.title = prompt.title;
  list.placeholder = prompt.placeholder;
  list.matchOnDescription = true;

  return new Promise<Item | undefined>((resolve, reject) => {
    let isOpen = true;
    let searching: Promise<Item | undefined> | undefined;

    /** Returns the row to start on. */
    const show = (text: string, found: Matches): Item | undefined => {
      if (text === '' && found.total === 0) throw new Error(`No vertices were found in ${source.title}.`);
      const none = prompt.none?.(found);
      const items = itemsOf(found, none?.toLowerCase().includes(text.toLowerCase()) ? none : undefined);
      const isLikely = ({ vertex }: Item): boolean => vertex !== undefined && (text !== '' || vertex !== prompt.taken);
      const first = items.find(isLikely) ?? items.at(0);
      const share = `${formatCount(found.matches.length)} of ${formatCount(found.total)}`;
      list.title = found.total > found.matches.length ? `${prompt.title} (${share}; type to narrow)` : prompt.title;
      list.items = items;
      list.activeItems = first ? [first] : [];
      list.busy = false;
      return first;
    };

    /** Searches until the window has the rows of what is typed, and gives the one to start on. */
    const catchUp = async (): Promise<Item | undefined> => {
      let text: string;
      let first: Item | undefined;
      do {
        list.busy = true;
        text = list.value;
        const { result } = await source.query({ kind: 'search', text, position });
        if (!isOpen || text !== list.value) continue;
        first = show(text, result);
        await windowIsUpToDate();
      } while (isOpen && text !== list.value);
      searching = undefined;
      return isOpen ? first : undefined;
    };
    const search = (): void => void (searching ??= catchUp()).catch(reject);

    list.onDidChangeValue(search);
    list.onDidAccept(() => {
      // Enter may come before the rows for what was typed.
      const chosen = searching ?? Promise.resolve(list.selectedItems[0] ?? list.activeItems[0]);
      chosen.then((item) => item && resolve(item), reject);
    });
    list.onDidHide(() => {
      isOpen = false;
      resolve(undefined);
    });
    list.show();
    search();
    // A list that follows at once takes this one's place. Were this closed first, the focus would go back to the
    // preview, which claims it a moment later and so closes the next list.
  }).finally(() => void setTimeout(() => list.dispose()));
}

/**
 * The window names a chosen row by its place, so a choice among the old rows would be taken for one of the new. A list
 * sends its changes in the next turn, and the answer to a command comes after all that the window did before them.
 */
async function windowIsUpToDate(): Promise<void> {
  await new Promise((resolve) => setTimeout(resolve));
  await commands.executeCommand('noop');
}

function itemsOf({ matches }: Matches, none: string | undefined): Item[] {
  const items: Item[] = matches.map(({ name, label, detail }) => ({
    vertex: name,
    label: withoutIcons(label),
    description: withoutIcons(detail),
    alwaysShow: true,
  }));
  return none === undefined
    ? items
    : [{ label: none, iconPath: new ThemeIcon('list-flat'), alwaysShow: true }, ...items];
}
