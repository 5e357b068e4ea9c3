import path from 'node:path';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { normaliseBase } from '../../site/build/base.ts';
import { courseOption, type CourseOptions } from '../course-option.ts';
import { databaseLocation, dataOption, type DataOptions } from '../data-option.ts';
import { UsageError } from '../errors.ts';
import { choosePort } from '../port.ts';

interface Options extends CourseOptions, DataOptions {
  site?: string;
  port?: string;
  host: string;
  base?: string;
  publicUrl?: URL;
  proxies: number;
  leadLink?: boolean;
}

export function addServe(program: Command): void {
  program
    .command('serve')
    .description('serve the course to a team, with sign-in, synced progress and a dashboard')
    .addOption(courseOption())
    .addOption(new Option('--site <dir>', 'serve the output of "build --team"').conflicts('course'))
    .addOption(dataOption())
    .option('--port <number>', 'the port to listen on (default: PORT, or 4321)')
    .option('--host <address>', 'the address to listen on', '127.0.0.1')
    .option('--public-url <url>', 'the address that people use, behind a proxy', readUrl)
    .addOption(
      new Option('--base <path>', 'the path to serve under, without a proxy')
        .argParser(readBase)
        .conflicts('publicUrl'),
    )
    .option('--proxies <count>', 'how many proxies add to X-Forwarded-For', readCount, 0)
    .option('--lead-link', 'print a link for a new lead, if every lead is locked out')
    .action(async (options: Options) => {
      if (!options.host) throw new UsageError('--host is empty. Give an address of this machine.');
      const port = choosePort(options.port);
      const base = options.publicUrl?.pathname ?? options.base;
      const prepareSite = async (): Promise<string> => options.site ?? build(options, base);
      const { serve } = await import('../../team/serve.ts');
      await serve({ ...options, ...databaseLocation(options), port, base, prepareSite });
    });
}

async function build(options: Options, base = '/'): Promise<string> {
  const { courseDirectory } = await import('../load-course.ts');
  const { buildIfChanged } = await import('../build-if-changed.ts');
  const out = path.resolve(options.data, 'site');
  await buildIfChanged({
    course: courseDirectory(options),
    out,
    flags: ['--team', '--base', base],
  });
  return out;
}

function readBase(text: string): string {
  try {
    return normaliseBase(text);
  } catch {
    throw new InvalidArgumentError('Keep the path to letters, digits and "-_.~", as in /learn/.');
  }
}

function readUrl(text: string): URL {
  const url = URL.parse(text);
  if (!url || !/^https?:$/.test(url.protocol)) {
    throw new InvalidArgumentError('Give a whole address, such as https://example.com/learn/.');
  }
  return new URL(readBase(url.pathname), url.origin);
}

function readCount(text: string): number {
  if (!/^\d$/.test(text)) throw new InvalidArgumentError('Give a number from 0 to 9.');
  return Number(text);
}
