import { ProgressLocation, window } from 'vscode';
import type { ReadFormat, WriteFormat } from '../formats/catalog';
import type { ServerLink } from './client';

interface Conversion {
  readonly text: string;
  readonly fileName: string;
  readonly from?: ReadFormat;
  readonly to: WriteFormat;
}

interface Converted {
  /** Absent where there is a problem. */
  readonly text?: string;
  readonly problem?: string;
  readonly losses: string[];
  readonly notes?: string[];
}

/** Converts in the server, with progress in the status bar. */
export function convert(link: ServerLink, conversion: Conversion): Thenable<Converted> {
  return window.withProgress({ location: ProgressLocation.Window, title: 'Converting the graph' }, () =>
    link.request<Converted>('edgewise/convert', conversion),
  );
}
