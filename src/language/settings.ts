import type { Span } from './problem';

/** The settings that take one of a few words. `vertices` is the only other one. */
export const SETTING_VALUES = {
  cycles: ['allow'],
  arrows: ['before', 'depends-on'],
  columns: ['weighted', 'adjacency'],
  edges: ['directed', 'undirected'],
} as const;

export type SettingKey = keyof typeof SETTING_VALUES | 'vertices';
export type Columns = (typeof SETTING_VALUES.columns)[number];

export const SETTING_KEYS = ['vertices', ...Object.keys(SETTING_VALUES)] as readonly SettingKey[];

export interface SettingLine extends Span {
  readonly key: SettingKey;
  /** Empty for `vertices`. */
  readonly value: string;
}

/** What the person who opens a file says about it. These win over the file's own settings. */
export interface ReadOptions {
  readonly undirected?: boolean;
  readonly columns?: Columns;
  readonly dependsOn?: boolean;
}

/** What holds for a whole document. */
export interface Settings {
  readonly directed: boolean;
  /** `a -> b` puts `b` first in an order. */
  readonly dependsOn: boolean;
  readonly allowCycles: boolean;
  /** Every name must be declared. */
  readonly declaresVertices: boolean;
}

/** The first line with this key decides; a later one that disagrees is an error. */
export function settingValue(lines: readonly SettingLine[], key: SettingKey): string | undefined {
  return lines.find((line) => line.key === key)?.value;
}
