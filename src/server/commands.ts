import { ErrorCodes, ResponseError } from 'vscode-languageserver';
import type { ServerContext } from './context';

interface ServerCommand {
  run(...args: unknown[]): unknown;
  isOffered(): boolean;
}

const registries = new WeakMap<ServerContext, Map<string, ServerCommand>>();

/**
 * Adds a command for `workspace/executeCommand`, before the server is initialized. `isOffered` is asked once the
 * client's capabilities are known.
 */
export function registerCommand<Args extends unknown[]>(
  context: ServerContext,
  id: string,
  run: (...args: Args) => unknown,
  isOffered = (): boolean => true,
): void {
  const commands = registries.get(context) ?? new Map<string, ServerCommand>();
  registries.set(context, commands.set(id, { run, isOffered }));
  context.connection.onExecuteCommand(async ({ command, arguments: args = [] }) => {
    const found = commands.get(command);
    if (!found) return new ResponseError(ErrorCodes.InvalidParams, `The server has no command ${command}.`);
    return (await found.run(...(args as unknown[]))) ?? null;
  });
}

export function offeredCommands(context: ServerContext): string[] {
  return [...(registries.get(context) ?? [])].flatMap(([id, command]) => (command.isOffered() ? id : []));
}
