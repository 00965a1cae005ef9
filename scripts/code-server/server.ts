import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { run } from '../run';
import { installCodeServer } from './install';

export interface ServeOptions {
  /** Without one, whoever reaches the port gets a terminal. That suits only a short test. */
  password?: string;
  /** False opens folders in Restricted Mode. */
  trusted: boolean;
}

// An empty gallery keeps VS Code from asking a marketplace anything.
const OFFLINE = { EXTENSIONS_GALLERY: '{}' };

/** A VS Code served on loopback, with all of its state in one folder. */
export class CodeServer {
  readonly extensionsFolder: string;
  private readonly command: string[];
  private child?: ChildProcess;
  private host = '';

  constructor(private readonly home: string) {
    this.extensionsFolder = join(home, 'extensions');
    mkdirSync(this.extensionsFolder, { recursive: true });
    mkdirSync(join(home, 'data', 'User'), { recursive: true });
    writeFileSync(join(home, 'config.yaml'), '{}\n');
    this.command = [
      join(installCodeServer(), 'node_modules', 'code-server', 'out', 'node', 'entry.js'),
      `--user-data-dir=${join(home, 'data')}`,
      `--extensions-dir=${this.extensionsFolder}`,
      `--config=${join(home, 'config.yaml')}`,
    ];
  }

  writeSettings(settings: Record<string, unknown>): void {
    writeFileSync(join(this.home, 'data', 'User', 'settings.json'), JSON.stringify(settings, null, 2));
  }

  install(vsix: string): void {
    run(process.execPath, [...this.command, '--install-extension', vsix, '--force'], this.home, OFFLINE);
  }

  async serve({ password, trusted }: ServeOptions, env: NodeJS.ProcessEnv = {}): Promise<void> {
    const flags = [
      '--bind-addr=127.0.0.1:0',
      `--auth=${password ? 'password' : 'none'}`,
      `--session-socket=${join(this.home, 'ipc.sock')}`,
      '--disable-telemetry',
      '--disable-update-check',
      '--disable-proxy',
      '--disable-getting-started-override',
      ...(trusted ? ['--disable-workspace-trust'] : []),
    ];
    // code-server lets these variables override its flags.
    const overrides = { PORT: undefined, CODE_SERVER_HOST: undefined, HASHED_PASSWORD: undefined, PASSWORD: password };
    const child = spawn(process.execPath, [...this.command, ...flags], {
      env: { ...process.env, ...OFFLINE, ...overrides, ...env },
      detached: true,
      stdio: ['ignore', 'pipe', 'pipe'],
    });
    this.child = child;
    process.once('exit', this.kill);
    this.host = `localhost:${await listeningPort(child)}`;
  }

  /** The id of the process group that holds the server, its extension hosts and what they start. */
  get processGroup(): number | undefined {
    return this.child?.pid;
  }

  /** How the workbench names a file of this machine. */
  uriOf(path: string): string {
    return `vscode-remote://${this.host}${pathToFileURL(path).pathname}`;
  }

  /** The address that opens a folder. The payload holds what desktop VS Code takes as command-line flags. */
  addressOf(folder: string, payload: Record<string, string> = {}): string {
    const pairs = JSON.stringify(Object.entries({ skipWelcome: 'true', ...payload }));
    return `http://${this.host}/?folder=${encodeURIComponent(folder)}&payload=${encodeURIComponent(pairs)}`;
  }

  async stop(): Promise<void> {
    const child = this.child;
    const running = child?.exitCode === null && child.signalCode === null;
    this.kill();
    if (running) await once(child, 'exit');
  }

  private readonly kill = (): void => {
    process.off('exit', this.kill);
    const group = this.processGroup;
    this.child = undefined;
    try {
      if (group !== undefined) process.kill(-group, 'SIGKILL');
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'ESRCH') throw error;
    }
  };
}

function listeningPort(child: ChildProcess): Promise<string> {
  return new Promise((resolve, reject) => {
    let output = '';
    const read = (chunk: Buffer): void => {
      output = (output + chunk.toString()).slice(-4000);
      const port = /listening on http:\/\/127\.0\.0\.1:(\d+)\//.exec(output)?.[1];
      if (port) resolve(port);
    };
    child.stdout?.on('data', read);
    child.stderr?.on('data', read);
    child.on('error', reject);
    child.on('exit', () => reject(new Error(`code-server ended before it listened:\n${output}`)));
  });
}

// The server is in a process group of its own, so a signal reaches it only through the exit handler.
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.once(signal, () => process.exit(130));
