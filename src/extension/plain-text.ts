/** For a lens, a list item or the status bar, where VS Code would draw `$(name)` as an icon. */
export function withoutIcons(text: string): string {
  return text.replace(/\$\([A-Za-z0-9-]+(~[A-Za-z]+)?\)/g, '\\$&');
}

/** For a notification, where VS Code would make `[text](command:…)` a link. It has no escape, so a joiner parts them. */
export function withoutLinks(text: string): string {
  return text.replaceAll('](', ']\u2060(');
}
