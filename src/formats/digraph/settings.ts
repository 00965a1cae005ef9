import { COLUMN_READINGS, type SettingLine } from '../../document/settings';

/** The settings that take one of a few words. `vertices` is the only other one. */
export const SETTING_VALUES = {
  cycles: ['allow'],
  arrows: ['before', 'depends-on'],
  columns: COLUMN_READINGS,
  edges: ['directed', 'undirected'],
} as const;

export type SettingKey = keyof typeof SETTING_VALUES | 'vertices';

export const SETTING_KEYS = ['vertices', ...Object.keys(SETTING_VALUES)] as readonly SettingKey[];

/** The first line with this key decides; a later one that disagrees is an error. */
export function settingValue(lines: readonly SettingLine[], key: SettingKey): string | undefined {
  return lines.find((line) => line.key === key)?.value;
}
