import { extensions, workspace, type Disposable, type Event, type Uri } from 'vscode';

// The part of the Git extension's API, version 1, that is used here.

export interface GitRef {
  /** 0 for a branch, 1 for a remote branch and 2 for a tag. */
  readonly type: number;
  readonly name?: string;
}

export interface GitCommit {
  readonly hash: string;
  readonly message: string;
}

export interface Repository {
  readonly state: { readonly onDidChange: Event<void> };
  show(ref: string, path: string): Promise<string>;
  getCommit(ref: string): Promise<GitCommit>;
  getObjectDetails(ref: string, path: string): Promise<unknown>;
  getRefs(query: { sort?: 'committerdate' }): Promise<GitRef[]>;
  log(options: { maxEntries: number; path: string }): Promise<GitCommit[]>;
}

interface GitApi {
  readonly state: 'uninitialized' | 'initialized';
  onDidChangeState(listener: () => void): Disposable;
  getRepository(uri: Uri): Repository | null;
}

interface GitExtension {
  readonly enabled: boolean;
  getAPI(version: 1): GitApi;
}

/** The repository that holds a file. Rejects with a message for people. */
export async function repositoryOf(file: Uri): Promise<Repository> {
  const git = await extensions.getExtension<GitExtension>('vscode.git')?.activate();
  if (!git?.enabled) {
    const cause = workspace.isTrusted ? 'is turned off or not available here' : 'does not run in Restricted Mode';
    throw new Error(`It takes VS Code's Git extension, which ${cause}.`);
  }
  const api = git.getAPI(1);
  if (api.state !== 'initialized') {
    await new Promise<void>((resolve) => {
      const listener = api.onDidChangeState(() => resolve(void listener.dispose()));
    });
  }
  const repository = api.getRepository(file);
  if (!repository) throw new Error('The file lies in no Git repository that VS Code has open.');
  return repository;
}

/** A file's text at a commit. It is empty where the commit does not have the file, so that all of it counts as added. */
export async function textAt(repository: Repository, commit: string, file: Uri): Promise<string> {
  try {
    return (await repository.show(commit, file.fsPath)).replace(/^\uFEFF/, '');
  } catch (error) {
    const isThere = await repository.getObjectDetails(commit, file.fsPath).then(Boolean, () => false);
    if (isThere) throw error;
    return '';
  }
}
