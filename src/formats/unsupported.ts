import { problem, type Problem } from '../document/problem';
import { DETECTION_LENGTH, extensionOf } from './format';

const YAML_LINE = /^\s*(?:(?:- +)?(?:[\w./@$-]+|"[^"]*"|'[^']*'):(?:\s|$)|- +\S|---\s*$)/;
const TOML_LINE = /^\s*(?:\[\[?[\w."' -]+\]\]?\s*$|[\w."-]+\s*=\s*\S)/;
const ARROW = /->|<-|→| -- /;

/** The error for a text that no format claims, and whose lines would pass for plain `.digraph` lines. */
export function unsupportedFormat(text: string, fileName = ''): Problem | undefined {
  const head = text.slice(0, DETECTION_LENGTH);
  const title = titleOf(head, extensionOf(fileName));
  if (!title) return undefined;
  const start = head.search(/\S/);
  const message = `This is ${title}, and not a graph that Edgewise reads. Save the graph as CSV, DOT, GraphML or JSON.`;
  return problem('syntax', { start, end: start + 1 }, message);
}

function titleOf(head: string, extension: string): string | undefined {
  if (/^\s*@startuml\b/.test(head)) return 'PlantUML';
  if (extension === 'digraph') return undefined;
  if (/^\s*<[a-z][\w:.-]*(?:\s+[\w:.-]+\s*=|\s*\/?>)/i.test(head) && /<\/[a-z]|\/>/i.test(head)) return 'XML';
  if (!/[:=]|^\s*- /m.test(head)) return undefined;

  const lines = head.split(/[\r\n]+/).filter((line) => /^\s*[^\s#]/.test(line));
  const share = (pattern: RegExp): number => lines.filter((line) => pattern.test(line)).length / lines.length;
  if (share(ARROW) > 0.5) return undefined;
  if (extension === 'toml') return share(TOML_LINE) > 0 ? 'TOML' : undefined;
  if (extension === 'yaml' || extension === 'yml') return share(YAML_LINE) > 0 ? 'YAML' : undefined;
  // Without the extension it takes a key with more keys or items under it, which no line of a graph is.
  const isNested = /^[\w.-]+:[ \t]*[\r\n]+(?: +[\w.-]+:(?:\s|$)| *- +[\w.-]+: )/m.test(head);
  return isNested && share(YAML_LINE) > 0.8 && share(ARROW) === 0 ? 'YAML' : undefined;
}
