import {
  CompletionItemKind,
  CompletionTriggerKind,
  type CompletionItem,
  type CompletionList,
} from 'vscode-languageserver';
import { complete } from '../../features/completion';
import type { Suggestion } from '../../features/completion/suggestion';
import type { ServerContext } from '../context';
import { editable } from './documents';
import { toLabel } from './labels';

const KINDS: Record<Suggestion['kind'], CompletionItemKind> = {
  vertex: CompletionItemKind.Variable,
  setting: CompletionItemKind.Keyword,
  attribute: CompletionItemKind.Property,
  value: CompletionItemKind.EnumMember,
};

const CLOSES = 'closes a cycle';

export function registerCompletion(context: ServerContext): void {
  context.connection.onCompletion(({ textDocument, position, context: trigger }): CompletionList | null => {
    const model = editable(context, textDocument.uri)?.model;
    const byPunctuation = trigger?.triggerKind === CompletionTriggerKind.TriggerCharacter;
    const found = model && complete(model, model.text.offsetAt(position), byPunctuation);
    if (!found) return null;
    const range = model.text.rangeOf(found);
    const showsDetails = context.clientCapabilities().textDocument?.completion?.completionItem?.labelDetailsSupport;
    const items = found.items.map(({ kind, label, text, filter, help, closesCycle }, index): CompletionItem => ({
      label: toLabel(label),
      labelDetails: closesCycle && showsDetails ? { description: CLOSES } : undefined,
      kind: KINDS[kind],
      detail: closesCycle && !showsDetails ? CLOSES : undefined,
      documentation: help,
      filterText: filter,
      sortText: String(index).padStart(4, '0'),
      textEdit: { range, newText: text },
    }));
    return { isIncomplete: found.isIncomplete, items };
  });
}
