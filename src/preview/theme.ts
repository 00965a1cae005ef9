import type { Role } from '../drawing/overlay';
import { PALETTES } from '../drawing/palette';

/** Keeps a colour for each role, as `--role-cycle` and so on, in step with the editor's theme. */
export function followTheme(): void {
  const paint = (): void => {
    const isLight = document.body.matches('.vscode-light, .vscode-high-contrast-light');
    for (const [role, color] of Object.entries(PALETTES[isLight ? 'light' : 'dark'].roles)) {
      document.body.style.setProperty(`--role-${role}`, color);
    }
  };
  new MutationObserver(paint).observe(document.body, { attributeFilter: ['class'] });
  paint();
}

export function roleColor(role: Role): string {
  return `var(--role-${role})`;
}
