import type { Command } from 'commander';
import { databaseLocation, dataOption, type DataOptions } from '../data-option.ts';

export function addBackup(program: Command): void {
  program
    .command('backup')
    .description("write a team's data to a file, even while the server runs")
    .argument('<file>', 'the file to write, such as team.jsonl.gz')
    .addOption(dataOption())
    .action(async (file: string, options: DataOptions) => {
      const { openDatabase } = await import('../../team/db/open.ts');
      const { backUp } = await import('../../team/db/backup.ts');
      const db = await openDatabase(databaseLocation(options), { create: false });
      const rows = await backUp(db, file).finally(() => db.destroy());
      console.log(`Wrote ${rows} rows to ${file}`);
    });
}
