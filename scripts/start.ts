// npm start: opens the examples with the extension, in the user's own VS Code or else in the embedded one.
import { spawnSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { cpSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { CodeServer } from './code-server/server';
import { cacheFolder, projectRoot, vsixPath } from './paths';

// A copy, so that trying things out changes nothing in the repository. Earlier edits to it stay.
const playground = join(cacheFolder, 'examples');
const firstFile = join(playground, 'build-plan.digraph');

/** Opens a window that has the extension, without installing it into the user's profile. */
function openInOwnVsCode(): boolean {
  const args = ['--new-window', `--extensionDevelopmentPath=${projectRoot}`, playground, firstFile];
  // On Windows `code` is a batch file, which only a shell can start.
  const shell = process.platform === 'win32';
  return spawnSync('code', shell ? args.map((arg) => `"${arg}"`) : args, { shell, stdio: 'inherit' }).status === 0;
}

async function serveEmbedded(): Promise<void> {
  const profile = realpathSync(mkdtempSync(join(tmpdir(), 'edgewise-')));
  const server = new CodeServer(profile);
  const password = randomBytes(12).toString('hex');
  server.writeSettings({ 'workbench.startupEditor': 'none', 'git.openRepositoryInParentFolders': 'never' });
  server.install(vsixPath);
  await server.serve({ password, trusted: true });
  process.once('exit', () => rmSync(profile, { recursive: true, force: true, maxRetries: 5 }));
  console.log(`\nVS Code with Edgewise is running. Ctrl+C ends it.\n`);
  console.log(`  Address:  ${server.addressOf(playground, { openFile: server.uriOf(firstFile) })}`);
  console.log(`  Password: ${password}\n`);
}

cpSync(join(projectRoot, 'examples'), playground, { recursive: true, force: false });
if (process.env.EDGEWISE_VSCODE !== 'embedded' && openInOwnVsCode()) {
  console.log(`Opened ${firstFile} in VS Code.`);
} else {
  serveEmbedded().catch((error: Error) => {
    console.error(error.message);
    process.exit(1);
  });
}
