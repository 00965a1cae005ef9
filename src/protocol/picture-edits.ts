import type { TextEdit } from 'vscode-languageserver-types';

export interface PictureEditParams {
  readonly uri: string;
  /** The version that the picture was drawn from. */
  readonly version: number;
  readonly from: string;
  readonly to: string;
  /** To remove one of several parallel edges: where its span starts. */
  readonly offset?: number;
}

export interface PictureEditResult {
  readonly edits?: TextEdit[];
  readonly warning?: string;
  readonly refusal?: string;
}
