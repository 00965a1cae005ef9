import type { Role } from './overlay';

export type Theme = 'light' | 'dark' | 'high-contrast' | 'high-contrast-light';

export interface Palette {
  readonly paper: string;
  readonly text: string;
  readonly line: string;
  readonly fill: string;
  readonly cluster: string;
  readonly roles: Readonly<Record<Role, string>>;
  /** Categorical colours, for communities. */
  readonly tones: readonly string[];
}

const LIGHT: Palette = {
  paper: '#ffffff',
  text: '#1f2328',
  line: '#656d76',
  fill: '#f6f8fa',
  cluster: '#afb8c1',
  roles: {
    result: '#0969da',
    source: '#1a7f37',
    target: '#8250df',
    cycle: '#d1242f',
    cut: '#bc4c00',
    added: '#1a7f37',
    changed: '#9a6700',
    removed: '#bf3989',
    forbidden: '#a40e26',
    muted: '#afb8c1',
  },
  tones: ['#1f6fd0', '#d9730d', '#1f9146', '#c8326f', '#8250df', '#0f96a0', '#a38a00', '#8d5a3b', '#d1403a', '#5b6ca8'],
};

const DARK: Palette = {
  paper: '#1f1f1f',
  text: '#e6edf3',
  line: '#9198a1',
  fill: '#2b2d31',
  cluster: '#59636e',
  roles: {
    result: '#58a6ff',
    source: '#56d364',
    target: '#bc8cff',
    cycle: '#ff7b72',
    cut: '#f0a04b',
    added: '#56d364',
    changed: '#e3b341',
    removed: '#f778ba',
    forbidden: '#ff5c57',
    muted: '#59636e',
  },
  tones: ['#58a6ff', '#f5a04b', '#56d364', '#f778ba', '#bc8cff', '#39c5cf', '#dccb3c', '#c49a7c', '#ff7b72', '#9aa8dc'],
};

function highContrast({ roles, line, tones }: Palette, paper: string, ink: string): Palette {
  return { paper, fill: paper, text: ink, line: ink, cluster: ink, roles: { ...roles, muted: line }, tones };
}

/** Colours for pictures that stand alone. The panel paints over them with those of the editor's theme. */
export const PALETTES: Readonly<Record<Theme, Palette>> = {
  light: LIGHT,
  dark: DARK,
  'high-contrast': highContrast(DARK, '#000000', '#ffffff'),
  'high-contrast-light': highContrast(LIGHT, '#ffffff', '#000000'),
};

export const TONE_COUNT = LIGHT.tones.length;
/** How much of its tone a node is filled with. */
export const TONE_SHARE = 0.24;

export interface Stroke {
  readonly width: number;
  readonly dash?: 'dashed' | 'dotted';
  readonly doubled?: boolean;
  readonly squareCorners?: boolean;
  /** An edge has a bar behind its arrowhead. */
  readonly barred?: boolean;
}

/** As Graphviz draws them. */
export const DASHES = { dashed: '5,2', dotted: '1,4' };

/** Each role has a line of its own, so that none rests on colour alone. */
export const STROKES: Readonly<Record<Role, Stroke>> = {
  result: { width: 2.4 },
  source: { width: 1.4, doubled: true },
  target: { width: 1.4, doubled: true, squareCorners: true },
  cycle: { width: 2, dash: 'dashed' },
  cut: { width: 1.6, doubled: true, dash: 'dashed' },
  added: { width: 3.4 },
  changed: { width: 3, dash: 'dashed', squareCorners: true },
  removed: { width: 3.6, dash: 'dotted' },
  forbidden: { width: 2.6, doubled: true, barred: true },
  muted: { width: 0.6 },
};
