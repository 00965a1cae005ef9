import { isAbsolute, relative, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { version } from '../../package.json';
import type { Severity } from '../document/problem';
import { printable } from '../text/wording';
import type { FileProblem } from './report';

const GITHUB_LEVELS: Record<Severity, string> = {
  error: 'error',
  warning: 'warning',
  information: 'notice',
  hint: 'notice',
};
const SARIF_LEVELS: Record<Severity, string> = { ...GITHUB_LEVELS, information: 'note', hint: 'note' };

/** A workflow command, which GitHub Actions shows as an annotation. */
export function githubAnnotation(problem: FileProblem): string {
  const { line, column, endLine, endColumn, severity, code, message } = problem;
  // GitHub's last column is inclusive, and it takes columns only within one line.
  const columns = line === endLine ? `,col=${column},endColumn=${Math.max(column, endColumn - 1)}` : '';
  const file = escapeData(projectPath(problem.file) ?? problem.file).replace(/[:,]/g, encodeURIComponent);
  const place = `file=${printable(file)},line=${line},endLine=${endLine}${columns}`;
  return `::${GITHUB_LEVELS[severity]} ${place},title=${code}::${escapeData(printable(message))}`;
}

/** A SARIF 2.1.0 log, for code scanning. */
export function sarifLog(problems: readonly FileProblem[]): object {
  const rules = [...new Set(problems.map(({ code }) => code))].sort().map((id) => ({ id }));
  const results = problems.map(({ file, line, column, endLine, endColumn, severity, code, message }) => ({
    ruleId: code,
    level: SARIF_LEVELS[severity],
    // In SARIF, square brackets can make a link, and braces a placeholder.
    message: { text: message.replace(/[[\]]/g, '\\$&').replace(/[{}]/g, '$&$&') },
    locations: [
      {
        physicalLocation: {
          artifactLocation: { uri: uriOf(file) },
          region: { startLine: line, startColumn: column, endLine, endColumn },
        },
      },
    ],
  }));
  return {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [{ tool: { driver: { name: 'Edgewise', version, rules } }, columnKind: 'utf16CodeUnits', results }],
  };
}

function escapeData(text: string): string {
  return text.replace(/[%\r\n]/g, encodeURIComponent);
}

/** The path from the working folder, with forward slashes, if the file is inside it. */
function projectPath(file: string): string | undefined {
  const path = relative('.', file);
  return isAbsolute(path) || path.split(sep)[0] === '..' ? undefined : path.replaceAll(sep, '/');
}

function uriOf(file: string): string {
  return projectPath(file)?.split('/').map(encodeURIComponent).join('/') ?? pathToFileURL(file).href;
}
