import { commands, Disposable, Uri, window, type QuickPickItem } from 'vscode';
import { shownName } from '../../text/wording';
import type { ServerLink } from '../client';
import { registerCommand } from '../messages';
import { findSource } from '../panel/find-source';
import { repositoryOf, textAt, type Repository } from './git';

const SHOW_IN_PANEL = '_edgewise.showChanges';
const WHEN_FAILED = 'The changes cannot be shown.';
const MAX_LISTED_COMMITS = 30;
const REF_KINDS = ['branch', 'remote branch', 'tag'];

/** Show Changes, which draws a file against an earlier version from Git. */
export function registerShowChanges(link: ServerLink): Disposable {
  let following: Disposable | undefined;

  async function show(
    given: unknown,
    chooseRef: (repository: Repository, file: Uri) => Promise<string | undefined>,
  ): Promise<void> {
    // The Source Control view passes an object that holds the URI.
    const resource = (given as { resourceUri?: unknown } | undefined)?.resourceUri ?? given;
    const source = await findSource({ link }, resource);
    if (!source) return;
    // The old side of a diff editor stands for the same file.
    const file = source.uri.scheme === 'git' ? Uri.file(source.uri.fsPath) : source.uri;
    const repository = await repositoryOf(file);
    const ref = await chooseRef(repository, file);
    if (ref === undefined) return;
    const commitOf = (): Promise<string | undefined> =>
      ref.startsWith('-')
        ? Promise.resolve(undefined)
        : repository.getCommit(ref).then(
            ({ hash }) => hash,
            () => undefined,
          );
    let shown = await commitOf();
    if (shown === undefined) throw new Error(`Git knows no commit ${shownName(ref)}.`);
    const send = async (commit: string, refresh: boolean): Promise<unknown> =>
      commands.executeCommand(SHOW_IN_PANEL, file, {
        text: await textAt(repository, commit, file),
        label: ref,
        refresh,
      });
    await send(shown, false);

    following?.dispose();
    const listener = (following = repository.state.onDidChange(async () => {
      const commit = await commitOf();
      if (commit === undefined || commit === shown || following !== listener) return;
      await send((shown = commit), true);
    }));
  }

  return Disposable.from(
    registerCommand('edgewise.showChanges', WHEN_FAILED, (given) => show(given, () => Promise.resolve('HEAD'))),
    registerCommand('edgewise.showChangesAgainst', WHEN_FAILED, (given, ref) =>
      show(given, typeof ref === 'string' ? () => Promise.resolve(ref) : pickRef),
    ),
    new Disposable(() => void following?.dispose()),
  );
}

/** Branches, tags and the file's own commits. Anything else that Git understands can be typed. */
async function pickRef(repository: Repository, file: Uri): Promise<string | undefined> {
  const [refs, commits] = await Promise.all([
    repository.getRefs({ sort: 'committerdate' }),
    repository.log({ maxEntries: MAX_LISTED_COMMITS, path: file.fsPath }).catch(() => []),
  ]);
  const known: QuickPickItem[] = [
    { label: 'HEAD', description: 'the last commit' },
    ...refs.flatMap(({ name, type }) => (name ? { label: name, description: REF_KINDS[type] } : [])),
    ...commits.map(({ hash, message }) => ({ label: hash.slice(0, 10), description: message.split('\n')[0] })),
  ];
  const picker = window.createQuickPick();
  Object.assign(picker, { title: 'Show Changes Against', placeholder: 'A branch, a tag or a commit', items: known });
  picker.matchOnDescription = true;
  picker.onDidChangeValue((typed) => {
    const label = typed.trim();
    const isNew = label !== '' && !known.some((item) => item.label.startsWith(label));
    picker.items = isNew ? [...known, { label, description: 'as typed' }] : known;
  });
  return new Promise<string | undefined>((resolve) => {
    picker.onDidAccept(() => resolve(picker.selectedItems[0]?.label));
    picker.onDidHide(() => resolve(undefined));
    picker.show();
  }).finally(() => picker.dispose());
}
