export { baselineText, countKnown } from './baseline/file';
export { changedKnownEdges } from './baseline/update';
export { listedFiles } from './listed-files';
export { applyPolicy, NO_POLICY } from './policy';
export { entriesFor, Projects } from './projects';
export { ruleUse, unusedFilePatterns, unusedRules } from './unused-rules';
