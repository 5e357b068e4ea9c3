// The team server under 1,000 learners, on each database. docs/teams.md has the method and figures.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { cpus, loadavg, tmpdir } from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { chromium } from 'playwright-core';
import { findChromium } from '../../src/cli/browser/find-chromium.ts';
import { QUIET_FLAGS } from '../../src/cli/browser/flags.ts';
import { buildIfChanged } from '../../src/cli/build-if-changed.ts';
import { ROOT } from '../browser/support/build.ts';
import { POSTGRES_BIN, startPostgres } from '../integration/team/support/postgres.ts';
import { serveProcess } from '../integration/team/support/process.ts';
import { Visitor } from '../integration/team/support/visitor.ts';
import { startLoad } from './team/load.ts';
import { seed } from './team/seed.ts';

const LEARNERS = 1000;
const SECONDS = 60;
const REPORT_EVERY_SECONDS = 10;
const OPENINGS = 5;
/** Starting the browser and its window is not the dashboard's time. */
const WINDOW_OPENS_MS = 2000;
const TARGETS: Record<string, number> = {
  'failed requests': 1,
  'save p99, ms': 100,
  'memory, MB': 300,
  'dashboard slowest, ms': 1000,
};
const SITE = path.join(ROOT, '.cache/bench-team-site');

const percentile = (values: number[], share: number) =>
  Number(values.toSorted((a, b) => a - b)[Math.ceil(values.length * share) - 1]!.toFixed(1));

/** The peak on Linux. Other systems tell only what a process holds now. */
function megabytesOf(pid: number) {
  const status = `/proc/${pid}/status`;
  const kilobytes = existsSync(status)
    ? /VmHWM:\s*(\d+)/.exec(readFileSync(status, 'utf8'))![1]
    : execFileSync('ps', ['-o', 'rss=', '-p', String(pid)], { encoding: 'utf8' });
  return Math.round((Number(kilobytes) * 1024) / 1e6);
}

/** From the start of navigation until the grid is painted, each time with an empty cache. */
async function openDashboard({ home, cookies }: Visitor) {
  const browser = await chromium.launch({
    executablePath: await findChromium(),
    args: QUIET_FLAGS,
  });
  const times: number[] = [];
  try {
    while (times.length < OPENINGS) {
      const context = await browser.newContext({
        viewport: { width: 1440, height: 900 },
        serviceWorkers: 'block',
      });
      await context.addCookies([...cookies].map(([name, value]) => ({ name, value, url: home })));
      const page = await context.newPage();
      await sleep(WINDOW_OPENS_MS);
      await page.goto(`${home}team/dashboard/`, { waitUntil: 'commit' });
      const painted = await page.waitForFunction(
        () =>
          document.querySelector('.team-grid') &&
          new Promise((resolve) => setTimeout(() => resolve(performance.now()))),
      );
      times.push((await painted.jsonValue()) as number);
      await page.getByText(`1 to 25 of ${LEARNERS}`).waitFor();
      await context.close();
    }
  } finally {
    await browser.close();
  }
  return times;
}

async function measure(databaseUrl?: string) {
  const location = { data: mkdtempSync(path.join(tmpdir(), 'redgreen-bench-')), databaseUrl };
  const { learners, records, exercises } = await seed(location, SITE, LEARNERS);
  // Otherwise the server's commits queue behind the files that the set-up wrote.
  if (process.platform !== 'win32') execFileSync('sync');
  const server = await serveProcess(location, ['--site', SITE]);
  const lead = await new Visitor(server.url).join(server.firstLeadLink!, 'Lead');
  const load = startLoad(server.url, learners);
  try {
    const reports: number[] = [];
    while (reports.length < SECONDS / REPORT_EVERY_SECONDS) {
      const [start, pause] = [performance.now(), sleep(REPORT_EVERY_SECONDS * 1000)];
      await lead.get('lead/dashboard');
      reports.push(performance.now() - start);
      await pause;
    }
    report({
      'load average of the machine': Number(loadavg()[0]!.toFixed(1)),
      exercises,
      'records at the start': records,
      saves: load.times.length,
      'save median, ms': percentile(load.times, 0.5),
      'save p99, ms': percentile(load.times, 0.99),
      'save slowest, ms': percentile(load.times, 1),
      'dashboard data median, ms': percentile(reports, 0.5),
    });
    const openings = await openDashboard(lead);
    report({
      'dashboard median, ms': percentile(openings, 0.5),
      'dashboard slowest, ms': percentile(openings, 1),
      'memory, MB': megabytesOf(server.pid),
      'failed requests': load.failures.length,
    });
    if (load.failures.length > 0) console.error(`The first failure: ${load.failures[0]}`);
  } finally {
    await Promise.all([load.stop(), server.stop()]);
    rmSync(location.data, { recursive: true });
  }
}

function report(figures: Record<string, number>) {
  for (const [name, value] of Object.entries(figures)) {
    const missed = value >= (TARGETS[name] ?? Infinity);
    console.log(
      `  ${name.padEnd(30)}${value}${missed ? `  should be under ${TARGETS[name]}` : ''}`,
    );
    if (missed) process.exitCode = 1;
  }
}

await buildIfChanged({ course: path.join(ROOT, 'lessons'), out: SITE, flags: ['--team'] });
console.log(`${cpus().length} × ${cpus()[0]?.model}, Node ${process.version}`);
console.log('SQLite');
await measure();
if (POSTGRES_BIN) {
  const postgres = await startPostgres({ durable: true });
  console.log('PostgreSQL');
  await postgres.createDatabase().then(measure).finally(postgres.stop);
} else console.log('PostgreSQL is not installed, so it was not measured.');
