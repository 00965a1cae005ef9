import { declareVertices } from './declare-vertices';
import { sortLines } from './sort-lines';
import type { SourceAction } from './source-action';

export const SOURCE_ACTIONS: readonly SourceAction[] = [declareVertices, sortLines];
