import { Command, CommanderError } from 'commander';
import { version } from '../../package.json';
import { ANALYSES, ANALYSIS_GROUPS } from '../analyses';
import { Refusal } from '../analyses/analysis';
import { printable } from '../text/wording';
import { addAnalysis } from './commands/analysis';
import { addCheck } from './commands/check';
import { addConvert } from './commands/convert';
import { addDiff } from './commands/diff';
import { addDot, addRender } from './commands/draw';
import { addFormat } from './commands/format';
import { exitWith, Failure, NO_ANSWER } from './exit';
import { reportFailure } from './report';
import { print, STDERR, write } from './streams';

const EPILOGUE = `
A file may be - for standard input. "edgewise help COMMAND" lists a command's options.

Exit codes:
  0  answered
  1  the answer is no: a cycle, no path, or problems found
  2  no answer: wrong usage, a file with errors, or a question that does not fit`;

/** Only the analysis that is `asked` for is set up, if it is one. */
function createProgram(asked: string): Command {
  const program = new Command('edgewise')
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
  const only = ANALYSES.find(({ id }) => id === asked);
  if (only) {
    addAnalysis(program, only);
    return program;
  }
  for (const { title, analyses } of ANALYSIS_GROUPS) {
    program.commandsGroup(`${title}:`);
    if (title === 'Guard') for (const add of [addCheck, addDiff]) add(program);
    for (const analysis of analyses) addAnalysis(program, analysis);
  }
  program.commandsGroup('Pictures, files and help:').helpCommand('help [command]', 'Show the help of a command');
  addDot(program);
  addRender(program);
  addConvert(program);
  addFormat(program);
  program
    .command('lsp')
    .description('Run the language server')
    .option('--stdio', 'Talk over standard input and output, which is the default')
    .option('--clientProcessId <pid>', 'End when this process does')
    .action(async () => void (await import('../server/node')));
  return program;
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

createProgram(process.argv[2]).parseAsync().catch(fail);
