import {
  CompletionItemKind,
  CompletionTriggerKind,
  type CompletionItem,
  type CompletionList,
} from 'vscode-languageserver';
import { complete } from '../../features/completion';
import type { Suggestion } from '../../features/completion/suggestion';
import type { ServerContext } from '../context';
import { editableAt } from './documents';
import { toLabel } from './labels';

const KINDS: Record<Suggestion['kind'], CompletionItemKind> = {
  vertex: CompletionItemKind.Variable,
  setting: CompletionItemKind.Keyword,
  attribute: CompletionItemKind.Property,
  value: CompletionItemKind.EnumMember,
};

export function registerCompletion(context: ServerContext): void {
  context.connection.onCompletion(({ textDocument, position, context: trigger }): CompletionList | null => {
    const graph = editableAt(context, textDocument.uri, position)?.graph;
    const byPunctuation = trigger?.triggerKind === CompletionTriggerKind.TriggerCharacter;
    const found = graph && complete(graph.model, graph.offsetAt(position), byPunctuation);
    if (!found) return null;
    const range = graph.rangeOf(found);
    const showsDetails = context.clientCapabilities().textDocument?.completion?.completionItem?.labelDetailsSupport;
    const items = found.items.map(({ kind, label, text, filter, help, drawnAs, caution }, index): CompletionItem => ({
      label: toLabel(label),
      labelDetails:
        showsDetails && (caution ?? drawnAs)
          ? { detail: drawnAs && ` ${toLabel(drawnAs)}`, description: caution }
          : undefined,
      kind: KINDS[kind],
      detail: showsDetails ? undefined : (caution ?? (drawnAs && toLabel(drawnAs))),
      documentation: help,
      filterText: filter,
      sortText: String(index).padStart(4, '0'),
      textEdit: { range, newText: text },
    }));
    return { isIncomplete: found.isIncomplete, items };
  });
}
