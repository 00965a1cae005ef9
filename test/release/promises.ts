import ts from 'typescript';

/** Splits a listing of the public API into single promises. A later API keeps them if it lists each one too. */
export function promisesIn(listing: string): Set<string> {
  const sections = listing
    .replaceAll('\r\n', '\n')
    .split(/^# .*\n/m)
    .slice(1);
  const [commands, settings, commandLine, json] = sections.map((section) => section.split('\n').filter(Boolean));
  return new Set([
    ...commands,
    ...settings.flatMap(settingPromises),
    ...commandLinePromises(commandLine),
    ...json.flatMap(jsonPromises),
    ...libraryPromises(sections[4]),
  ]);
}

function settingPromises(line: string): string[] {
  const [, key, values, initial] = /^(.*?): (.*) = (.*)$/.exec(line);
  return [`${key} = ${initial}`, ...values.split(' | ').map((value) => `${key}: ${value}`)];
}

function commandLinePromises(lines: string[]): string[] {
  let command = '';
  return lines.flatMap((line) => {
    if (line.startsWith('Usage:')) {
      command = line.split(' [options]')[0];
      // An argument may come to take several values, but no required one may be added.
      const args = line.split('[options]')[1].match(/[<[]/g) ?? [];
      const several = line.includes('...') ? [`${command} takes several`] : [];
      const required = `${command} needs ${args.filter((bracket) => bracket === '<').length}`;
      return [required, ...args.map((_, index) => `${command} takes argument ${index}`), ...several];
    }
    const [, flag, values = ''] = /^ +(.*?)(?: \((.*)\))?$/.exec(line);
    return [
      `${command} ${flag}`,
      ...(values.match(/default: .*|"[^"]*"/g) ?? []).map((value) => `${command} ${flag} ${value}`),
    ];
  });
}

/** The path and type of each field in a shape such as `order: {cycles: [[string]]}`. */
function jsonPromises(line: string): string[] {
  const path = [''];
  const promises = [];
  for (const [token] of line.matchAll(/[\w-]+:|\w+|[{}[\]]/g)) {
    if (token === '{' || token === '[') path.push(token);
    else if (token === '}' || token === ']') path.pop();
    else if (token.endsWith(':')) promises.push((path.splice(-1, 1, token), path.join(' ')));
    else promises.push(`${path.join(' ')} ${token}`);
  }
  return promises;
}

function libraryPromises(section: string): string[] {
  const exported = section.match(/^export .*/gm);
  const file = ts.createSourceFile('api.d.ts', section.replace(/^export .*/gm, ''), ts.ScriptTarget.Latest, true);
  return [...exported, ...file.statements.flatMap(declarationPromises)];
}

const textOf = (node) => node?.getText().replace(/\s+/g, ' ') ?? '';

/** With the members of each union that it names in turn. */
function unionMembers(alias): string[] {
  return (alias.type.types ?? [alias.type]).flatMap((type) => {
    const named = alias.parent.statements.find(
      (each) => ts.isTypeAliasDeclaration(each) && textOf(each.name) === textOf(type),
    );
    return named ? unionMembers(named) : textOf(type);
  });
}

function declarationPromises(node): string[] {
  const name = textOf(node.name);
  if (ts.isTypeAliasDeclaration(node)) return unionMembers(node).map((type) => `${name} has ${type}`);
  if (!node.members) return signaturePromises('', node);
  const members = node.members.flatMap((member) => signaturePromises(`${name}.`, member));
  // Callers write options, so those must not gain a required field.
  const required = name.endsWith('Options') ? node.members.filter(({ questionToken }) => !questionToken) : undefined;
  return [`${name} exists`, ...members, ...(required ? [`${name} needs ${required.map(textOf)}`] : [])];
}

/** A function may gain optional parameters, so it promises each call with some of them left out. */
function signaturePromises(owner: string, node): string[] {
  if (!node.parameters) return [owner + textOf(node)];
  const head = `${owner}${node.modifiers?.map(textOf).join(' ') ?? ''} ${textOf(node.name)}<${node.typeParameters?.map(textOf) ?? ''}>`;
  const required = node.parameters.filter(({ questionToken }) => !questionToken).length;
  const counts = Array.from({ length: node.parameters.length - required + 1 }, (_, more) => required + more);
  return counts.map(
    (count) => `${head}(${node.parameters.slice(0, count).map(({ type }) => textOf(type))}): ${textOf(node.type)}`,
  );
}
