import type { Role } from '../drawing/overlay';
import { PALETTES } from '../drawing/palette';

/** A light high-contrast page has the class of the dark one too. */
const THEMES = ['high-contrast-light', 'high-contrast', 'light', 'dark'] as const;

/** Keeps a colour for each role and tone, as `--role-cycle` or `--tone-0`, in step with the editor's theme. */
export function followTheme(): void {
  const paint = (): void => {
    const theme = THEMES.find((name) => document.body.classList.contains(`vscode-${name}`)) ?? 'dark';
    for (const [role, color] of Object.entries(PALETTES[theme].roles)) {
      document.body.style.setProperty(`--role-${role}`, color);
    }
    PALETTES[theme].tones.forEach((color, tone) => document.body.style.setProperty(`--tone-${tone}`, color));
  };
  new MutationObserver(paint).observe(document.body, { attributeFilter: ['class'] });
  paint();
}

export function roleColor(role: Role): string {
  return `var(--role-${role})`;
}
