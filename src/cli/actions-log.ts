import { fstatSync } from 'node:fs';

/** What the runner of GitHub Actions obeys: `::name::` at the start of a line, and the older `##[name]` anywhere. */
const COMMANDS =
  'error|warning|notice|debug|echo|(?:end)?group|stop-commands|save-state|set-(?:output|env)|add-(?:mask|path|matcher)|remove-matcher|internal-[\\w-]+';
const WORKFLOW_COMMAND = new RegExp(
  `(?<=^[^\\S\\r\\n]*):(?=:(?:${COMMANDS})(?: .*)?::)|#(?=#\\[(?:${COMMANDS})[ \\]])`,
  'gim',
);

const trusted = new Set<number>();

/** For output that is meant as workflow commands, and has escaped the user's text itself. */
export function allowWorkflowCommands(descriptor: number): void {
  trusted.add(descriptor);
}

/**
 * Under GitHub Actions, spells the first character of each would-be command as a JSON escape, so that a vertex named
 * `::error::` stays text. A pipe may end in the log, so only a file gets the output unchanged.
 */
export function withoutWorkflowCommands(descriptor: number, content: string | Uint8Array): string | Uint8Array {
  if (process.env.GITHUB_ACTIONS !== 'true' || trusted.has(descriptor) || fstatSync(descriptor).isFile())
    return content;
  const text = typeof content === 'string' ? content : Buffer.from(content).toString();
  const escaped = text.replace(WORKFLOW_COMMAND, (first) => (first === ':' ? '\\u003a' : '\\u0023'));
  return escaped === text ? content : escaped;
}
