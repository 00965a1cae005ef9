import type { GraphDocument } from '../../document/document';
import { SETTING_VALUES, settingValue, type SettingKey } from '../../formats/digraph/settings';
import { DECLARATION_HELP, VALUE_HELP } from '../vocabulary';
import type { Suggestion } from './suggestion';

/** Each setting that the file does not have yet, with each of its values. */
export function settingSuggestions({ tables }: GraphDocument): Suggestion[] {
  const open = Object.keys(SETTING_VALUES).filter((key) => !settingValue(tables.settingLines, key as SettingKey));
  const lines = open.flatMap((key) =>
    valueSuggestions(key).map(({ text, help }) => ({ label: `${key}: ${text}`, text: `${key}: ${text}`, help })),
  );
  const declaration = { label: 'vertices:', text: 'vertices: ', help: DECLARATION_HELP };
  return [declaration, ...lines].map((each) => ({ kind: 'setting', ...each }));
}

export function valueSuggestions(key: string): Suggestion[] {
  const values = Object.entries(SETTING_VALUES).find(([known]) => known === key)?.[1] ?? [];
  return values.map((value) => ({ kind: 'value', label: value, text: value, help: VALUE_HELP[value] }));
}
