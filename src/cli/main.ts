import { Command, CommanderError } from 'commander';
import manifest from '../../package.json' with { type: 'json' };
import { addBackup } from './commands/backup.ts';
import { addBuild } from './commands/build.ts';
import { addCheck } from './commands/check.ts';
import { addDev } from './commands/dev.ts';
import { addGrade } from './commands/grade.ts';
import { addExport } from './commands/export.ts';
import { addInit } from './commands/init.ts';
import { addList } from './commands/list.ts';
import { addNew } from './commands/new.ts';
import { addStrings } from './commands/strings.ts';
import { addRestore } from './commands/restore.ts';
import { addRun } from './commands/run.ts';
import { addServe } from './commands/serve.ts';
import { reportFailure } from './errors.ts';

/** Each command's file loads its heavy code inside its action, so that the others start fast. */
export function createProgram(): Command {
  const program = new Command('redgreen')
    .description(manifest.description)
    .version(manifest.version)
    .showHelpAfterError('Add --help to see how to use it.')
    .exitOverride();
  addInit(program);
  addNew(program);
  addExport(program);
  addCheck(program);
  addRun(program);
  addGrade(program);
  addList(program);
  addStrings(program);
  addDev(program);
  addBuild(program);
  addServe(program);
  addBackup(program);
  addRestore(program);
  return program;
}

/** The exit status is 0 when all is well, 1 when something failed and 2 for bad usage. */
export async function main(argv: string[]): Promise<void> {
  // A reader such as `head` may close the pipe early.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
    process.exit();
  });
  try {
    await createProgram().parseAsync(argv);
  } catch (error) {
    // Commander has already printed its message, or the help.
    if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : 2;
    else reportFailure(error);
  }
}
