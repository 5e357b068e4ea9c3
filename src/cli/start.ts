import path from 'node:path';
import { ROOT } from '../../bin/processes.js';
import { buildIfChanged } from './build-if-changed.ts';
import { reportFailure, UsageError } from './errors.ts';
import { choosePort } from './port.ts';
import { startStaticServer } from './static-server.ts';

const SITE = path.join(ROOT, '.cache', 'site');

/** `npm start`: builds the bundled course if anything changed, and serves it. */
export async function start(args: string[]): Promise<void> {
  try {
    if (args.length > 0)
      throw new UsageError('npm start takes no arguments. Set PORT to change its port.');
    const port = choosePort();
    await buildIfChanged({ course: path.join(ROOT, 'lessons'), out: SITE });
    const { url } = await startStaticServer({ directory: SITE, port });
    console.log(`\nThe course is at ${url}\nPress Ctrl+C to stop.`);
  } catch (error) {
    reportFailure(error);
  }
}
