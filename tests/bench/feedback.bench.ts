// Run and Check in the built site, beside Jest and Vitest on the same files.
import { median, printTable, ratio, spread } from './speed/figures.ts';
import { timePage } from './speed/in-page.ts';
import { timeJest, timeVitest } from './speed/peers.ts';
import { withSite } from './speed/site.ts';
import { loadSubjects } from './speed/subjects.ts';

await withSite(async (browser, url) => {
  const runs = [];
  const others = [];
  for (const subject of await loadSubjects()) {
    console.error(`${subject.kind}…`);
    const jest = await timeJest(subject);
    const vitest = await timeVitest(subject);
    const { run, check, first, afterLoop } = await timePage(browser, url, subject);
    const beside = (times: number[], other: number[]) =>
      `${spread(times)}, ${ratio(median(times), median(other))}`;
    const faster = [jest, vitest].map((peer) => ratio(median(peer), median(run)));
    runs.push([subject.kind, ...[run, jest, vitest].map(spread), ...faster]);
    others.push([subject.kind, beside(check, jest), beside(first, jest), beside(afterLoop, run)]);
  }
  console.log('Milliseconds: the median, and p95 in brackets.');
  printTable(['Exercise', 'Run', '`jest`', 'Vitest', 'Faster than `jest`', 'Than Vitest'], runs);
  printTable(
    ['Exercise', 'Check, to `jest`', 'First Run, to `jest`', 'After a loop, to Run'],
    others,
  );
});
