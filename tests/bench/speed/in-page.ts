import { setTimeout as wait } from 'node:timers/promises';
import { expect, type Browser } from '@playwright/test';
import { Bench } from '../../browser/workbench/bench.ts';
import { sample } from './figures.ts';
import type { Subject } from './subjects.ts';

const READING_MS = 3000;

/** From the click until the frame that shows the outcome, by the page's own clock. */
export async function timePress(bench: Bench, name: string, outcome: RegExp) {
  const status = await bench.status.elementHandle();
  const [ms, text] = await bench.button(name).evaluate(async (button: HTMLElement, status) => {
    const announced = new Promise((done) => {
      const observer = new MutationObserver(() => done(observer.disconnect()));
      observer.observe(status!, { childList: true });
    });
    const start = performance.now();
    button.click();
    await announced;
    await new Promise(requestAnimationFrame);
    return [performance.now() - start, status!.textContent] as const;
  }, status);
  await status?.dispose();
  if (!outcome.test(text ?? '')) throw new Error(`${name} gave "${text}".`);
  return ms;
}

/** Not `write`, which would leave a copy of the editor's lines on the browser's own undo stack. */
async function paste(bench: Bench, text: string) {
  await bench.code.press('ControlOrMeta+a');
  await bench.code.evaluate((editor, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', text);
    editor.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  }, text);
  await expect(bench.code).toContainText(text.trim().split('\n').at(-1)!.slice(-20));
}

export async function timeRun(bench: Bench, text: string) {
  await paste(bench, text);
  return timePress(bench, 'Run', /^\d+ passed$/);
}

/** Opens the exercise in a new profile, and presses Run three seconds after the page has loaded. */
export async function firstVisit(browser: Browser, site: string, subject: Subject) {
  const page = await browser.newPage({
    viewport: { width: 1440, height: 900 },
    serviceWorkers: 'block',
  });
  await page.goto(`${site}${subject.lesson}/#${subject.name}`);
  const reading = wait(READING_MS);
  const bench = await new Bench(page, `#${subject.name}`).ready();
  await bench.write(subject.edited());
  await reading;
  return { bench, ms: await timePress(bench, 'Run', /^\d+ passed$/) };
}

export async function timePage(browser: Browser, site: string, subject: Subject) {
  const first = await sample(2, 0, async () => {
    const { bench, ms } = await firstVisit(browser, site, subject);
    await bench.page.close();
    return ms;
  });
  const { bench, ms } = await firstVisit(browser, site, subject);
  first.push(ms);
  const run = await sample(30, 5, () => timeRun(bench, subject.edited()));
  const check = await sample(9, 2, async () => {
    await paste(bench, subject.edited());
    return timePress(bench, 'Check', /^Passed/);
  });
  const afterLoop = await sample(3, 0, async () => {
    await bench.write("test('spins', () => { for (;;); });");
    await timePress(bench, 'Run', /./);
    await expect(bench.results).toContainText('without a pause');
    // The learner reads the message, and mends the loop.
    await wait(READING_MS);
    return timeRun(bench, subject.edited());
  });
  await bench.page.close();
  return { first, run, check, afterLoop };
}
