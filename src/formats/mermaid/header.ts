/** A diagram's text from its first statement on: without a fence, front matter, directives and comments. */
export function withoutPreamble(head: string): string {
  return head
    .trimStart()
    .replace(/^```mermaid\s*/, '')
    .replace(/^---[^]*?[\r\n]\s*---/, '')
    .replace(/%%\{[^]*?\}%%|%%.*/g, '')
    .trimStart();
}

/** Whether a text that is known to be Mermaid is a flowchart, and not another kind of diagram. */
export function startsAsFlowchart(head: string): boolean {
  return /^(?:graph|flowchart)\b/.test(withoutPreamble(head));
}
