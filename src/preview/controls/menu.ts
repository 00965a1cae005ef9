import { button, clamp, html, icon, onKeys, setAttributes, setIcon } from '../dom';
import type { Point } from '../../drawing/geometry';

export interface MenuEntry {
  readonly label: string;
  /** Shown at the right: the key that does the same. */
  readonly key?: string;
  readonly detail?: string;
  /** For one of several choices. */
  readonly chosen?: boolean;
  /** For a switch. */
  readonly checked?: boolean;
  readonly disabled?: boolean;
  /** Stands above it, and names the entries from here to the next line. */
  readonly heading?: string;
  readonly run: () => void;
}

let closeOpenMenu: (() => void) | undefined;

/** Opens a menu at a point or below its button, with a line between the groups. */
export function openMenu(name: string, groups: readonly (readonly MenuEntry[])[], place: Point | HTMLElement): void {
  closeOpenMenu?.();
  const filled = groups.filter((group) => group.length > 0);
  if (filled.length === 0) return;
  const owner = place instanceof HTMLElement ? place : undefined;
  const origin = owner ?? (document.activeElement as HTMLElement | null);
  const listening = new AbortController();
  const close = (closeOpenMenu = () => {
    closeOpenMenu = undefined;
    listening.abort();
    if (document.hasFocus()) origin?.focus({ preventScroll: true });
    owner?.setAttribute('aria-expanded', 'false');
    menu.remove();
  });

  const rows = filled.flatMap<HTMLElement | string | false | undefined>((group, index) => [
    index > 0 && html('div', { role: 'separator' }),
    group[0].heading && html('div', { class: 'heading', 'aria-hidden': true }, group[0].heading),
    html('div', { role: 'group', 'aria-label': group[0].heading }, ...group.map((entry) => itemOf(entry, close))),
  ]);
  const menu = html('div', { class: 'menu', role: 'menu', 'aria-label': name }, ...rows);
  document.body.append(menu);
  owner?.setAttribute('aria-expanded', 'true');
  const below = owner?.getBoundingClientRect();
  const { x, y } = below ? { x: below.left, y: below.bottom + 2 } : (place as Point);
  menu.style.left = `${clamp(x, 0, innerWidth - menu.offsetWidth - 4)}px`;
  menu.style.top = `${clamp(y, 0, innerHeight - menu.offsetHeight - 4)}px`;
  listenToKeys(menu, close);

  const isOutside = ({ target }: Event): boolean => ![menu, owner].some((part) => part?.contains(target as Node));
  const { signal } = listening;
  window.addEventListener('pointerdown', (event) => isOutside(event) && close(), { signal, capture: true });
  window.addEventListener('blur', close, { signal });
  window.addEventListener('resize', close, { signal });
}

/** A button that opens a menu, whose entries are made each time. */
export function menuButton(iconName: string, name: string, groups: () => MenuEntry[][]): HTMLButtonElement {
  const owner = setIcon(html('button', { type: 'button', class: 'tool' }), iconName, name);
  setAttributes(owner, { 'aria-haspopup': 'menu', 'aria-expanded': false });
  const open = (): void => openMenu(name, groups(), owner);
  owner.addEventListener('click', () => (owner.ariaExpanded === 'true' ? closeOpenMenu?.() : open()));
  onKeys(owner, { ArrowDown: open });
  return owner;
}

function itemOf({ label, key, detail, chosen, checked, disabled, run }: MenuEntry, close: () => void): HTMLElement {
  const choose = (): void => {
    close();
    run();
  };
  const aside = key ?? detail;
  const item = button(
    'menu-item',
    choose,
    icon((chosen ?? checked) ? 'check' : 'blank'),
    html('span', { class: 'label' }, label),
    aside && html('span', { class: 'aside' }, aside),
  );
  setAttributes(item, {
    role: chosen !== undefined ? 'menuitemradio' : checked !== undefined ? 'menuitemcheckbox' : 'menuitem',
    'aria-label': label,
    'aria-description': detail,
    'aria-keyshortcuts': key,
    'aria-checked': chosen ?? checked,
    tabindex: -1,
  });
  item.disabled = !!disabled;
  item.addEventListener('pointermove', () => item.focus({ preventScroll: true }));
  return item;
}

function listenToKeys(menu: HTMLElement, close: () => void): void {
  const items = [...menu.querySelectorAll<HTMLElement>('button:enabled')];
  const current = (): number => items.indexOf(document.activeElement as HTMLElement);
  const focus = (index: number): void => items.at(index % items.length)?.focus();
  onKeys(menu, {
    ArrowDown: () => focus(current() + 1),
    ArrowUp: () => focus(current() - 1),
    Home: () => focus(0),
    End: () => focus(-1),
    Escape: close,
    Tab: close,
    'Shift+Tab': close,
  });
  menu.addEventListener('keydown', ({ key }) => {
    if (!/^\w$/.test(key)) return;
    const onward = [...items.slice(current() + 1), ...items];
    onward.find((item) => item.ariaLabel!.toLowerCase().startsWith(key.toLowerCase()))?.focus();
  });
  (items.find((item) => item.matches('[role=menuitemradio][aria-checked=true]')) ?? items[0])?.focus();
}
