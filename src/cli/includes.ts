import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { pickReadChoices, type ReadChoices } from '../codec/options';
import { GraphDocument } from '../document/document';
import { isNative } from '../formats';
import { readNeighbors } from '../formats/dependencies/neighbors';
import type { Policy } from '../guard/policy';
import { DISK_FILES } from '../node/disk-files';
import { fileSize } from '../node/file-status';
import { printable } from '../text/wording';
import type { FileAccess } from '../workspace/file-access';
import { fromDocument, type FileGraph } from '../workspace/file-graph';
import { IncludePaths } from '../workspace/include-paths';
import { inheritedChoices, joinIncluded, readIncluded } from '../workspace/included-graph';
import { mayInclude } from '../workspace/includers';
import { includesOf, resolveIncludes } from '../workspace/includes';
import { childOf, parentOf } from '../workspace/uris';
import { Failure } from './exit';
import { pathOf, policyOf, uriOf } from './project';
import { joinedFiles, readText, shownPath, STANDARD_STREAM } from './read-file';
import type { GraphOptions } from './read-graph';

/** A file at a commit. */
export interface Past {
  readonly ref: string;
  /** Of the file today. */
  readonly path: string;
  /** Those that it is read with today. */
  readonly options: GraphOptions;
  /** Its path from the repository's root at the commit, if that was another. */
  readonly renamedFrom?: string;
}

/** The graph of a file with all that it includes and the table of `--vertices`, under the rules of them all. */
export async function withIncludes(
  path: string,
  own: GraphDocument,
  choices: ReadChoices,
  options: GraphOptions,
): Promise<GraphDocument> {
  const { past, vertices } = options;
  const { files, file } = past ? await filesAt(past) : { files: DISK_FILES, file: uriOf(path) };
  const paths = new IncludePaths(files);
  const root = await paths.withoutLinks(file);
  const nameOf = (uri: string): string =>
    uri === root ? shownPath(path) : past ? `${past.ref}:./${pathOf(uri).replaceAll('\\', '/')}` : pathOf(uri);
  const graphs = new Map([[root, fromDocument(nameOf(root), own)]]);
  const policies: (Policy | undefined)[] = [];

  const read = async (uri: string, listsVertices = false): Promise<GraphDocument | undefined> => {
    const policy = await policyOf(pathOf(uri), past?.options ?? options);
    policies.push(policy);
    const chosen = { ...inheritedChoices(choices), ...policy?.options, ...inheritedChoices(pickReadChoices(options)) };
    const text = past ? await files.read(uri) : textOnDisk(pathOf(uri), chosen.encoding);
    if (text === undefined) return undefined;
    const neighbors = await readNeighbors(fileURLToPath(uri), (name) => files.read(childOf(parentOf(uri)!, name)));
    const document = readIncluded(text, fileURLToPath(uri), { ...chosen, ...neighbors }, listsVertices);
    graphs.set(uri, fromDocument(nameOf(uri), document));
    return document;
  };
  const included = await resolveIncludes(root, includesOf(own), paths, async (uri) => {
    const document = await read(uri);
    return document && includesOf(document);
  });
  const parts = included.files.map((uri) => graphs.get(uri)!);
  if (vertices !== undefined && !included.files.includes(uriOf(vertices))) {
    // The table may be new since the commit.
    if (!past) parts.push(vertexTable(vertices, path, choices));
    else if (await read(uriOf(vertices), true)) parts.push(graphs.get(uriOf(vertices))!);
  }
  for (const { file } of parts) joinedFiles.add(file);

  const failures = included.failures.map((failure) => ({ ...failure, file: nameOf(failure.file) }));
  const joined = withJoinNotes(joinIncluded(parts, { root: nameOf(root), failures }, choices), parts);
  const rootPolicy = await policyOf(path, options);
  if (past || (!rootPolicy && policies.every((policy) => !policy))) return joined;
  const { applyPolicy, joinedPolicy } = await import('../guard');
  return applyPolicy(joined, joinedPolicy(rootPolicy, policies));
}

async function filesAt({ ref, path, renamedFrom }: Past): Promise<{ files: FileAccess; file: string }> {
  const { folderAtRef } = await import('../node/git-files');
  const { files, root } = await folderAtRef(dirname(path), ref, mayInclude).catch((error: Error) => {
    throw new Failure(error.message);
  });
  return { files, file: renamedFrom === undefined ? uriOf(path) : childOf(root, renamedFrom) };
}

function textOnDisk(path: string, encoding: string | undefined): string | undefined {
  return fileSize(path) === undefined ? undefined : readText(path, undefined, encoding).text;
}

function vertexTable(path: string, graphPath: string, choices: ReadChoices): FileGraph {
  if (path === STANDARD_STREAM && graphPath === path) throw new Failure('Standard input can be only one of the files.');
  const { text } = readText(path, undefined, choices.encoding);
  return fromDocument(shownPath(path), readIncluded(text, path, inheritedChoices(choices), true));
}

/** A table whose ids are not the names in the edges would add vertices and describe none. */
function withJoinNotes(joined: GraphDocument, parts: readonly FileGraph[]): GraphDocument {
  const withEdges = parts.flatMap(({ document }) => (document!.tables.edges.count > 0 ? document! : []));
  const notes = parts.flatMap(({ file, document }) => {
    const { names, tables, format } = document!;
    if (isNative({ format }) || tables.edges.count > 0 || withEdges.length === 0 || names.count === 0) return [];
    for (let vertex = 0; vertex < names.count; vertex++) {
      if (withEdges.some((other) => other.names.find(names.get(vertex)) >= 0)) return [];
    }
    return `${printable(file)}: None of its vertices has an edge. Its column Id should hold the names that the edges use.`;
  });
  return notes.length === 0
    ? joined
    : new GraphDocument({ ...joined.parts, notes: [...joined.parts.notes!, ...notes] });
}
