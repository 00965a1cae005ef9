import { declareVertices } from './declare-vertices';
import { removeRedundantEdges } from './remove-redundant-edges';
import { sortLines } from './sort-lines';
import type { SourceAction } from './source-action';

export const SOURCE_ACTIONS: readonly SourceAction[] = [declareVertices, removeRedundantEdges, sortLines];
