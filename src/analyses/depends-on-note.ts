import type { GraphDocument } from '../document/document';

const HEAD_LENGTH = 8192;

/** Tools whose arrows point at dependencies, though they write a format in which arrows usually point onwards. */
const SIGNATURES: readonly { readonly tool: string; readonly format: string; readonly pattern: RegExp }[] = [
  {
    tool: 'go mod graph',
    format: 'digraph',
    pattern:
      /^(?:[\w.~/-]+(?:@\S+)? [\w.~/-]+@(?:v|go|)\d+\.\d\S*\r?\n)*?[\w.~/-]+(?:@\S+)? (?:[\w-]+\.[\w.~/-]+@v\d+\.\d+\.\d|go@1\.)/,
  },
  { tool: 'madge', format: 'json', pattern: /^\s*\{\s*"[^"]+\.(?:[cm]?[jt]sx?|vue|s?css|less)"\s*:\s*\[/ },
  {
    tool: 'madge',
    format: 'dot',
    pattern: /^digraph G \{[^]*"#111111"[^]*"#c6c5fe"|^digraph G \{\s*"[^"]+\.[cm]?[jt]sx?"/,
  },
  { tool: 'Bazel', format: 'dot', pattern: /^digraph mygraph \{\s*node \[shape=box\];/ },
  {
    tool: 'Terraform',
    format: 'dot',
    pattern: /"\[root\] |^digraph G \{\s*rankdir = "RL";\s*node \[shape = rect, fontname = "sans-serif"\];/,
  },
];

/** For an order of a file that looks like such a tool's. The reading stays as it is, since this is only a guess. */
export function dependsOnNotes(document: GraphDocument): string[] {
  if (document.settings.dependsOn) return [];
  const head = document.parts.source.slice(0, HEAD_LENGTH).replace(/^\uFEFF/, '');
  const tool = SIGNATURES.find(({ format, pattern }) => format === document.format && pattern.test(head))?.tool;
  if (!tool) return [];
  return [`This looks like the output of ${tool}, whose arrows point at dependencies. --depends-on is probably meant.`];
}
