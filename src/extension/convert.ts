import { ProgressLocation, window } from 'vscode';
import { CONVERT, type ConvertParams, type ConvertResult } from '../protocol/panel';
import type { ServerLink } from './client';

/** Converts in the server, with progress in the status bar. */
export function convert(link: ServerLink, conversion: ConvertParams): Thenable<ConvertResult> {
  return window.withProgress({ location: ProgressLocation.Window, title: 'Converting the graph' }, () =>
    link.request<ConvertResult>(CONVERT, conversion),
  );
}
