import type { Position, Range } from '../text/text-buffer';

/** Request: the hover of a package in a lock file, with the vertex's name for a link to the preview. */
export const PACKAGE_HOVER = 'edgewise/packageHover';

export interface PackageHoverParams {
  readonly uri: string;
  readonly position: Position;
}

export interface PackageHoverResult {
  readonly range: Range;
  readonly vertex: string;
  readonly markdown: string;
}
