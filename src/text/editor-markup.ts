/**
 * VS Code draws `$(name)` as an icon in some lists, and in the others would show the backslash that escapes it. An
 * invisible word joiner keeps it text in all.
 */
export function withoutIcons(text: string): string {
  return text.replace(/\$(?=\([\w~-]+\))/g, '$$\u2060');
}

/** In a notification, VS Code makes `[text](command:…)` a link. There is no escape, so a word joiner separates them. */
export function withoutLinks(text: string): string {
  return text.replaceAll('](', ']\u2060(');
}
