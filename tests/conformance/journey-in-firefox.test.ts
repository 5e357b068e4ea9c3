// Playwright cannot drive a stock Firefox, so the learner's main journey is repeated here.
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { startStaticServer } from '../../src/cli/static-server.ts';
import { BASE, build, FIXTURE_COURSE, ROOT } from '../browser/support/build.ts';
import { RIGHT, WEAK } from '../browser/workbench/answers.ts';
import { launchFirefox, skipFirefox } from '../support/firefox.ts';

test.skipIf(skipFirefox)(
  'in Firefox, a learner goes from a red starter to a pass that lasts',
  async () => {
    const directory = path.join(ROOT, '.cache/firefox-site');
    const [browser] = await Promise.all([launchFirefox(), build(FIXTURE_COURSE, directory)]);
    const server = await startStaticServer({ directory, base: BASE });
    onTestFinished(async () => void (await Promise.all([browser.close(), server.close()])));
    const page = await browser.newPage();
    page.setDefaultTimeout(120_000);
    await page.setViewport({ width: 1440, height: 900 });

    const EDITOR = '#fare .wb-file:not([hidden]) .cm-content';
    const textOf = (selector: string) => page.$eval(selector, (element) => element.textContent);
    const shows = (selector: string, text: string) =>
      expect.poll(() => textOf(selector), { timeout: 120_000 }).toContain(text);
    const press = (name: string) => page.locator(`#fare button::-p-text(${name})`).click();
    async function open() {
      await page.goto(`${server.url}workbench/fares/`);
      await page.$eval('#fare', (exercise) => exercise.scrollIntoView());
      await page.waitForSelector(EDITOR);
    }
    async function write(text: string) {
      await page.focus(EDITOR);
      await page.keyboard.down('Control');
      await page.keyboard.press('a');
      await page.keyboard.up('Control');
      await page.$eval(
        EDITOR,
        (editor, pasted) => {
          const event = new ClipboardEvent('paste', { bubbles: true, cancelable: true });
          Object.defineProperty(event, 'clipboardData', { value: { getData: () => pasted } });
          editor.dispatchEvent(event);
        },
        text,
      );
      await shows(EDITOR, text.trim().split('\n').at(-1)!);
    }

    await open();
    await press('Run');
    await shows('#fare [role=status]', '1 failed');
    expect(await textOf('#fare .wb-panel [data-at=true]')).toContain('expect(fare(10)).toBe(100);');

    await write(WEAK);
    await press('Check');
    await shows('#fare [role=status]', 'Not yet. Caught 1 of 3 bugs');
    await write(RIGHT);
    await press('Check');
    await shows('#fare [role=status]', 'Passed. Caught 3 of 3 bugs');

    await open();
    await shows(EDITOR, "test('negative'");
    await shows('#fare .wb-panel', 'You have passed this exercise');
  },
);
