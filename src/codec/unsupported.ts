// Files that Edgewise does not read. Their lines would pass for edges, so they are named and refused.
import { problem, type Problem } from '../document/problem';
import { DETECTION_LENGTH, extensionOf } from '../format-kit/format';

/** What a file is, and what to give Edgewise in its place. */
type Description = readonly [title: string, advice?: string];

const SAVE_AS = 'Save the graph as CSV, DOT, GraphML or JSON.';
const USE_SBOM = 'A CycloneDX or SPDX SBOM in JSON has the same graph.';
const USE_GO = 'Give it the output of "go mod graph".';
const USE_LOCK = 'Give it the lock file.';
const USE_GRADLE = 'Give it the output of "gradle dependencies".';

const BUNDLER: Description = ['a Bundler lock file', USE_SBOM];
const COCOAPODS: Description = ['a CocoaPods lock file', USE_SBOM];
const GO_SUM: Description = ["Go's list of checksums", USE_GO];
const GO_MOD: Description = ['a Go module file', USE_GO];
const MIX: Description = ['a Mix lock file', USE_SBOM];
const SPDX_TAGS: Description = ['an SPDX document in tag-value form', 'Save it as SPDX JSON.'];
const REQUIREMENTS: Description = ['a list of Python requirements', 'Give it uv.lock or poetry.lock.'];
const D2: Description = ['a D2 diagram', SAVE_AS];
const PLANTUML: Description = ['PlantUML', SAVE_AS];
const STRUCTURIZR: Description = ['a Structurizr workspace', 'Export a view as DOT or Mermaid.'];
const RDF: Description = ['RDF', SAVE_AS];
const LATEX: Description = ['TeX', SAVE_AS];

/** These names decide, whatever the content looks like. */
const BY_NAME: readonly (readonly [RegExp, Description])[] = [
  [/^(?:Gemfile(?:\..+)?|gems|.+\.gemfile)\.lock(?:ed)?$/, BUNDLER],
  [/^Podfile\.lock$/, COCOAPODS],
  [/^mix\.lock$/, MIX],
  [/^go(?:\.work)?\.sum$/, GO_SUM],
  [/^go\.(?:mod|work)$/, GO_MOD],
  [/^composer\.lock$/, ['a Composer lock file', USE_SBOM]],
  [/^Pipfile\.lock$/, ['a Pipenv lock file', USE_SBOM]],
  [/^pdm\.lock$/, ['a PDM lock file', USE_SBOM]],
  [/^pylock(?:\..+)?\.toml$/, ['a Python lock file', USE_SBOM]],
  [/^(?:pixi\.lock|conda-lock\.ya?ml)$/, ['a Conda lock file', USE_SBOM]],
  [/^pubspec\.lock$/, ['a Dart lock file', USE_SBOM]],
  [/^bun\.lockb?$/, ['a Bun lock file', USE_SBOM]],
  [/^deno\.lock$/, ['a Deno lock file', USE_SBOM]],
  [/^flake\.lock$/, ['a Nix lock file', 'Give it the output of "nix-store --query --graph".']],
  [/^(?:packages\.lock|project\.assets)\.json$|^paket\.lock$/, ['a .NET lock file', USE_SBOM]],
  [/^(?:Package|Cartfile)\.resolved$/, ['a Swift lock file', USE_SBOM]],
  [/^renv\.lock$/, ['an renv lock file', USE_SBOM]],
  [/^conan\.lock$/, ['a Conan lock file', 'Give it the output of "conan graph info --format=dot".']],
  [/^\.terraform\.lock\.hcl$/, ['a Terraform lock file', 'Give it the output of "terraform graph".']],
  [/\.lockfile$/, ['a Gradle lock file', USE_GRADLE]],
  [/^package\.json$/, ['an npm manifest', USE_LOCK]],
  [/^Cargo\.toml$/, ['a Cargo manifest', USE_LOCK]],
  [/^pyproject\.toml$/, ['a Python project file', 'Give it uv.lock or poetry.lock.']],
  [/^(?:Gemfile|Podfile|Pipfile|composer\.json)$|\.(?:gemspec|cabal|[cf]sproj)$/, ['a package manifest', USE_SBOM]],
  [/^pom\.xml$/, ["a Maven project's XML", 'Give it the output of "mvn dependency:tree".']],
  [/\.gradle(?:\.kts)?$/, ['a Gradle script', USE_GRADLE]],
  [/^CMakeLists\.txt$|\.cmake$/, ['a CMake script', 'Give it the file that "cmake --graphviz" writes.']],
  [/\.(?:bazel|bzl)$/, ['a Bazel file', 'Give it the output of "bazel query --output=graph".']],
  [/\.ninja$/, ['a Ninja build file', 'Give it the output of "ninja -t graph".']],
  [/^(?:Docker|Container)file$/, ['a Dockerfile']],
  [/^\.gitlab-ci\.ya?ml$/, ['a GitLab pipeline', SAVE_AS]],
  [/\.d2$/i, D2],
  [/\.(?:drawio|dio)$/i, ['a draw.io diagram', SAVE_AS]],
  [/\.excalidraw$/i, ['an Excalidraw drawing', SAVE_AS]],
  [/\.bpmn$/i, ['a BPMN diagram', SAVE_AS]],
];

const SOURCE_CODE = {
  JavaScript: 'js mjs cjs jsx',
  TypeScript: 'ts mts cts tsx',
  Python: 'py pyi',
  Ruby: 'rb',
  Go: 'go',
  Rust: 'rs',
  Java: 'java',
  Kotlin: 'kt kts',
  Scala: 'scala sbt',
  Swift: 'swift',
  'C or C++': 'c h cc cpp cxx hpp',
  'C#': 'cs',
  PHP: 'php',
  Perl: 'pm',
  Lua: 'lua',
  R: 'r',
  Julia: 'jl',
  Haskell: 'hs',
  Elixir: 'ex exs',
  Dart: 'dart',
  Nix: 'nix',
  SQL: 'sql',
  CSS: 'css scss less',
  shell: 'sh bash zsh ps1 bat',
  'Protocol Buffers': 'proto',
  GraphQL: 'graphql',
};

/** These decide where no format has recognized the content. */
const BY_EXTENSION: readonly (readonly [string, Description])[] = [
  ...Object.entries(SOURCE_CODE).map(([language, extensions]) => [extensions, [`${language} source code`]] as const),
  ['tf hcl', ['a Terraform configuration', 'Give it the output of "terraform graph".']],
  ['puml plantuml pu iuml wsd', PLANTUML],
  ['nomnoml', ['a nomnoml diagram', SAVE_AS]],
  ['dbml', ['a DBML schema', SAVE_AS]],
  ['cypher cql', ['a Cypher script', SAVE_AS]],
  ['g6 s6 d6', ['a graph6 file', SAVE_AS]],
  ['nwk newick', ['a Newick tree', SAVE_AS]],
  ['tlp', ['a Tulip graph', SAVE_AS]],
  ['gdf', ['a GDF graph', SAVE_AS]],
  ['ged', ['a GEDCOM family tree', SAVE_AS]],
  ['ttl nt n3 nq', RDF],
  ['tex tikz', LATEX],
  ['spdx', SPDX_TAGS],
  ['lock', ['a lock file of another tool', USE_SBOM]],
];

/** For a text from a pipe, or under another name. */
const BY_CONTENT: readonly (readonly [RegExp, Description])[] = [
  [/^(?:GEM|GIT|PATH)\r?\n {2}(?:remote|specs):/m, BUNDLER],
  [/^PODS:\r?\n {2}- /, COCOAPODS],
  [/^%\{\s+"\w+": \{:(?:hex|git),/, MIX],
  [/^\S+ v\S+ h1:\S{44}\s/, GO_SUM],
  [/^module \S+\s+go 1\.\d/m, GO_MOD],
  [/^SPDXVersion: *SPDX-/m, SPDX_TAGS],
  [/^(?:#.*\n|\r?\n)*(?:[\w.[\],-]+[=~]=\d.*\n(?:[ #].*\n)*){2}/, REQUIREMENTS],
  [/^\s*workspace\b.*\{[^]*\bmodel\s*\{/, STRUCTURIZR],
  [/^@prefix \S*: +</m, RDF],
  [/^\\(?:documentclass|begin\{tikzpicture\})/m, LATEX],
  [/^#! ?\/(?:usr\/)?bin\/(?:env +)?(?:\w*sh|python|node|perl|ruby)/, ['a script']],
  [/^diff --git a\//m, ['a patch']],
  [/^(?:direction: (?:up|down|left|right)|[ \t]*(?:[\w.]+\.)?shape: [a-z_]+)\r?$(?=[^]* -> )/m, D2],
];

const YAML_LINE = /^\s*(?:(?:- +)?(?:[\w./@$-]+|"[^"]*"|'[^']*'):(?:\s|$)|- +\S|---\s*$)/;
const TOML_LINE = /^\s*(?:\[\[?[\w."' -]+\]\]?\s*$|[\w."-]+\s*=\s*\S)/;
const ARROW = /->|<-|→| -- /;
/** A time of day near the start of a line, as in ISO 8601, syslog and web servers' logs, or a level at its start. */
const LOG_START = /^(?:[^\t,;]{0,60}?\d:\d\d:\d\d|\[?(?:TRACE|DEBUG|INFO|WARN(?:ING)?|ERROR)\b)/;
const LOG_LEVEL = /[ [](?:TRACE|DEBUG|INFO|WARN(?:ING)?|ERROR)[ \]:]|\blevel=/;
/** A separator follows the first cell at once. In `12:00:00,123 INFO`, the comma starts the milliseconds. */
const TABLE_ROW = /^[|│]|^[^,;\t ]*(?: [^,;\t ]*){0,2}(?:[;\t]|,(?!\d{3} ))/;
const MIN_LOG_LINES = 10;
/** An edge with a date, a time, a zone and a weight has no more. */
const MAX_EDGE_WORDS = 6;

/** The error for a file that Edgewise does not read. `detected` is the format that it would be taken for. */
export function unsupportedFormat(text: string, fileName = '', detected = 'digraph'): Problem | undefined {
  const head = text.slice(0, DETECTION_LENGTH).replace(/^\uFEFF/, '');
  const name = fileName.split(/[/\\]/).at(-1)!;
  const extension = extensionOf(name);
  // Source code with a comma in every line passes for a table.
  const isGuessed = detected === 'digraph' || (detected === 'csv' && !/^[ct]sv$/.test(extension));
  const named = extension === 'digraph' ? undefined : BY_NAME.find(([pattern]) => pattern.test(name));
  const found = named?.[1] ?? (isGuessed && describe(head, extension));
  if (!found) return undefined;
  const [title, advice] = found;
  const start = Math.max(0, text.search(/\S/));
  const message = `This is ${title}, and not a graph that Edgewise reads.${advice ? ` ${advice}` : ''}`;
  return problem('syntax', { start, end: Math.min(start + 1, text.length) }, message);
}

function describe(head: string, extension: string): Description | undefined {
  if (/^\s*@start(?:uml|mindmap|wbs|gantt)\b/.test(head)) return PLANTUML;
  if (extension === 'digraph') return undefined;
  const known =
    BY_EXTENSION.find(([extensions]) => extensions.split(' ').includes(extension)) ??
    BY_CONTENT.find(([pattern]) => pattern.test(head));
  if (known) return known[1];
  if (isLog(head)) return ['a log'];
  const language = dataLanguage(head, extension);
  return language ? [language, SAVE_AS] : undefined;
}

/** Its lines would be read as lists of vertices, or split at the commas and semicolons in their messages. */
function isLog(head: string): boolean {
  if (!/\d:\d\d:\d|DEBUG|INFO|WARN|ERROR/.test(head)) return false;
  // An indented line goes on with a message, as in a stack trace.
  const lines = head.split(/[\r\n]+/).filter((line) => /^[^\s#]/.test(line));
  const entries = lines.filter((line) => {
    const wordCount = line.split(/ +/).length;
    const hasMessage = wordCount > MAX_EDGE_WORDS || (wordCount > 3 && LOG_LEVEL.test(line));
    return hasMessage && LOG_START.test(line) && !TABLE_ROW.test(line) && !ARROW.test(line);
  });
  return entries.length >= MIN_LOG_LINES && entries.length > 0.7 * lines.length;
}

function dataLanguage(head: string, extension: string): string | undefined {
  if (/^\s*<[a-z][\w:.-]*(?:\s+[\w:.-]+\s*=|\s*\/?>)/i.test(head) && /<\/[a-z]|\/>/i.test(head)) return 'XML';
  if (!/[:=]|^\s*- /m.test(head)) return undefined;

  const lines = head.split(/[\r\n]+/).filter((line) => /^\s*[^\s#]/.test(line));
  const share = (pattern: RegExp): number => lines.filter((line) => pattern.test(line)).length / lines.length;
  if (share(ARROW) > 0.5) return undefined;
  if (extension === 'toml') return share(TOML_LINE) > 0 ? 'TOML' : undefined;
  if (extension === 'yaml' || extension === 'yml') return share(YAML_LINE) > 0 ? 'YAML' : undefined;
  // Without the extension it takes a key with more keys or items under it, which no line of a graph is.
  const isNested = /^[\w.-]+:[ \t]*[\r\n]+(?: +[\w.-]+:(?:\s|$)| *- +[\w.-]+: )/m.test(head);
  return isNested && share(YAML_LINE) > 0.8 && share(ARROW) === 0 ? 'YAML' : undefined;
}
