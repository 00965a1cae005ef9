import { CodeActionKind, type ServerCapabilities } from 'vscode-languageserver';
import { SOURCE_ACTIONS } from '../../features/source-actions';
import type { ServerContext } from '../context';
import { registerCallHierarchy } from './call-hierarchy';
import { registerCodeActions } from './code-actions';
import { registerCompletion } from './completion';
import { registerNavigation } from './navigation';
import { registerPictureEdits } from './picture-edits';
import { registerRewriting } from './rewriting';
import { registerStructure } from './structure';
import { registerWorkspaceSymbols } from './workspace-symbols';

export const EDITING_CAPABILITIES: ServerCapabilities = {
  completionProvider: { triggerCharacters: [' ', '[', '=', '"'] },
  hoverProvider: true,
  definitionProvider: true,
  referencesProvider: true,
  documentHighlightProvider: true,
  documentSymbolProvider: true,
  workspaceSymbolProvider: true,
  foldingRangeProvider: true,
  inlayHintProvider: true,
  callHierarchyProvider: true,
  renameProvider: { prepareProvider: true },
  documentFormattingProvider: true,
  documentRangeFormattingProvider: true,
  codeActionProvider: {
    codeActionKinds: [CodeActionKind.QuickFix, ...SOURCE_ACTIONS.map(({ kind }) => kind)],
    resolveProvider: true,
  },
};

export function registerEditing(context: ServerContext): void {
  registerCompletion(context);
  registerNavigation(context);
  registerStructure(context);
  registerWorkspaceSymbols(context);
  registerCallHierarchy(context);
  registerRewriting(context);
  registerCodeActions(context);
  registerPictureEdits(context);
}
