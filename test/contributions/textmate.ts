import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadWASM, OnigScanner, OnigString } from 'vscode-oniguruma';
import { INITIAL, parseRawGrammar, Registry, type IGrammar } from 'vscode-textmate';
import manifest from '../../package.json';
import { projectRoot } from '../../scripts/paths';

const onigLib = loadWASM(readFileSync(require.resolve('vscode-oniguruma/release/onig.wasm'))).then(() => ({
  createOnigScanner: (patterns) => new OnigScanner(patterns),
  createOnigString: (text) => new OnigString(text),
}));

/** Loads a grammar as VS Code does: those of the manifest, and any `others` by their scope and path. */
export async function loadGrammar(scope: string, others: Record<string, string> = {}): Promise<IGrammar> {
  const { grammars } = manifest.contributes;
  const registry = new Registry({
    onigLib,
    getInjections: (into) => grammars.filter((each) => each.injectTo?.includes(into)).map((each) => each.scopeName),
    async loadGrammar(name) {
      const own = grammars.find((each) => each.scopeName === name);
      const path = own ? join(projectRoot, own.path) : others[name];
      return path ? parseRawGrammar(readFileSync(path, 'utf8'), path) : null;
    },
  });
  return (await registry.loadGrammar(scope))!;
}

/** For each line, the scopes of each of its characters. */
export function scopesOf(grammar: IGrammar, lines: string[]): string[][][] {
  let state = INITIAL;
  return lines.map((line) => {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    state = ruleStack;
    return line.split('').map((_, at) => tokens.find(({ endIndex }) => at < endIndex)!.scopes);
  });
}

const LETTERS = [
  ['invalid.', '!'],
  ['comment.', '#'],
  ['string.quoted.', 'q'],
  ['variable.other.vertex.', 'v'],
  ['keyword.control.arrow.', '>'],
  ['keyword.other.setting.', 's'],
  ['constant.numeric.', '9'],
  ['entity.other.attribute-name.', 'k'],
  ['support.constant.', 'c'],
];

/** One letter for what a character is coloured as, or a space. */
function letterOf(scopes: string[]): string {
  const own = scopes.filter((scope) => scope.endsWith('.digraph'));
  return LETTERS.find(([prefix]) => own.some((scope) => scope.startsWith(prefix)))?.[1] ?? ' ';
}

export function colours(grammar: IGrammar, lines: string[]): string[] {
  return scopesOf(grammar, lines).map((line) => line.map(letterOf).join('').trimEnd());
}
