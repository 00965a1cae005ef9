import { Command, CommanderError } from 'commander';
import { version } from '../../package.json';
import { Refusal } from '../analyses/analysis';
import { printable } from '../text/wording';
import { exitWith, Failure, NO_ANSWER } from './exit';
import { reportFailure } from './report';
import { print, STDERR, write } from './streams';

const EPILOGUE = `
A file may be - for standard input. "edgewise help COMMAND" lists a command's options.

Exit codes:
  0  answered
  1  the answer is no: a cycle, no path, or problems found
  2  no answer: wrong usage, a file with errors, or a question that does not fit`;

type AddCommand = (program: Command) => void;

/** The commands that are no analysis, each loaded when it is asked for. */
const GUARD_COMMANDS: Record<string, () => Promise<AddCommand>> = {
  check: async () => (await import('./commands/check')).addCheck,
  diff: async () => (await import('./commands/diff')).addDiff,
};
const FILE_COMMANDS: typeof GUARD_COMMANDS = {
  dot: async () => (await import('./commands/draw')).addDot,
  render: async () => (await import('./commands/draw')).addRender,
  layout: async () => (await import('./commands/layout')).addLayout,
  convert: async () => (await import('./commands/convert')).addConvert,
  format: async () => (await import('./commands/format')).addFormat,
  lsp: () => Promise.resolve(addLsp),
};

function createProgram(): Command {
  return new Command('edgewise')
    .description('Check, order, question, convert and draw graph files.')
    .version(version, '-V, --version', 'Print the version')
    .helpOption('-h, --help', 'Show this help')
    .addHelpText('after', EPILOGUE)
    .exitOverride()
    .configureOutput({
      writeOut: (text) => print([text]),
      writeErr: (text) => write(STDERR, text),
      outputError: (text, writeError) => writeError(text.replace(/^error/, 'edgewise').replace(/.+/g, printable)),
    });
}

/** Adds only the command that is `asked` for, or all of them if that is none. */
async function addCommands(program: Command, asked: string): Promise<void> {
  const load = new Map(Object.entries({ ...GUARD_COMMANDS, ...FILE_COMMANDS })).get(asked);
  if (load) return (await load())(program);
  const { loadAnalysis } = await import('../analyses/catalog');
  const { addAnalysis } = await import('./commands/analysis');
  const only = loadAnalysis(asked);
  if (only) return addAnalysis(program, only);
  const { ANALYSIS_GROUPS } = await import('../analyses');
  for (const { title, analyses } of ANALYSIS_GROUPS) {
    program.commandsGroup(`${title}:`);
    if (title === 'Guard') for (const load of Object.values(GUARD_COMMANDS)) (await load())(program);
    for (const analysis of analyses) addAnalysis(program, analysis);
  }
  program.commandsGroup('Pictures, files and help:').helpCommand('help [command]', 'Show the help of a command');
  for (const load of Object.values(FILE_COMMANDS)) (await load())(program);
}

function addLsp(program: Command): void {
  program
    .command('lsp')
    .description('Run the language server')
    .option('--stdio', 'Talk over standard input and output, which is the default')
    .option('--clientProcessId <pid>', 'End when this process does')
    // The server ends the process itself.
    .action(() => import('../server/node').then(() => new Promise<never>(() => undefined)));
}

function fail(error: unknown): void {
  if (error instanceof CommanderError) {
    if (error.exitCode !== 0) exitWith(NO_ANSWER);
  } else if (error instanceof Failure || error instanceof Refusal) {
    reportFailure(error.message);
  } else {
    // Node would exit with 1, which a script takes for an answer.
    reportFailure('An internal error ended the command.');
    write(STDERR, `${String((error as Error).stack ?? error).replace(/.+/g, printable)}\n`);
  }
}

export function main(): void {
  const program = createProgram();
  void addCommands(program, process.argv[2])
    .then(() => program.parseAsync())
    .catch(fail)
    // All is written by now, and Node would go on to free the heap. Only a Windows console is written to by a stream.
    .finally(() => process.platform === 'win32' || process.exit());
}
