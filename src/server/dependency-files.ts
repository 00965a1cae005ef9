import { hasPackages } from '../document/packages';
import type { Problem } from '../document/problem';
import { packageHover } from '../features/package-hover';
import { DEPENDENCY_FORMATS } from '../formats/dependencies';
import { PACKAGE_HOVER, type PackageHoverParams, type PackageHoverResult } from '../protocol/package-hover';
import type { ServerContext } from './context';
import type { EditorSettings } from './settings';

const isHandWritten = (format: string): boolean => format === 'github-actions' || format === 'compose';

/**
 * Whether a file with this name gets diagnostics, if the name is a dependency file's. A lock file gets none, so that it
 * is not read until something is asked about it.
 */
export function dependencyChecks(fileName: string, settings: EditorSettings): boolean | undefined {
  const format = DEPENDENCY_FORMATS.find((each) => 'fileNames' in each && each.fileNames.test(fileName));
  return format && isHandWritten(format.id) && settings.dependencies.checks;
}

/** The syntax of a workflow or a Compose file is for the YAML extensions to judge, which would say the same again. */
export function isForEditor(format: string, { code }: Problem): boolean {
  return !isHandWritten(format) || (code !== 'syntax' && code !== 'ignored-content');
}

export function registerPackageHover({ connection, documents }: ServerContext): void {
  connection.onRequest(PACKAGE_HOVER, ({ uri, position }: PackageHoverParams): PackageHoverResult | null => {
    const model = documents.get(uri)?.model;
    const found = model && hasPackages(model) && packageHover(model, model.text.offsetAt(position), 'markdown');
    return found ? { range: model.text.rangeOf(found), vertex: model.name(found.vertex), markdown: found.text } : null;
  });
}
